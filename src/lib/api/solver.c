/* Tangled from noweb/engine/api/field.nw: edit there. */
/* Sends a flight to one room, and a periodic surface to the other. */
#include "api/solver.h"
#include "flight/plane.h"
#include "geometry/profile.h"
#include "periodic/plane.h"

const rd_plane *rd_plane_for(rd_work *w, const rd_profile *p, int count,
                             const rd_source *source, bool each) {
  return (p->finite ? rd_flight_plane : rd_periodic_plane)(w, p, count, source, each);
}

void rd_need_endless(rd_work *w, const rd_profile *profile) {
  RD_NEED(w, profile);
  if (profile->finite)
    rd_fail(w, RD_BAD_INPUT, "a flight has no Bloch waves: this needs an endless surface");
}
