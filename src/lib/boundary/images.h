/* Tangled from noweb/engine/boundary/panel.nw: edit there. */
/* A point source, with a mirror image if it is close to the wall. */
#pragma once
#include "geometry/outline.h"

typedef struct {
  int copies;            /* 1, or 2 with an image */
  rd_anchored copy[2];   /* the source, and then its image */
  cplx strength;         /* of each copy, as if in free air */
  int own_edges;         /* those on which its normal derivative cancels: 0, 1 or 2 */
  rd_arm own[2];         /* each at the source's foot */
  double gap;            /* from the foot */
  double clearance;      /* distance to any other part of the surface; 0 on a corner */
} rd_point_source;

rd_point_source rd_point_source_at(rd_proximity near, cplx strength);

/* Is the edge with this label one of the source's own? */
static inline bool rd_is_own(const rd_point_source *s, int label) {
  for (int i = 0; i < s->own_edges; i++)
    if (s->own[i].label == label) return true;
  return false;
}
