/* Tangled from noweb/engine/periodic/poles.nw, noweb/engine/periodic/contour.nw: edit there. */
/* The poles of a scan, and a contour that passes round them. */
#pragma once
#include "periodic/scan.h"

typedef struct rd_pole {
  cplx x;         /* on its piece; off the axis only by the error of the mesh */
  int pass;       /* 1 to pass above it, in x, and -1 to pass below */
  double room;    /* the largest safe detour, in x */
  bool trapped;   /* false if it may be a wave that leaks very slowly */
} rd_pole;

/* Gives each piece its poles, and says whether the scan is pinched. The frequency must be
   real to within the mesh's accuracy; at any other, no pole is real. */
void rd_find_poles(rd_work *w, rd_scan *scan);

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
