/* Tangled from noweb/engine/geometry/facets.nw: edit there. */
/* Searches the facets of a profile, in and around cell 0. */
#pragma once
#include "geometry/profile.h"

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
