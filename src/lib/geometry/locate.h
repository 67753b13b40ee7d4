/* Tangled from noweb/engine/geometry/locate.nw: edit there. */
/* Where a point lies: in which cell, by which edge and corner, in the air or the solid. */
#pragma once
#include "geometry/profile.h"

/* The point corner + shift + offset, kept in parts so that a tiny offset loses nothing. */
typedef struct {
  cplx corner;   /* one of cell 0 */
  int shift;     /* whole periods along x1, to the copy of it that is meant */
  cplx offset;   /* from that copy to the point */
} rd_anchored;

/* The vector to an anchored point from a corner that has been moved by `shift` cells. */
static inline cplx rd_from(rd_anchored a, cplx corner, int shift) {
  return ((a.corner - corner) + (a.shift - shift)) + a.offset;
}

typedef struct {
  int cell;            /* that holds the point; the rest describes its copy in cell 0 */
  rd_foot foot;        /* the nearest point of the surface, and the gap from it */
  int corner;          /* the nearer end of the foot's edge */
  rd_anchored place;   /* the point, anchored to that corner */
  bool on_corner;      /* exactly, or but for rounding */
  bool solid;          /* a point on the surface counts as in the air */
} rd_location;

/* The cell that holds x. Here and below, an rd_point is in the user's unit. */
int rd_cell_of(const rd_profile *p, rd_point x);
/* The copy of x in cell 0, in periods. `cell` receives the cell that x is in. */
cplx rd_fold(const rd_profile *p, rd_point x, int *cell);
/* From periods back to the user's unit. */
rd_point rd_unfold(const rd_profile *p, cplx z);
/* The location of x, moved onto the surface if only rounding puts it in the solid. */
rd_location rd_locate(const rd_profile *p, rd_point x);
