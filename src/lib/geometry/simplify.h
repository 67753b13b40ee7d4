/* Tangled from noweb/engine/geometry/simplify.nw: edit there. */
/* Drops the vertices that hardly change a surface. */
#pragma once
#include "geometry/ring.h"

/* A new ring of some of the vertices, with every other one under `distance` from it.
   The edges must be straight. A vertex at which the lining changes is kept. */
rd_ring rd_simplify(rd_work *w, rd_ring r, double distance);
