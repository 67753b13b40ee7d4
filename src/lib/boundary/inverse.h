/* Tangled from noweb/engine/boundary/inverse.nw: edit there. */
/* The inverse of a layer's matrix: dense, or by the fast direct solver. */
#pragma once
#include "boundary/proxy.h"

/* What a cluster shares with its copies. M is A for a leaf, and I - K S for a parent. */
typedef struct rd_factors {
  rd_lu lu;               /* of M */
  rd_matrix response;     /* M^-1 U */
  rd_matrix outgoing;     /* the transpose of V, as a view */
  rd_matrix scattering;   /* S */
  rd_matrix kernel[2];    /* a parent's K: to each child from the other */
} rd_factors;

/* Gives every cluster its skeletons and its factors. */
void rd_skeletonize(rd_work *w, const rd_surface *s);

/* A view of one child's part of x, which has a row for each candidate of the parent c. */
static inline rd_matrix rd_child_rows(rd_matrix x, const rd_cluster *c, int way, int half) {
  return rd_rows(x, half ? c->child[0]->skeleton[way].rank : 0,
                 c->child[half]->skeleton[way].rank);
}

/* Adds S x to q, with the scattering matrices of the children of c. */
static inline void rd_add_scattered(const rd_cluster *c, rd_matrix x, rd_matrix q) {
  for (int half = 0; half < 2; half++)
    rd_add_product(rd_child_rows(q, c, OUTGOING, half), 1,
                   c->child[half]->factors->scattering,
                   rd_child_rows(x, c, INCOMING, half));
}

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
