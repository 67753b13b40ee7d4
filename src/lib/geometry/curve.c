/* Tangled from noweb/engine/geometry/edge.nw: edit there. */
/* Evaluates a piecewise polynomial curve. */
#include "geometry/curve.h"

/* How many times round the curve span j is. A division is slow, and is seldom needed. */
static int rounds(const rd_curve *c, int j) {
  return j >= 0 && j < c->spans ? 0 : rd_floor_divide(j, c->spans);
}

static const rd_span *stored(const rd_curve *c, int j) {
  return &c->span[j - rounds(c, j) * c->spans];
}

double rd_knot(const rd_curve *c, int j) {
  return stored(c, j)->knot + rounds(c, j) * c->span[c->spans].knot;
}

int rd_span_at(const rd_curve *c, double s) {
  const int round = c->closed ? (int)floor(s / c->span[c->spans].knot) : 0;
  int low = round * c->spans, high = low + c->spans;
  while (high - low > 1) {
    const int middle = low + (high - low) / 2;
    if (rd_knot(c, middle) <= s) low = middle;
    else high = middle;
  }
  return low;
}

static cplx divided_difference(const rd_span *span, double a, double b) {
  cplx at_a = 0, slope = 0;
  for (int n = CURVE_TERMS - 1; n > 0; n--) {
    at_a = at_a * a + span->c[n];
    slope = slope * b + at_a;
  }
  return slope;
}

cplx rd_velocity(const rd_curve *c, double s) {
  const int j = rd_span_at(c, s);
  const double u = s - rd_knot(c, j);
  return divided_difference(stored(c, j), u, u);
}

double rd_curvature(const rd_curve *c, double s) {
  const int j = rd_span_at(c, s);
  const double u = s - rd_knot(c, j);
  const cplx velocity = divided_difference(stored(c, j), u, u);
  cplx second = 0;
  for (int n = CURVE_TERMS - 1; n > 1; n--)
    second = second * u + n * (n - 1) * stored(c, j)->c[n];
  return rd_cross(velocity, second) / pow(rd_abs2(velocity), 1.5);
}

static cplx between_knots(const rd_curve *c, int from, int to) {
  const int rounds = rd_floor_divide(to, c->spans) - rd_floor_divide(from, c->spans);
  const cplx whole = c->span[c->spans].c[0] - c->span[0].c[0];
  return (stored(c, to)->c[0] - stored(c, from)->c[0]) + rounds * whole;
}

static cplx within_span(const rd_curve *c, int j, double s, double step) {
  const double u = s - rd_knot(c, j);
  return step * divided_difference(stored(c, j), u, u + step);
}

cplx rd_chord(const rd_curve *c, double s, double step) {
  const int first = rd_span_at(c, s), last = rd_span_at(c, s + step);
  if (first == last) return within_span(c, first, s, step);
  const int out = step > 0 ? first + 1 : first, in = step > 0 ? last : last + 1;
  return within_span(c, first, s, rd_knot(c, out) - s) + between_knots(c, out, in) +
         within_span(c, last, rd_knot(c, in), step - (rd_knot(c, in) - s));
}
