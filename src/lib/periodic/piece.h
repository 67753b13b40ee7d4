/* Tangled from noweb/engine/periodic/scan.nw: edit there. */
/* The solutions on one piece of the scanning path, and whether they are enough. */
#pragma once
#include "base/gauss.h"
#include "base/matrix.h"
#include "periodic/path.h"

typedef struct rd_piece {
  struct rd_piece *next;
  rd_range tau;
  const rd_gauss *rule;
  cplx det[MAX_NODES];      /* the determinant D at each node */
  rd_series series;         /* through those values */
  rd_matrix solution[2];    /* for each half of the zone. A column for each node holds the
                               solutions for all right-hand sides, one after another. */
  int poles;
  struct rd_pole *pole;     /* the real ones; see poles.h */
} rd_piece;

typedef struct {
  int length;           /* of one solution */
  double *importance;   /* about the largest field that a 1 in each entry could make */
  double strength;      /* of the strongest source */
  double eps;           /* the accuracy wanted */
  double largest_det;   /* on any piece so far; it sets the level of rounding noise */
} rd_criterion;

/* Do polynomials through the samples give N/D to the accuracy, or as well as they can? */
bool rd_is_resolved(rd_work *w, rd_criterion *c, const rd_piece *piece);
