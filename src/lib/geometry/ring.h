/* Tangled from noweb/engine/geometry/ring.nw, noweb/engine/geometry/simplify.nw, noweb/engine/geometry/flight.nw: edit there. */
/* A list of vertices while it is being worked on. */
#pragma once
#include "geometry/profile.h"

typedef struct {
  cplx at;        /* levelled, in periods */
  int line;       /* its number in messages */
  rd_side side;   /* the edge that leaves it; a straight one has no length yet */
} rd_link;

typedef struct {
  int count;
  rd_link *link;      /* after the last comes the first again, one period on */
  const char *noun;   /* what the numbers count: "line" or "vertex" */
  cplx step;          /* one period, as the user listed it */
  bool open;          /* a flight: the last link is only an end, and nothing follows it */
} rd_ring;

/* Link i, for any integer i. */
rd_link rd_link_of(rd_ring r, int i);
/* Levels a list. If `lining` is given, it has one for each edge in the order listed. */
rd_ring rd_ring_new(rd_work *w, const rd_listing *listed, const rd_lining **lining);
/* Does `at` lie on the way between its neighbours, to within rounding? */
bool rd_in_line(cplx before, cplx at, cplx after);
/* Drops the vertices at which nothing changes. The links are overwritten. */
rd_ring rd_ring_tidy(rd_ring r);

/* A new ring of some of the vertices, with every other one under `distance` from it.
   The edges must be straight. A vertex at which the lining changes is kept. */
rd_ring rd_simplify(rd_work *w, rd_ring r, double distance);

/* An open, tidy ring of so many periods, which start at the first link of r. */
rd_ring rd_flight_ring(rd_work *w, rd_ring r, int periods);
