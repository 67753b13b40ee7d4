/* Tangled from noweb/engine/boundary/inside.nw: edit there. */
/* Quadrature weights for a target that is close to a corner. */
#pragma once
#include "boundary/corner.h"

/* Is x, measured from the corner, too near for plain weights on the inner panels? */
bool rd_star_is_near(const rd_panel *star, cplx x);

/* As rd_panel_weights, for the four panels of a star and the compressed density. */
void rd_star_weights(const rd_mesh *m, const rd_kernel *k, const rd_star *star,
                     const rd_panel *panel, cplx x, rd_functional l, cplx *weight);
