/* Tangled from noweb/engine/boundary/tree.nw, noweb/engine/boundary/twins.nw: edit there. */
/* A binary tree of clusters of nodes. */
#pragma once
#include "boundary/mesh.h"

enum { INCOMING, OUTGOING };
typedef struct {
  int candidates, *candidate;   /* a leaf's nodes, or its children's skeletons */
  int rank, *node;              /* those that were chosen, in the same order */
  int *chosen;                  /* their places among the candidates */
} rd_selection;

typedef struct rd_cluster {
  struct rd_cluster *child[2];   /* NULL for a leaf */
  int height;                    /* 0 for a leaf, and otherwise more than its children's */
  cplx centre;
  double radius;
  int count;                     /* of a leaf's nodes */
  int *node;                     /* those; the nodes of a panel come together */
  rd_selection skeleton[2];      /* INCOMING and OUTGOING */
  const struct rd_factors *factors;
  struct rd_cluster *original;          /* the first of its twins, which may be itself */
  struct rd_cluster *previous, *next;   /* its neighbours among them, along x1; or NULL */
} rd_cluster;

typedef struct {
  int count;
  rd_cluster *cluster;   /* the root is first, and each comes before its children */
  bool in_slabs;         /* is it cut at whole units of x1 wherever it can be? */
  double *reach;         /* for each node, a distance that covers its panel's ellipse */
} rd_tree;

/* The clusters have no skeletons yet. */
rd_tree rd_tree_new(rd_work *w, const rd_mesh *m);
