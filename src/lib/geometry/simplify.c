/* Tangled from noweb/engine/geometry/simplify.nw: edit there. */
/* The Douglas-Peucker algorithm, on a ring. */
#include "geometry/simplify.h"

/* The vertex between two others that is farthest from their chord, if that is at least
   `distance`; or else `last`. It passes over `skip` vertices at each end. */
static int farthest(rd_ring r, int first, int last, int skip, double distance) {
  const cplx a = r.link[first].at, chord = rd_link_of(r, last).at - a;
  int found = last;
  for (int i = first + 1 + skip; i < last - skip; i++) {
    const cplx x = r.link[i].at - a;
    double part = rd_dot(x, chord) / rd_abs2(chord);
    if (!(part > 0)) part = 0;
    if (part > 1) part = 1;
    const double miss = sqrt(rd_abs2(x - part * chord));
    if (miss < distance) continue;
    distance = miss;
    found = i;
  }
  return found;
}

rd_ring rd_simplify(rd_work *w, rd_ring r, double distance) {
  bool *const keep = NEW(w, bool, r.count);
  for (int i = 1; i < r.count; i++)
    keep[i] = r.link[i - 1].side.lining != r.link[i].side.lining;
  rd_ring simple = r;
  simple.link = NEW(w, rd_link, r.count);
  simple.count = 0;
  long patience = 5000000;
  for (int first = 0; first < r.count;) {
    int last = first + 1;
    while (last < r.count && !keep[last]) last++;
    const int worst = farthest(r, first, last, 0, distance);
    patience -= last - first;
    if (worst < last) {
      keep[patience > 0 ? worst : farthest(r, first, last, (last - first) / 4, 0)] = true;
      continue;
    }
    simple.link[simple.count++] = r.link[first];
    first = last;
  }
  return simple;
}
