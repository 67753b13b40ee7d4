/* Tangled from noweb/engine/geometry/smooth.nw: edit there. */
/* Chooses a spline for the samples of a smooth curve. */
#pragma once
#include "base/workspace.h"
#include "geometry/curve.h"

/* The curve passes within about `noise` of each of the edges + 1 points z, the first of
   which is 0. Their parameters on it are left in t. */
const rd_curve *rd_fit_curve(rd_work *w, int edges, const cplx *z, bool closed,
                             double noise, double *t);
