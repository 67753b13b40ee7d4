/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* The field of a trapped mode. */
#pragma once
#include "geometry/targets.h"
#include "periodic/bloch.h"

/* The mode at b, which must be a root of the determinant, at each target. It is 1 at the
   corner where it is largest, and NaN in the solid. */
void rd_find_shape(rd_work *w, const rd_profile *profile, rd_bloch b, rd_targets all,
                   double tol, cplx *u);
