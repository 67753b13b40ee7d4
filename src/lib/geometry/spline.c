/* Tangled from noweb/engine/geometry/spline.nw: edit there. */
/* Fits B-splines by Givens rotations, and turns them into polynomials. */
#include "geometry/spline.h"

enum { PADDING = 150 };   /* spans on each side of a closed curve */
typedef struct {
  rd_samples s;
  int degree, spans;   /* the spans are counted over all the rounds */
  int lead;            /* samples before the round that is kept */
  double *knot;        /* span j starts at knot[degree + j]; the ends are repeated */
  double (*band)[CURVE_TERMS];   /* row j of the triangular factor, from its diagonal on */
  cplx *coefficient;   /* of each B-spline; until it is solved for, the right-hand side */
} fit;

/* The parameter at sample i of all the rounds, or between two samples. */
static double parameter(const fit *f, double i) {
  const int n = f->s.edges, whole = (int)floor(i) - f->lead;
  const int round = rd_floor_divide(whole, n), j = whole - round * n;
  return round * f->s.t[n] + f->s.t[j] + (i - floor(i)) * (f->s.t[j + 1] - f->s.t[j]);
}

static void place_knots(fit *f, int edges, int spans_in_round) {
  const int d = f->degree;
  const double stride = (double)f->s.edges / spans_in_round;
  const double gap = (d - 1) / 2.0 * f->spans / (edges + 1 - d);
  for (int j = -d; j <= f->spans + d; j++) {
    double i = f->s.closed ? (j + (d - 1) / 2.0) * stride
                           : gap + j * (edges - 2 * gap) / f->spans;
    if (j <= 0) i = 0;
    if (j >= f->spans) i = edges;
    f->knot[d + j] = parameter(f, i);
  }
}

static void b_splines(const fit *f, int span, double t, double *value) {
  const double *const knot = f->knot + f->degree + span;
  value[0] = 1;
  for (int d = 1; d <= f->degree; d++) {
    double carried = 0;
    for (int i = 0; i < d; i++) {
      const double share = value[i] / (knot[i + 1] - knot[i + 1 - d]);
      value[i] = carried + (knot[i + 1] - t) * share;
      carried = (t - knot[i + 1 - d]) * share;
    }
    value[d] = carried;
  }
}

static void add_equation(const fit *f, int span, double *entry, cplx z) {
  for (int i = 0; i <= f->degree; i++) {
    double *const row = f->band[span + i];
    const double size = sqrt(row[0] * row[0] + entry[i] * entry[i]);
    if (size == 0) continue;
    const double cosine = row[0] / size, sine = entry[i] / size;
    for (int j = i; j <= f->degree; j++) {
      const double old = row[j - i];
      row[j - i] = cosine * old + sine * entry[j];
      entry[j] = cosine * entry[j] - sine * old;
    }
    const cplx old = f->coefficient[span + i];
    f->coefficient[span + i] = cosine * old + sine * z;
    z = cosine * z - sine * old;
  }
}

static void solve(const fit *f, int edges) {
  const int n = f->s.edges, unknowns = f->spans + f->degree;
  for (int i = 0, span = 0; i <= edges; i++) {
    const int round = rd_floor_divide(i - f->lead, n);
    const double t = parameter(f, i);
    double entry[CURVE_TERMS];
    while (span + 1 < f->spans && f->knot[f->degree + span + 1] <= t) span++;
    b_splines(f, span, t, entry);
    add_equation(f, span, entry, round * f->s.z[n] + f->s.z[i - f->lead - round * n]);
  }
  for (int j = unknowns - 1; j >= 0; j--) {
    for (int i = 1; i <= f->degree && j + i < unknowns; i++)
      f->coefficient[j] -= f->band[j][i] * f->coefficient[j + i];
    f->coefficient[j] /= f->band[j][0];
  }
}

static rd_span span_of(const fit *f, int span) {
  const int d = f->degree;
  const double *const knot = f->knot + span, start = knot[d];
  rd_span blend[CURVE_TERMS] = {0};
  for (int j = 0; j <= d; j++)
    blend[j].c[0] = f->coefficient[span + j] - f->coefficient[span];
  for (int level = 1; level <= d; level++)
    for (int j = d; j >= level; j--) {
      const double width = knot[j + d + 1 - level] - knot[j];
      cplx lower = 0;   /* the difference, in the term of one degree less */
      for (int n = 0; n <= level; n++) {
        const cplx difference = blend[j].c[n] - blend[j - 1].c[n];
        blend[j].c[n] =
            blend[j - 1].c[n] + (difference * (start - knot[j]) + lower) / width;
        lower = difference;
      }
    }
  blend[d].knot = start;
  blend[d].c[0] += f->coefficient[span];
  return blend[d];
}

static void join_spans(const rd_curve *c, rd_samples s) {
  const double length = s.t[s.edges];
  cplx tilt = 0;
  c->span[c->spans].knot = length;
  if (!s.closed) c->span[0].c[0] = 0;
  for (int pass = 0; pass < 2; pass++) {
    for (rd_span *span = c->span; span < c->span + c->spans; span++) {
      span->c[1] += tilt;
      span[1].c[0] = 0;
      for (int n = CURVE_TERMS - 1; n >= 0; n--)
        span[1].c[0] = span[1].c[0] * (span[1].knot - span->knot) + span->c[n];
    }
    tilt = (s.z[s.edges] - (c->span[c->spans].c[0] - c->span[0].c[0])) / length;
  }
}

rd_curve *rd_fit_spline(rd_work *w, rd_samples s, int degree, int spans) {
  const int spare = s.closed ? rd_blocks(PADDING, spans) : 0;   /* rounds on each side */
  const int edges = (2 * spare + 1) * s.edges;
  const int first = s.closed ? spare * spans - (degree - 1) / 2 : 0;
  rd_curve *const c = NEW(w, rd_curve, 1);
  *c = (rd_curve){.spans = spans, .span = NEW(w, rd_span, spans + 1), .closed = s.closed};
  const void *const mark = rd_mark(w);
  fit f = {.s = s, .degree = degree, .lead = spare * s.edges, .spans = 2 * first + spans};
  f.knot = NEW(w, double, f.spans + 2 * degree + 1);
  f.band = rd_allocate(w, f.spans + degree, sizeof *f.band);
  f.coefficient = NEW(w, cplx, f.spans + degree);
  place_knots(&f, edges, spans);
  solve(&f, edges);
  for (int j = 0; j < spans; j++) c->span[j] = span_of(&f, first + j);
  rd_release(w, mark);
  join_spans(c, s);
  return c;
}
