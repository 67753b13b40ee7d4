/* Tangled from noweb/engine/geometry/flight.nw: edit there. */
/* Cuts a periodic surface down to a finite flight. */
#pragma once
#include "geometry/ring.h"

/* An open, tidy ring of so many periods, which start at the first link of r. */
rd_ring rd_flight_ring(rd_work *w, rd_ring r, int periods);
