/* Tangled from noweb/engine/boundary/equivalent.nw: edit there. */
/* The field of a solved layer, with distant clusters replaced by their skeletons. */
#pragma once
#include "boundary/inverse.h"

typedef struct {
  const rd_layer *layer;
  rd_tree tree;        /* it has no clusters if the inverse was dense */
  rd_matrix density;   /* a row for each node, and then for each node of each skeleton */
  cplx *at;            /* for each row of a skeleton, its position */
  double *weight;      /* and its weight */
  int *first;          /* for each cluster, the first of its rows */
  bool *everywhere;    /* for each cluster: does it serve targets in the air too? */
  int most;            /* candidates in any cluster; or with no tree, all the nodes */
} rd_equivalent;

/* `density` has a column for each result. The inverse may be freed only with the result. */
rd_equivalent rd_equivalent_new(rd_work *w, const rd_layer *layer, const rd_inverse *a,
                                rd_matrix density);
/* Adds the functional l of the layer's field at x to u[result * stride]. */
void rd_add_layer_field(rd_work *w, const rd_equivalent *e, rd_anchored x, bool on_surface,
                        rd_functional l, cplx *u, long stride);
