/* Tangled from noweb/engine/boundary/distant.nw: edit there. */
/* What a long cluster uses in place of proxy points. */
#pragma once
#include "boundary/surface.h"

static inline bool rd_is_long(const rd_surface *s, const rd_cluster *c) {
  const double long_cluster = 12;   /* k times its radius */
  return s->tree.in_slabs && cabs(s->layer->kernel->omega) * c->radius >= long_cluster;
}

/* Adds to the samples of c the nodes outside the proxy circles of all its twins. */
void rd_sample_distant(rd_work *w, const rd_surface *s, const rd_cluster *c, int way,
                       rd_matrix samples);
