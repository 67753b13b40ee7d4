/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* The solutions at a batch of the contour's nodes. */
#pragma once
#include "base/gauss.h"
#include "periodic/contour.h"

typedef struct {
  const rd_scan *scan;
  const rd_piece *piece;
  const rd_segment *first, *after;   /* `after` starts the next batch, or is NULL */
  int count;                         /* of nodes */
  cplx *delta, *slope;               /* at each; the slope is in the piece's x */
  cplx *weight;                      /* for integrating over x */
  rd_matrix share;   /* a column for each node: its weight times l_j, for each sample j */
} rd_batch;

rd_batch rd_batch_at(rd_work *w, const rd_scan *scan, const rd_segment *first);
/* All the batches of a contour, and their number. */
const rd_batch *rd_all_batches(rd_work *w, const rd_scan *scan, const rd_segment *first,
                               int *count);

/* Gives exp(i cell kappa) at each node, or what Filon's rule puts in its place. So `share`
   times these is the weight of each sample, for a target that many cells away. */
void rd_batch_phases(const rd_batch *b, int half, int cell, cplx *phase);

/* What to use at each node of g in place of exp(i (middle + a t)), so that the rule is
   exact for that exponential times any polynomial of degree below g->count. */
void rd_filon(const rd_gauss *g, cplx middle, cplx a, cplx *phase);
