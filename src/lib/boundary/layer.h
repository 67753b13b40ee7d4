/* Tangled from noweb/engine/boundary/layer.nw, noweb/engine/boundary/loss.nw: edit there. */
/* A single layer on a mesh: its matrix, its boundary data and its field. */
#pragma once
#include "boundary/corner.h"
#include "boundary/sources.h"

typedef struct {
  const rd_mesh *mesh;
  const rd_star *static_star;
  const rd_star_table *star_table;   /* if given, the stars are interpolated from it */
  double reference;          /* the frequency that chooses sizes; if 0, the layer's own */
  double margin;             /* compression may commit this share of the mesh's error */
} rd_layer_plan;

typedef struct {
  const rd_mesh *mesh;
  const rd_kernel *kernel;
  const rd_star *star;
  cplx *robin;   /* the Robin coefficient of each panel */
  bool absorbs;  /* does any of them, at this frequency? */
  double eps;    /* the error that compression may commit */
} rd_layer;

rd_layer_plan rd_layer_plan_new(rd_work *w, const rd_mesh *m);
/* No target or source will be more than `farthest` from a node. */
rd_layer rd_layer_new(rd_work *w, rd_layer_plan plan, rd_wave wave, double farthest);

/* What the wall asks at a node. */
static inline rd_functional rd_node_condition(const rd_layer *s, int node) {
  return rd_wall_condition(s->mesh->normal[node], s->robin[node / s->mesh->rule->count]);
}

/* One weight for each node, for the functional l of the layer's field at x. */
void rd_layer_weights(const rd_layer *s, int shift, rd_anchored x, rd_functional l,
                      cplx *weight);
/* The same, for the nodes that are listed. */
void rd_listed_weights(rd_work *w, const rd_layer *s, int count, const int *from,
                       rd_anchored x, rd_functional l, cplx *weight);

/* Adds to `out` the kernel from the moved layer to the nodes: to those listed in `chosen`,
   or if that is NULL to all. With no shift, a star's action on itself is left out. */
void rd_add_kernel(rd_work *w, const rd_layer *s, int shift, const int *chosen,
                   rd_matrix out);

/* `factors` has a row for each shift from -reach to reach, and a column for each sum. Adds
   to each sum the kernels of those shifts, except 0, times their factors. */
void rd_add_kernels(rd_work *w, const rd_layer *s, rd_matrix factors, const rd_matrix *sum);

/* Sets row j and column i of `out` to the same kernel from node from[j] to node to[i].
   It is fastest if the nodes of a panel come together. */
void rd_kernel_block(rd_work *w, const rd_layer *s, int shift, const int *from,
                     const int *to, rd_matrix out);

/* The matrix of the compressed integral equation for the layer alone. */
rd_matrix rd_layer_matrix(rd_work *w, const rd_layer *s);

/* Adds to f the boundary data of the moved source, at `count` nodes chosen likewise. */
void rd_add_boundary_data(const rd_layer *s, const rd_point_source *source, int shift,
                          int count, const int *chosen, cplx *f);

/* The mesh's Gauss rule serves on each; `loss` is the real part of its Robin
   coefficient. */
typedef struct { rd_panel panel; double loss; } rd_stretch;

/* Returns how many there are, and lists them unless `list` is NULL. */
int rd_lossy_stretches(const rd_layer *layer, rd_stretch *list);
