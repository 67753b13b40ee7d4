/* Tangled from noweb/engine/boundary/panel.nw: edit there. */
/* Point sources, with their mirror images, sorted into right-hand sides. */
#pragma once
#include "geometry/outline.h"
#include "geometry/targets.h"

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

typedef struct {
  int count, results;
  int columns;               /* the number of right-hand sides */
  bool each;                 /* a separate result for each source? */
  double scale;              /* the largest strength */
  const rd_source *given;    /* as the user gave them */
  rd_point_source *source;   /* moved into cell 0, with their images */
  int *column;               /* the right-hand side of each source */
  int *cell;                 /* the cell of each right-hand side */
} rd_sources;

/* The sources must be in the air. The array is kept without being copied. */
rd_sources rd_sources_new(rd_work *w, const rd_profile *p, int count,
                          const rd_source *source, bool each);
/* Makes the real part of u[result * t.count + target] infinite on a source. */
void rd_mark_sources(int sources, const rd_source *source, bool each, rd_targets t,
                     rd_complex *u);
