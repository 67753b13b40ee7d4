/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* The frequencies, group velocities and shapes of trapped modes, to a tolerance. */
#pragma once
#include "base/workspace.h"
#include "geometry/targets.h"
#include "periodic/bloch.h"
#include "periodic/roots.h"

enum { MAX_WAVENUMBERS = 10000000 };   /* times MAX_BRANCHES, this must fit an int */

/* Fills in each of `all`, which must have only its kappa. Returns the error reached. */
double rd_find_modes(rd_work *w, const rd_profile *p, int count, rd_branches *all,
                     double tol, bool velocities);

/* The mode at b, which must be a root of the determinant, at each target. It is 1 at the
   corner where it is largest, and NaN in the solid. */
void rd_find_shape(rd_work *w, const rd_profile *profile, rd_bloch b, rd_targets all,
                   double tol, cplx *u);
