/* Tangled from noweb/engine/periodic/above.nw: edit there. */
/* Sums Rayleigh expansions over one batch of a contour, on a rectangle of targets. */
#pragma once
#include "periodic/batch.h"

typedef struct {
  int first;                /* the index of its first target */
  int cols, lines;          /* its shape */
  double lowest, highest;   /* heights above the highest corner, in periods */
} rd_tile;

/* The expansions at the nodes of a batch, for some right-hand sides in one cell. */
typedef struct {
  const rd_batch *batch;
  int half;             /* of the zone */
  int first, columns;   /* which right-hand sides */
  cplx *kappa;          /* at each node */
  rd_matrix k;          /* a row for each node, and a column for each rank of order */
  rd_matrix c;          /* likewise, times the weights; for one side after another */
} rd_expansions;

/* Adds to u. The lines of the tile are `width` targets apart. */
void rd_add_tile(rd_work *w, const rd_expansions *e, const rd_tile *t,
                 const rd_point *target, int width, rd_matrix u);
