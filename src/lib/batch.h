#pragma once
#include "contour.h"

typedef struct rd_batch {
  const rd_scan *scan;
  const rd_segment *first, *after;
  int count;
  cplx *delta, *weight, *slope;
  rd_matrix share;   /* a column of l_j for each node */
} rd_batch;
rd_batch rd_batch_at(rd_work *w, const rd_scan *scan, const rd_segment *first);
void rd_batch_weights(const rd_batch *b, int half, int cell, cplx *weight);
