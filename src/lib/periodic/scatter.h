/* Tangled from noweb/engine/periodic/scatter.nw: edit there. */
/* Scattering and absorption coefficients, for random incidence or one angle, in bands. */
#pragma once
#include "base/workspace.h"

/* As rd_solve_scatter, but the centres are in radians for each period. */
void rd_find_coefficients(rd_work *w, const rd_profile *profile, int count,
                          const double *centre, double ratio, const double *angle,
                          double tol, rd_coefficients *result);
