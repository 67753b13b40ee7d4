/* Tangled from noweb/engine/boundary/corners.nw: edit there. */
/* The step of RCIP from one star to the next larger, and its fixed point. */
#pragma once
#include "boundary/mesh.h"

/* One level. Both maps act on g, given on the inner and then the outer panel. */
typedef struct {
  rd_matrix compressed;   /* R, of order 2p */
  rd_matrix descent;      /* gives g on the next smaller star, then the outer density */
} rd_level;
typedef struct { rd_matrix prolongation, restriction; } rd_transfer;

rd_transfer rd_transfer_new(rd_work *w, const rd_mesh *m, int arms);
rd_level rd_level_new(rd_work *w, int p);
/* `smaller` is R'. The matrices of `larger` must be zero to begin with. */
void rd_recursion_step(rd_work *w, const rd_transfer *t, rd_matrix b, double sign,
                       rd_matrix smaller, const rd_level *larger);
/* The level that the step with this real B leaves unchanged, to the accuracy eps. */
rd_level rd_fixed_point(rd_work *w, const rd_transfer *t, rd_matrix b, double sign,
                        double eps);
