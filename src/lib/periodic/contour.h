/* Tangled from noweb/engine/periodic/contour.nw: edit there. */
/* The contour of the scanning integral, as a list of straight segments. */
#pragma once
#include "periodic/scan.h"

/* What the contour must resolve, in periods. Heights are from the highest corner. */
typedef struct {
  double cells;             /* the greatest distance along x1 from a source to a target */
  double lowest, highest;   /* of the targets above the matching height; 0 with none */
  bool real_axis;           /* the integrand is not analytic: no detour, no Filon rule */
} rd_demand;

typedef struct rd_segment {
  struct rd_segment *next;
  const rd_piece *piece;
  cplx from, to;   /* in the piece's x */
  bool filon;      /* is it straight in kappa, for Filon's rule, and not in x? */
} rd_segment;

/* The segments for one half of the zone, which serve the other half too. */
const rd_segment *rd_contour(rd_work *w, const rd_scan *scan, rd_demand demand);
