/* Tangled from noweb/engine/boundary/inverse.nw: edit there. */
/* The inverse of a layer's matrix: dense, or by recursive skeletonization. */
#pragma once
#include "boundary/proxy.h"

typedef struct {
  rd_surface surface;   /* it has no tree if the inverse is dense */
  int exposed;          /* data from the outline's copies are fixed by so many nodes */
  const int *node;      /* those; or NULL for all */
  rd_lu lu;             /* if it is dense */
} rd_inverse;

/* Is the mesh large enough for the fast way? */
static inline bool rd_is_large(const rd_mesh *m) {
  enum { BREAK_EVEN = 40 };   /* panels; measured */
  return m->compressible && m->panels > BREAK_EVEN;
}

/* The exposed nodes also fix the columns of `also`, which may be none, and are of size
   1. */
rd_inverse rd_inverse_new(rd_work *w, const rd_layer *layer, rd_matrix also);
/* Replaces each column of boundary data by its density. */
void rd_inverse_solve(rd_work *w, const rd_inverse *a, rd_matrix f);
/* The density for each column of such data, given at the exposed nodes and destroyed. */
rd_matrix rd_solve_exposed(rd_work *w, const rd_inverse *a, rd_matrix data);
