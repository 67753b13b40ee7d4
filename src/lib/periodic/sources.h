/* Tangled from noweb/engine/periodic/plan.nw: edit there. */
/* Point sources over a periodic surface, sorted into right-hand sides. */
#pragma once
#include "boundary/images.h"
#include "geometry/profile.h"

typedef struct {
  int count, columns;        /* of sources, and of right-hand sides */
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
