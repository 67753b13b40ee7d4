/* Tangled from noweb/engine/geometry/edge.nw, noweb/engine/geometry/profile.nw, noweb/engine/geometry/facets.nw: edit there. */
/* One period of a surface, turned to lie along x1 and scaled to a period of 1. */
#pragma once
#include "base/boxes.h"
#include "geometry/curve.h"

typedef struct rd_lining rd_lining;

typedef struct {
  const rd_curve *curve;   /* NULL if it is straight */
  double start;            /* the curve's parameter where the edge begins */
  double length;           /* the range of that parameter; or if straight, the length */
  const rd_lining *lining;   /* NULL if it is hard; equal materials share one */
} rd_side;

enum { MAX_EXTENT = 50 };   /* in periods, deep or wide; more is likely a slip of units */

typedef struct {
  int edge;          /* that it is part of */
  double from, to;   /* how far along that edge it starts and ends */
  cplx a, b;         /* its ends */
  double bulge;      /* the edge is within this distance of it */
  double before;     /* the length of all the facets before it */
} rd_facet;

typedef struct {
  int count;
  const rd_point *vertex;   /* in the user's unit */
  const int *line;          /* of a file, for messages; or NULL */
  bool nosed;               /* are they those of rd_profile_nosing? */
  rd_finish finish;         /* what is to be done to them */
  int models;               /* of materials that were given as tables */
  const struct rd_band_model *model;
  const int *model_of;      /* each material, or -1; NULL unless they were given in words */
} rd_listing;

struct rd_profile {
  double period;         /* in the user's unit; other lengths are in periods */
  double slope;          /* at which it climbed as listed, in radians */
  double top, bottom;    /* bounds on x2 */
  double middle;         /* x1 at the centre of cell 0 */
  int treads;            /* on a flight, how many it has; or else 1 */
  cplx *tread;           /* the middle of each, from the bottom up */
  int reach;             /* how many cells to each side a period may touch */
  int count;             /* of corners in a period */
  cplx *corner;          /* those of cell 0, with the air on the left */
  rd_side *side;         /* the edge that leaves each */
  double *clearance;    /* from each to the nearest part of the surface that is elsewhere */
  bool finite;           /* a flight: it has no copies, and all of it is in cell 0 */
  bool seamless;         /* then its one corner is only a mark */
  bool flat;             /* seamless and straight */
  bool curved;           /* is any edge? */
  int facets;
  rd_facet *facet;       /* those of the edges 0 to count - 1 */
  rd_boxes boxes;        /* round them */
  double perimeter;      /* their total length */
  rd_listing listing;
  void *memory;          /* for rd_discard */
  _Atomic int sharers;   /* how many problems hold it, beside its owner */
};

/* Corner k of the endless surface, and the edge that leaves it, for any integer k. */
cplx rd_corner(const rd_profile *p, int k);
rd_side rd_side_of(const rd_profile *p, int k);
/* The point that is so far along an edge, and the unit vector along the edge there. */
cplx rd_edge_point(const rd_profile *p, int edge, double along);
cplx rd_tangent(const rd_profile *p, int edge, double along);
/* The unit vectors along the edge that arrives at corner k, and the one that leaves. */
cplx rd_tangent_into(const rd_profile *p, int k);
static inline cplx rd_tangent_from(const rd_profile *p, int k) {
  return rd_tangent(p, k, 0);
}
/* How many steps a period stands for: 1, unless it is part of an uneven flight. */
static inline int rd_steps_in_period(const rd_profile *p) {
  return p->finite ? rd_max(1, p->treads / p->listing.finish.flight) : 1;
}
/* The name of an edge. It is its number, except that a seamless surface is all edge 0. */
static inline int rd_label(const rd_profile *p, int edge) { return p->seamless ? 0 : edge; }

/* Facet j, for any integer j. */
rd_facet rd_facet_of(const rd_profile *p, int j);

/* Those that may touch cell 0 are numbered from rd_first_facet up to rd_last_facet. This
   gives the first from j on that may be within `radius` of the segment from a to b, or
   else one past the last. */
static inline int rd_first_facet(const rd_profile *p) {
  return p->finite ? 0 : -(p->reach + 1) * p->facets;
}
static inline int rd_last_facet(const rd_profile *p) {
  return (p->finite ? 1 : p->reach + 2) * p->facets - 1;
}
int rd_next_facet(const rd_profile *p, int j, cplx a, cplx b, double radius);

typedef struct {
  int edge;
  double along;      /* that edge; exactly 0 or its length at a corner */
  cplx at;
  double distance;   /* from the point whose foot it is */
  double before;     /* about how far along the whole surface it is */
} rd_foot;

/* The foot of x on facet j, and on the whole surface. */
rd_foot rd_foot_on(const rd_profile *p, int j, cplx x);
rd_foot rd_foot_of(const rd_profile *p, cplx x);

/* The distance from x to the surface, or `most` if that is less. It leaves out the edges
   from `first` to own.edge, except where a curve among them doubles back past `own`. */
double rd_clearance(const rd_profile *p, cplx x, int first, rd_foot own, double most);
