/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* The nodes and weights of a few segments of a contour. */
#pragma once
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
