/* Tangled from noweb/engine/geometry/spline.nw, noweb/engine/geometry/smooth.nw: edit there. */
/* Fits splines to runs of vertices, as closely as their noise warrants. */
#include "geometry/smooth.h"
#include "base/workspace.h"
#include "geometry/curve.h"

typedef struct {
  int edges;         /* one less than the number of points */
  const cplx *z;     /* the points, measured from the first */
  const double *t;   /* the parameter of each, rising from 0 */
  bool closed;       /* do they repeat, with the last as the first of the next round? */
} rd_samples;

/* The most spans that a spline can have. With so many it goes through every point. */
static inline int rd_most_spans(rd_samples s, int degree) {
  return s.closed ? s.edges : s.edges + 1 - degree;
}

/* Fits B-splines by Givens rotations, and turns them into polynomials. */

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
  const double spacing = (double)f->s.edges / spans_in_round;
  const double gap = (d - 1) / 2.0 * f->spans / (edges + 1 - d);
  for (int j = -d; j <= f->spans + d; j++) {
    double i = f->s.closed ? (j + (d - 1) / 2.0) * spacing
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

/* The spline of this degree, which is odd unless there is just one span, that passes
   nearest to the points. An open one goes exactly through the first and the last. */
static rd_curve *fit_spline(rd_work *w, rd_samples s, int degree, int spans) {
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

/* Tries parameters, numbers of spans and degrees, until a spline fits. */

enum { HIGHEST_DEGREE = 9, TRIAL_DEGREE = 5, LOWEST_DEGREE = 3 };

static double miss_of(const rd_curve *c, rd_samples s) {
  double most = 0;
  for (int i = 0; i <= s.edges; i++) {
    const double miss = cabs(c->span[0].c[0] + rd_chord(c, 0, s.t[i]) - s.z[i]);
    if (!(miss <= most)) most = isnan(miss) ? (double)INFINITY : miss;
  }
  return most;
}

typedef enum { BY_DISTANCE, BY_NUMBER, BY_CHORD, PARAMETERS } parameter_kind;

/* Returns false if the parameter would stand still or run backward. */
static bool set_parameter(rd_samples s, parameter_kind kind, double *t) {
  const double least_pace = 0.15; /* of parameter to distance; else the curve would crawl */
  double length = 0;
  for (int i = 0; i < s.edges; i++) {
    const cplx edge = s.z[i + 1] - s.z[i];
    const double step[] = {[BY_DISTANCE] = cabs(edge), [BY_NUMBER] = 1,
                           [BY_CHORD] = rd_dot(s.z[s.edges], edge)};
    t[i + 1] = t[i] + step[kind];
    length += cabs(edge);
  }
  const double scale = length / t[s.edges];
  for (int i = 1; i <= s.edges; i++) {
    t[i] *= scale;
    const double pace = (t[i] - t[i - 1]) / cabs(s.z[i] - s.z[i - 1]);
    if (!(pace > least_pace && pace < 1 / least_pace)) return false;
  }
  return true;
}

static void choose_parameter(rd_work *w, rd_samples s, double noise, double *t) {
  enum { MOST_TRIAL_SPANS = 200 };
  const int spans = rd_min(rd_most_spans(s, TRIAL_DEGREE) / 2, MOST_TRIAL_SPANS);
  parameter_kind best = BY_DISTANCE;
  double least = INFINITY;
  for (parameter_kind kind = BY_DISTANCE; spans > 0 && kind < PARAMETERS; kind++) {
    if (!set_parameter(s, kind, t)) continue;
    const void *const mark = rd_mark(w);
    const double miss = fmax(noise, miss_of(fit_spline(w, s, TRIAL_DEGREE, spans), s));
    rd_release(w, mark);
    if (miss > least / 2) continue;
    least = miss;
    best = kind;
  }
  (void)set_parameter(s, best, t);
}

static double turn_at_sample(rd_samples s, int i) {
  if (!s.closed && (i < 1 || i >= s.edges)) return 0;
  const int after = (i + s.edges) % s.edges, before = (after + s.edges - 1) % s.edges;
  return fabs(carg((s.z[after + 1] - s.z[after]) * conj(s.z[before + 1] - s.z[before])));
}

static bool rings(const rd_curve *c, rd_samples s, double noise) {
  const double slight = 0.01;   /* radians; so little ringing does no harm */
  for (int i = 0; i < s.edges; i++) {
    const cplx edge = s.z[i + 1] - s.z[i];
    double turn = 0;
    for (int j = i - 1; j <= i + 2; j++) turn = fmax(turn, turn_at_sample(s, j));
    for (int j = 0; j <= 2; j++) {
      const cplx velocity = rd_velocity(c, s.t[i] + j * (s.t[i + 1] - s.t[i]) / 2);
      if (!(fabs(carg(velocity * conj(edge))) < turn + slight + 4 * noise / cabs(edge)))
        return true;
    }
  }
  return false;
}

static rd_curve *fewest_spans(rd_work *w, rd_samples s, int degree, double noise) {
  enum { LEAST_CLOSED = 4 };   /* spans; fewer are slow to fit, and seldom enough */
  const int most = rd_most_spans(s, degree);
  for (int spans = s.closed ? LEAST_CLOSED : 1; spans <= most / 2; spans += 1 + spans / 3) {
    const void *const mark = rd_mark(w);
    rd_curve *const c = fit_spline(w, s, degree, spans);
    if (miss_of(c, s) <= noise) return c;
    rd_release(w, mark);
  }
  return fit_spline(w, s, degree, most);
}

/* The curve passes within about `noise` of each of the edges + 1 points z, the first of
   which is 0. Their parameters on it are left in t. */
static const rd_curve *fit_curve(rd_work *w, int edges, const cplx *z, bool closed,
                                 double noise, double *t) {
  const double least_slack = 1e-6;   /* what twenty samples of a period leave in doubt */
  const rd_samples s = {.edges = edges, .z = z, .t = t, .closed = closed};
  choose_parameter(w, s, noise, t);
  for (int degree = HIGHEST_DEGREE;; degree -= 2) {
    const void *const mark = rd_mark(w);
    rd_curve *const c = fewest_spans(w, s, closed ? degree : rd_min(degree, edges), noise);
    c->slack = fmax(least_slack, 2 * noise);
    if (degree == LOWEST_DEGREE || !rings(c, s, noise)) return c;
    rd_release(w, mark);
  }
}

/* Finds the runs of a ring between its corners, and fits a curve to each. */

/* The significant digits of x; `unit` receives the size of the last. */
static int digits_of(double x, double *unit) {
  for (int digits = 1; x != 0 && digits <= DBL_DIG; digits++) {
    *unit = pow(10, floor(log10(fabs(x))) + 1 - digits);
    if (fabs(x - *unit * rint(x / *unit)) <= 2 * DBL_EPSILON * fabs(x)) return digits;
  }
  *unit = 0;
  return x == 0 ? 0 : DBL_DIG;
}

double rd_noise_of(const rd_listing *listed, double period) {
  const double most = 1e-4, least = 1e-13;   /* in periods */
  double coarsest = 0, unit = 0;
  int longest = 0;
  for (int i = 0; i < 2 * listed->count; i++) {
    const rd_point x = listed->vertex[i / 2];
    const int digits = digits_of(i % 2 ? x.x2 : x.x1, &unit);
    if (digits > longest) coarsest = 0;
    longest = rd_max(longest, digits);
    if (digits == longest) coarsest = fmax(coarsest, unit);
  }
  return fmin(most, fmax(least, coarsest / period));
}

static cplx edge_of(rd_ring r, int i) {
  return rd_link_of(r, i + 1).at - rd_link_of(r, i).at;
}
static double turn_at(rd_ring r, int i) {
  return fabs(carg(edge_of(r, i) * conj(edge_of(r, i - 1))));
}
static double curvature_at(rd_ring r, int i) {
  return 2 * turn_at(r, i) / (cabs(edge_of(r, i)) + cabs(edge_of(r, i - 1)));
}

static bool is_long_and_straight(rd_ring r, int i, double mean_length) {
  const double much = 4, length = cabs(edge_of(r, i));
  if (length < mean_length) return false;
  return (length > much * cabs(edge_of(r, i + 1)) &&
          curvature_at(r, i + 2) > much * curvature_at(r, i + 1)) ||
         (length > much * cabs(edge_of(r, i - 1)) &&
          curvature_at(r, i - 1) > much * curvature_at(r, i));
}

static bool is_in_line(rd_ring r, int i) {
  return rd_in_line(rd_link_of(r, i - 1).at, rd_link_of(r, i).at, rd_link_of(r, i + 1).at);
}

static bool bounds_a_line(rd_ring r, int i, int way, double noise) {
  enum { SEVERAL = 5 };   /* vertices; rounding may put fewer in line by chance */
  if (is_in_line(r, i)) return false;
  int edges = 1;
  while (edges < r.count && is_in_line(r, i + way * edges)) edges++;
  const double length = cabs(rd_link_of(r, i + way * edges).at - rd_link_of(r, i).at);
  return edges > SEVERAL && length > 3 * cbrt(noise);
}

static bool ends_run(rd_ring r, int i, double mean_length, double noise) {
  const double sharp = PI / 6 + 1e-6;   /* so that exactly 30 degrees is not over it */
  return turn_at(r, i) > sharp || bounds_a_line(r, i, 1, noise) ||
         bounds_a_line(r, i, -1, noise) || is_long_and_straight(r, i, mean_length) ||
         is_long_and_straight(r, i - 1, mean_length);
}

static void smooth_run(rd_work *w, rd_ring r, int first, int edges, bool closed,
                       double noise) {
  const cplx origin = rd_link_of(r, first).at;
  cplx *const z = NEW(w, cplx, edges + 1);
  double *const t = NEW(w, double, edges + 1);
  bool straight = true;
  for (int i = 1; i <= edges; i++) {
    z[i] = rd_link_of(r, first + i).at - origin;
    straight = straight && (i == edges || is_in_line(r, first + i));
  }
  if (straight) return;
  const rd_curve *const c = fit_curve(w, edges, z, closed, noise, t);
  for (int i = 0; i < edges; i++) {
    rd_link *const link = &r.link[(first + i) % r.count];
    link->at += c->span[0].c[0] + rd_chord(c, 0, t[i]) - z[i];
    link->side = (rd_side){.curve = c, .start = t[i], .length = t[i + 1] - t[i],
                           .lining = link->side.lining};
  }
}

void rd_smooth(rd_work *w, rd_ring r, double noise) {
  int *const end = NEW(w, int, r.count + 1);
  int ends = 0;
  double mean_length = 0;
  for (int i = 0; i < r.count; i++) mean_length += cabs(edge_of(r, i)) / r.count;
  for (int i = 0; i < r.count; i++)
    if (ends_run(r, i, mean_length, noise)) end[ends++] = i;
  if (ends == 0) smooth_run(w, r, 0, r.count, true, noise);
  end[ends] = end[0] + r.count;
  for (int j = 0; j < ends; j++)
    smooth_run(w, r, end[j], end[j + 1] - end[j], false, noise);
}
