/* Tangled from noweb/engine/boundary/proxy.nw: edit there. */
/* A layer with its tree of clusters, as the fast solver sees it. */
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
