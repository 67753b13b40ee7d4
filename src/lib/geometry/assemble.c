/* Tangled from noweb/engine/geometry/assemble.nw: edit there. */
/* Cuts a ring into a cell, measures it, and checks that it does not meet itself. */
#include "geometry/assemble.h"
#include "geometry/profile.h"

static int best_edge(rd_ring r) {
  const double for_height = 1e-3, for_descent = 1e-9, rounding = 1e-12;
  int edge = 0;
  double best = -INFINITY;
  for (int k = 0; k < r.count; k++) {
    const cplx a = r.link[k].at, b = rd_link_of(r, k + 1).at;
    const double score =
        creal(b - a) + for_height * cimag(a + b) + for_descent * cimag(a - b);
    if (score > best + rounding) {
      best = score;
      edge = k;
    }
  }
  return edge;
}

static rd_ring cut_cell(rd_work *w, rd_ring r) {
  const double to_centre = 0.75;
  const int edge = best_edge(r);
  const double shift = round(creal(r.link[edge].at) + to_centre);
  rd_link *const moved = NEW(w, rd_link, r.count);
  for (int k = 0; k < r.count; k++) {
    const int from = edge + 1 + k;
    const int periods_on = from / r.count;
    moved[k] = r.link[from % r.count];
    moved[k].at += periods_on - shift;
  }
  r.link = moved;
  return r;
}

static void copy_edges(rd_work *w, rd_profile *p, rd_ring r) {
  p->count = r.count;
  p->corner = NEW(w, cplx, r.count);
  p->side = NEW(w, rd_side, r.count);
  for (int k = 0; k < r.count; k++) {
    rd_side side = r.link[k].side;
    if (!side.curve) side.length = cabs(rd_link_of(r, k + 1).at - r.link[k].at);
    if (r.open && k == r.count - 1) side.length = 0;
    p->corner[k] = r.link[k].at;
    p->side[k] = side;
    p->curved = p->curved || side.curve;
  }
  p->finite = r.open;
  p->flat = r.count == 1 && !p->curved;
  p->seamless = r.count == 1 && (!p->side[0].curve || p->side[0].curve->closed);
}

static const double MOST_STRAY = 0.05;   /* radians */

static double stray(const rd_side *side, double from, double to) {
  enum { SAMPLES = 6 };
  const cplx chord = rd_chord(side->curve, side->start + from, to - from);
  double most = DBL_EPSILON;
  for (int i = 0; i <= SAMPLES; i++) {
    const cplx v = rd_velocity(side->curve, side->start + from + (to - from) * i / SAMPLES);
    most = fmax(most, fabs(carg(v * conj(chord))));
  }
  return most;
}

static double end_of_facet(const rd_side *side, double from) {
  const double shortest = 1e-6 * side->length;   /* so that a knot never leaves a sliver */
  const int span = rd_span_at(side->curve, side->start + from + shortest);
  double to = rd_knot(side->curve, span + 1) - side->start;
  if (to > side->length - shortest) to = side->length;
  while (to - from > shortest && stray(side, from, to) > MOST_STRAY) to = (from + to) / 2;
  return to;
}

static int list_facets(const rd_profile *p, rd_facet *facet) {
  int count = 0;
  for (int k = 0; k < p->count; k++) {
    const rd_side *const side = &p->side[k];
    for (rd_facet f = {.edge = k, .b = p->corner[k]}; f.to < side->length; count++) {
      f.from = f.to;
      f.a = f.b;
      f.to = side->curve ? end_of_facet(side, f.from) : side->length;
      f.b = f.to < side->length ? rd_edge_point(p, k, f.to) : rd_corner(p, k + 1);
      if (side->curve) f.bulge = cabs(f.b - f.a) / 2 * stray(side, f.from, f.to);
      if (facet) facet[count] = f;
    }
  }
  return count;
}

static void make_facets(rd_work *w, rd_profile *p) {
  p->facets = list_facets(p, NULL);
  p->facet = NEW(w, rd_facet, p->facets);
  (void)list_facets(p, p->facet);
  cplx usual = 0;
  p->bottom = p->top = cimag(p->facet->a);
  for (rd_facet *f = p->facet; f < p->facet + p->facets; f++) {
    const double length = cabs(f->b - f->a);
    const cplx along = rd_unit(f->b - f->a);
    f->before = p->perimeter;
    p->perimeter += length;
    usual += fmin(length, 1) * along * along * along * along;
    p->bottom = fmin(p->bottom, fmin(cimag(f->a), cimag(f->b)) - f->bulge);
    p->top = fmax(p->top, fmax(cimag(f->a), cimag(f->b)) + f->bulge);
  }
  p->boxes = rd_boxes_new(w, p->facets, rd_finite(usual) ? cexp(I * carg(usual) / 4) : 1);
  for (int j = 0; j < p->facets; j++)
    rd_set_box(&p->boxes, j, p->facet[j].a, p->facet[j].b, p->facet[j].bulge);
}

static void measure(rd_work *w, rd_profile *p) {
  const double rounding = 1e-9;   /* so that a width of 1 does not round up to 2 */
  const double half_way = p->side[p->count - 1].length / 2;
  double left = p->curved ? creal(rd_edge_point(p, -1, half_way))
                          : creal(rd_corner(p, -1) + p->corner[0]) / 2;
  double right = left + 1;
  for (const rd_facet *f = p->facet; f < p->facet + p->facets; f++) {
    const bool past_cut = f->edge == p->count - 1 && f->from > half_way;
    left = fmin(left, creal(f->a) - past_cut);
    right = fmax(right, creal(f->a) - past_cut);
  }
  if (p->finite) return;
  if (!(right - left <= MAX_EXTENT && p->top - p->bottom <= MAX_EXTENT))
    rd_fail(w, RD_BAD_INPUT, "the profile is over %d periods deep or wide", MAX_EXTENT);
  p->middle = (left + right) / 2;
  p->reach = (int)ceil(right - left - rounding);
}

static bool separates(const rd_facet *f, const rd_facet *g) {
  const double rounding = 1e-24;   /* 1e-12 for each of the two factors */
  const cplx chord = f->b - f->a;
  return rd_cross(chord, g->a - f->a) * rd_cross(chord, g->b - f->a) <
         -rounding * fmin(1, rd_abs2(chord));
}

static _Noreturn void refuse(rd_work *w, rd_ring r, int k, const char *verb, int other) {
  rd_fail(w, RD_BAD_INPUT, "%s %d: the profile %s itself, at the edge from %s %d%s",
          r.noun, r.link[k].line, verb, r.noun, rd_link_of(r, other).line,
          r.open ? " (or the floor, the landing or the next period of the flight)"
                 : " (in this period or the next); a lone wall is a flight of 1");
}

static void check_crossing(rd_work *w, const rd_profile *p, rd_ring r, int i) {
  const rd_facet *const f = &p->facet[i];
  for (int j = rd_first_facet(p);
       (j = rd_next_facet(p, j, f->a, f->b, 0)) <= rd_last_facet(p); j++) {
    const rd_facet g = rd_facet_of(p, j);
    if (abs(j - i) > 1 && separates(f, &g) && separates(&g, f))
      refuse(w, r, f->edge, "crosses", g.edge);
  }
}

static double checked_clearance(rd_work *w, const rd_profile *p, rd_ring r,
                                const rd_facet *f) {
  const double touching = 1e-9;   /* a narrower gap was surely meant to be none */
  const int k = f->edge;
  const double most =
      fmin(cabs(rd_corner(p, k + 1) - f->a), cabs(rd_corner(p, k - 1) - f->a));
  const double clearance =
      rd_clearance(p, f->a, k - 1, (rd_foot){.edge = k, .before = f->before}, most);
  if (clearance >= touching) return clearance;
  for (int j = rd_first_facet(p); j <= rd_last_facet(p); j++) {
    const rd_foot foot = rd_foot_on(p, j, f->a);
    if (foot.distance < touching && foot.edge != k && foot.edge != k - 1)
      refuse(w, r, k, "touches", foot.edge);
  }
  refuse(w, r, k, "touches", k);
}

rd_profile *rd_assemble(rd_work *w, rd_ring corners) {
  const rd_ring r = corners.open ? corners : cut_cell(w, corners);
  rd_profile *const p = NEW(w, rd_profile, 1);
  p->period = cabs(r.step);
  p->slope = carg(r.step);
  copy_edges(w, p, r);
  make_facets(w, p);
  measure(w, p);
  p->clearance = NEW(w, double, p->count);
  for (int i = 0; i < p->facets; i++) {
    const rd_facet *const f = &p->facet[i];
    check_crossing(w, p, r, i);
    if (f->from == 0 && (i > 0 || !p->finite))
      p->clearance[f->edge] = checked_clearance(w, p, r, f);
  }
  return p;
}
