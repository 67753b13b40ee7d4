/* Tangled from noweb/engine/boundary/corners.nw, noweb/engine/boundary/inside.nw, noweb/engine/boundary/star-table.nw: edit there. */
/* Recursively compressed inverse preconditioning (RCIP) of a corner. */
#pragma once
#include "base/budget.h"
#include "boundary/mesh.h"
#include "boundary/wall.h"
/* Both maps act on g, given on the inner and then the outer panel. */
typedef struct {
  rd_matrix compressed;   /* R, of order 2p */
  rd_matrix descent;      /* gives g on the next smaller star, then the outer density */
} rd_level;

typedef struct {
  int levels;           /* level 0 is full size; level `levels` serves all deeper ones */
  bool asymmetric;      /* if so it has no parities, and only index 0 of these is used */
  rd_level *level[2];   /* for even and for odd parity */
  rd_matrix block[2];   /* the inverse of R at level 0, which goes into the equation */
} rd_star;

/* For each star of the mesh, the one level that serves at zero frequency. */
const rd_star *rd_static_stars(rd_work *w, const rd_mesh *m);

/* The stars for a wave and its kernel, with as many levels as `reference` would need. */
const rd_star *rd_stars_new(rd_work *w, const rd_mesh *m, const rd_star *static_star,
                            const rd_kernel *k, rd_wave wave, double reference);

/* Adds the inverse of R to a block of order 4p, whose panels are in the mesh's order. */
void rd_add_star_block(const rd_star *star, rd_matrix block);

/* Is x, measured from the corner, too near for plain weights on the inner panels? */
bool rd_star_is_near(const rd_panel *star, cplx x);

/* As rd_panel_weights, for the four panels of a star and the compressed density. */
void rd_star_weights(const rd_mesh *m, const rd_kernel *k, const rd_star *star,
                     const rd_panel *panel, cplx x, rd_functional l, cplx *weight);

typedef struct rd_star_table rd_star_table;

/* Samples the stars of a mesh, for use at any frequency up to `highest`. Every edge
   must be a mirror. */
const rd_star_table *rd_star_table_new(rd_work *w, const rd_mesh *m,
                                       const rd_star *static_star, double highest);

/* Stars that have only their blocks: enough for a matrix, but not for a near target.
   They are interpolated within the octave that holds `reference`. */
const rd_star *rd_stars_between(rd_work *w, const rd_star_table *l, double reference,
                                double omega);
