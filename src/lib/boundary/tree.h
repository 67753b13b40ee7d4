/* Tangled from noweb/engine/boundary/tree.nw, noweb/engine/boundary/copies.nw: edit there. */
/* The tree of clusters into which the fast solver sorts a mesh. */
#pragma once
#include "boundary/layer.h"
#include "boundary/mesh.h"

enum { INCOMING, OUTGOING };
typedef struct {
  int candidates, *candidate;   /* a leaf's nodes, or its children's skeletons */
  int rank, *node;              /* those that were chosen, in the same order */
  int *chosen;                  /* their places among the candidates */
} rd_selection;

typedef struct rd_cluster {
  struct rd_cluster *child[2];   /* NULL for a leaf */
  int height;                    /* its turn to be eliminated; after its children's */
  cplx centre;
  double radius;
  int count;                     /* of a leaf's nodes */
  int *node;                     /* those; the nodes of a panel come together */
  rd_selection skeleton[2];      /* INCOMING and OUTGOING */
  const struct rd_factors *factors;
  struct rd_cluster *original;          /* the first of its copies, which may be itself */
  struct rd_cluster *previous, *next;   /* its neighbours among them, along x1; or NULL */
} rd_cluster;

typedef struct { cplx centre; double radius; } rd_disc;
typedef struct {
  int count;
  rd_cluster *cluster;   /* the root is first, and each comes before its children */
  bool in_slabs;         /* is it cut at whole units of x1 wherever it can be? */
  rd_disc *disc;         /* for each node, one that holds its panel's ellipse */
  double small;          /* a leaf up to about this radius has height 0 */
} rd_tree;

/* The clusters have no skeletons yet. */
rd_tree rd_tree_new(rd_work *w, const rd_mesh *m);

/* Sets `original`, `previous` and `next` in every cluster. */
void rd_find_copies(rd_work *w, const rd_layer *layer, const rd_tree *t);
/* Does the previous copy of c have a copy of `other` in the same place beside it? */
bool rd_seen_before(const rd_cluster *c, const rd_cluster *other);
