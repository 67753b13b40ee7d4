/* Tangled from noweb/engine/periodic/plane-wave.nw: edit there. */
/* Tells whether a standing wave fits a surface. */
#include "periodic/standing.h"
#include "boundary/wall.h"

static const double SLACK = 1e-6;   /* in half wavelengths; allows for rounded vertices */

double rd_fitting_crest(const rd_outline *o, int m) {
  double crest = NAN;
  for (int e = 0; e < o->edges; e++) {
    const rd_vertex *const start = &o->vertex[o->edge[e].start];
    const rd_arm *const arm = &start->arm[1];
    if (!rd_is_mirror(arm)) return NAN;
    const cplx span = m * o->edge[e].length * arm->tangent;
    if (fabs(cimag(span)) < SLACK) continue;
    if (fabs(creal(span)) > SLACK) return NAN;
    if (isnan(crest)) crest = creal(start->at);
    if (fabs(remainder(m * (creal(start->at) - crest), 1)) > SLACK) return NAN;
  }
  return crest;
}
