/* Tangled from noweb/engine/geometry/round.nw: edit there. */
/* Replaces convex corners by circular arcs. */
#pragma once
#include "geometry/ring.h"

/* A new ring, from a tidy one. The radius is in periods. */
rd_ring rd_round(rd_work *w, rd_ring r, double radius);
