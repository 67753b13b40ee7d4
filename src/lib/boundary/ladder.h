/* Tangled from noweb/engine/boundary/ladder.nw: edit there. */
/* Compressed inverses at many real frequencies, by interpolation. */
#pragma once
#include "boundary/corner.h"

typedef struct rd_ladder rd_ladder;

/* Samples the stars of a mesh, for use at any frequency up to `highest`. Every edge
   must be a mirror. */
const rd_ladder *rd_ladder_new(rd_work *w, const rd_mesh *m, const rd_star *static_star,
                               double highest);

/* Stars that have only their blocks: enough for a matrix, but not for a near target.
   They are interpolated within the octave that holds `reference`. */
const rd_star *rd_stars_between(rd_work *w, const rd_ladder *l, double reference,
                                double omega);
