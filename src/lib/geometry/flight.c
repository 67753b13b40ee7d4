/* Tangled from noweb/engine/geometry/flight.nw: edit there. */
/* Repeats a ring, and adds a floor and a landing. */
#include "geometry/flight.h"

enum { MOST_PERIODS = 10000, MOST_VERTICES = 2000000 };
static const double FAR_AWAY = 1e6;   /* periods */

rd_ring rd_flight_ring(rd_work *w, rd_ring r, int periods) {
  if (periods < 1 || periods > MOST_PERIODS || (double)periods * r.count > MOST_VERTICES)
    rd_fail(w, RD_BAD_INPUT, "a flight must have from 1 to %d periods, and at most %d "
            "vertices", MOST_PERIODS, MOST_VERTICES);
  const int edges = periods * r.count;
  const cplx out = FAR_AWAY * conj(rd_unit(r.step));   /* level, on site */
  const rd_link first = {.at = r.link[0].at, .line = r.link[0].line};
  rd_ring f = {.count = edges + 3, .link = NEW(w, rd_link, edges + 3), .noun = r.noun,
               .step = r.step, .open = true};
  for (int i = 0; i < edges; i++) f.link[i + 1] = rd_link_of(r, i);
  f.link[0] = (rd_link){.at = first.at - out, .line = first.line};
  f.link[edges + 1] = (rd_link){.at = first.at + periods, .line = first.line};
  f.link[edges + 2] = (rd_link){.at = first.at + periods + out, .line = first.line};
  f = rd_ring_tidy(f);
  if (f.count > 2) return f;
  f.link[f.count++] = f.link[1];
  f.link[1] = first;
  return f;
}
