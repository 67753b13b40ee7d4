/* Tangled from noweb/engine/geometry/spline.nw: edit there. */
/* Least-squares splines through points of the plane. */
#pragma once
#include "base/workspace.h"
#include "geometry/curve.h"

typedef struct {
  int edges;         /* one less than the number of points */
  const cplx *z;     /* the points, measured from the first */
  const double *t;   /* the parameter of each, rising from 0 */
  bool closed;       /* do they repeat, with the last as the first of the next round? */
} rd_samples;

/* The most spans that a spline can have. With so many it goes through every point. */
static inline int rd_most_spans(rd_samples s, int degree) {
  return s.closed ? s.edges : s.edges + 1 - degree;
}

/* The spline of this degree, which is odd unless there is just one span, that passes
   nearest to the points. An open one goes exactly through the first and the last. */
rd_curve *rd_fit_spline(rd_work *w, rd_samples s, int degree, int spans);
