/* Tangled from noweb/engine/flight/solve.nw: edit there. */
/* The density on a flight, and its field. */
#pragma once
#include "boundary/equivalent.h"
#include "flight/surface.h"

typedef struct {
  const rd_flight *flight;
  cplx wavenumber;
  rd_layer layer;      /* it has no mesh if the sources' images do all the work */
  rd_equivalent density;
} rd_flight_solution;

/* On any mesh of the flight, or of a part of it, or on none. */
const rd_flight_solution *rd_flight_solve(rd_work *w, const rd_flight *f, const rd_mesh *m,
                                          rd_wave wave);
/* Adds the functional l of the total field at x to u[result * stride]. */
void rd_add_flight_at(rd_work *w, const rd_flight_solution *s, rd_anchored x,
                      bool on_surface, rd_functional l, cplx *u, long stride);
/* Adds the total field to u[result * t.count + target], or NaN in the solid. */
void rd_add_flight_field(rd_work *w, const rd_flight_solution *s, rd_targets t, cplx *u);
