/* Tangled from noweb/engine/boundary/proxy.nw, noweb/engine/boundary/distant.nw: edit there. */
/* Compresses what a cluster sends to the rest of the surface, and receives from it. */
#pragma once
#include "boundary/layer.h"
#include "boundary/tree.h"

typedef struct {
  const rd_layer *layer;
  rd_tree tree;
  double *root;     /* of each node's weight */
  /* more boundary data that the skeletons must serve; a row for each node */
  rd_matrix also;
} rd_surface;

#define PROXY_RADII 2.0   /* each pair of proxy points then gains a factor 2 */

/* The nodes by which another cluster meets this skeleton of c. Returns their number. */
static inline int rd_offered(const rd_cluster *other, const rd_cluster *c, int way,
                             const int **node) {
  const rd_selection *const s = &other->skeleton[way == INCOMING ? OUTGOING : INCOMING];
  const bool done = other->height < c->height;
  *node = done ? s->node : s->candidate;
  return done ? s->rank : s->candidates;
}

static inline bool rd_is_near_cluster(const rd_surface *s, int node, cplx centre,
                                      double radius) {
  const double circle = PROXY_RADII * radius, touch = radius + s->tree.disc[node].radius;
  return rd_abs2(s->layer->mesh->at[node] - centre) <= circle * circle ||
         rd_abs2(s->tree.disc[node].centre - centre) <= touch * touch;
}

/* The scaled kernel from the nodes `from`, moved by `shift`, to the nodes `to`. It has a
   row for each of `to`, and is a transposed view. */
rd_matrix rd_scaled_kernel(rd_work *w, const rd_surface *s, int shift, int columns,
                           const int *from, int rows, const int *to);
/* Random combinations of all that one skeleton must serve, with a row for each candidate.
   All clusters of lesser height must have their skeletons. */
rd_matrix rd_sample_cluster(rd_work *w, const rd_surface *s, const rd_cluster *c, int way);

static inline bool rd_is_long(const rd_surface *s, const rd_cluster *c) {
  const double long_cluster = 12;   /* k times its radius */
  return s->tree.in_slabs && cabs(s->layer->kernel->omega) * c->radius >= long_cluster;
}

/* Adds to the samples of c the nodes outside the proxy circles of all its copies. */
void rd_sample_distant(rd_work *w, const rd_surface *s, const rd_cluster *c, int way,
                       rd_matrix samples);
