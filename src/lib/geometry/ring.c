/* Tangled from noweb/engine/geometry/ring.nw, noweb/engine/geometry/simplify.nw, noweb/engine/geometry/flight.nw: edit there. */
/* Makes a ring of vertices, and tidies it, simplifies it or opens it into a flight. */
#include "geometry/ring.h"

static void require_open(rd_work *w, const rd_listing *listed, cplx step) {
  const double nearly_closed = 1e-3;                 /* of the size of the drawing */
  const double shortest = 1e-100, longest = 1e100;   /* so that a period can be squared */
  const double period = cabs(step);
  double size = 0;
  for (const rd_point *first = listed->vertex, *x = first; x < first + listed->count; x++) {
    const bool width_alone = listed->finish.flight && creal(step) > 0;
    size = fmax(size, hypot(x->x1 - first->x1, width_alone ? 0 : x->x2 - first->x2));
  }
  if (isfinite(size) && period < nearly_closed * size)
    rd_fail(w, RD_BAD_INPUT, "this is a closed outline: list only the surface that meets "
            "the air, so that the last vertex is one period along from the first");
  if (creal(step) == 0 && period > 0)
    rd_fail(w, RD_BAD_INPUT, "the last vertex is straight above or below the first, and "
            "must be one period along: list the distance before the height, and only the "
            "surface of a closed outline");
  if (!(creal(step) > 0 && period > shortest && period < longest))
    rd_fail(w, RD_BAD_INPUT, "the last vertex must be one period along from the first");
}

static double rounding_at(cplx at) {
  const double typed = 1e-13;                /* the error of a number given to 13 digits */
  const double levelled = 8 * DBL_EPSILON;   /* the relative error of a complex division */
  return typed + levelled * cabs(at);
}

bool rd_in_line(cplx before, cplx at, cplx after) {
  const bool goes_on = rd_dot(at - before, after - at) > 0;
  const cplx chord = after - before;
  const cplx nearer = rd_abs2(at - before) < rd_abs2(after - at) ? before : after;
  return goes_on && fabs(rd_cross(at - nearer, chord)) <= rounding_at(at) * cabs(chord);
}

rd_link rd_link_of(rd_ring r, int i) {
  const int periods = rd_floor_divide(i, r.count);
  rd_link link = r.link[i - periods * r.count];
  link.at += periods;
  return link;
}

rd_ring rd_ring_new(rd_work *w, const rd_listing *listed, const rd_lining **lining) {
  const double farthest = 1e6;
  const int count = listed->count;
  const rd_point *const vertex = listed->vertex, first = vertex[0],
                        last = vertex[count - 1];
  const bool backward = last.x1 < first.x1;
  rd_ring r = {.link = NEW(w, rd_link, count), .noun = listed->line ? "line" : "vertex",
               .step = rd_sign(backward) * CMPLX(last.x1 - first.x1, last.x2 - first.x2)};
  require_open(w, listed, r.step);
  for (int i = 0; i < count; i++) {
    const int j = backward ? count - 1 - i : i;
    rd_link link = {.at =
                        CMPLX(vertex[j].x1, vertex[j].x2) * conj(r.step) / rd_abs2(r.step),
                    .line = listed->line ? listed->line[j] : j + 1};
    if (!(cabs(link.at) < farthest))
      rd_fail(w, RD_BAD_INPUT, "%s %d is not within 1e6 periods of the origin", r.noun,
              link.line);
    if (lining && i + 1 < count) link.side.lining = lining[backward ? j - 1 : j];
    if (i > 0 && cabs(link.at - r.link[r.count - 1].at) <= rounding_at(link.at)) r.count--;
    r.link[r.count++] = link;
  }
  r.count--;
  return r;
}

static bool redundant(const rd_link *before, const rd_link *link, cplx after) {
  const rd_curve *const curve = link->side.curve;
  if (before->side.curve != curve ||
      before->side.lining != link->side.lining)
    return false;
  if (curve) return curve->closed || link->side.start > before->side.start;
  return rd_in_line(before->at, link->at, after);
}

rd_ring rd_ring_tidy(rd_ring r) {
  rd_link *kept = r.link;
  int n = 0;
  for (int i = 0; i <= r.count; i++) {
    const rd_link next = rd_link_of(r, i);
    if (r.open && i == r.count) break;
    for (; n > 1 && redundant(&kept[n - 2], &kept[n - 1], next.at); n--)
      kept[n - 2].side.length += kept[n - 1].side.length;
    if (i < r.count) kept[n++] = next;
  }
  for (; n > 1 && !r.open; n--, kept++) {
    rd_link last = kept[n - 1];
    last.at -= 1;
    if (!redundant(&last, &kept[0], kept[1].at)) break;
    kept[n - 1].side.length += kept[0].side.length;
  }
  r.link = kept;
  r.count = n;
  return r;
}

/* The Douglas-Peucker algorithm, on a ring. */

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

/* Repeats a ring, and adds a floor and a landing. */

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
