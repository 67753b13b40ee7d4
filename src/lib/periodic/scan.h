/* Tangled from noweb/engine/periodic/scan.nw: edit there. */
/* The solution at every real Bloch wavenumber, as a polynomial on each piece of a path. */
#pragma once
#include "base/gauss.h"
#include "base/matrix.h"
#include "periodic/cell.h"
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

typedef struct {
  const rd_cell *cell;
  rd_path path;
  rd_piece *first;         /* in order of growing tau */
  int orders;              /* Rayleigh coefficients at the end of each solution */
  int length;              /* of one solution, with those */
  const rd_gauss *fine;    /* the rule for each segment of a contour */
  bool pinched;            /* do two poles nearly meet? See poles.h */
} rd_scan;

/* The path is for the wave's wavenumber.
   `lowest_above` is x2, in periods, at the lowest target above the matching height; or
   INFINITY if there is none. The pieces have no poles yet. */
rd_scan *rd_scan_new(rd_work *w, rd_plan plan, rd_wave wave, rd_path path,
                     double lowest_above);
