/* Tangled from noweb/engine/geometry/smooth.nw: edit there. */
/* Tries parameters, numbers of spans and degrees, until a spline fits. */
#include "geometry/fit.h"
#include "geometry/spline.h"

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
    const double miss = fmax(noise, miss_of(rd_fit_spline(w, s, TRIAL_DEGREE, spans), s));
    rd_release(w, mark);
    if (miss > least / 2) continue;
    least = miss;
    best = kind;
  }
  (void)set_parameter(s, best, t);
}

static double turn_at(rd_samples s, int i) {
  if (!s.closed && (i < 1 || i >= s.edges)) return 0;
  const int after = (i + s.edges) % s.edges, before = (after + s.edges - 1) % s.edges;
  return fabs(carg((s.z[after + 1] - s.z[after]) * conj(s.z[before + 1] - s.z[before])));
}

static bool rings(const rd_curve *c, rd_samples s, double noise) {
  const double slight = 0.01;   /* radians; so little ringing does no harm */
  for (int i = 0; i < s.edges; i++) {
    const cplx edge = s.z[i + 1] - s.z[i];
    double turn = 0;
    for (int j = i - 1; j <= i + 2; j++) turn = fmax(turn, turn_at(s, j));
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
    rd_curve *const c = rd_fit_spline(w, s, degree, spans);
    if (miss_of(c, s) <= noise) return c;
    rd_release(w, mark);
  }
  return rd_fit_spline(w, s, degree, most);
}

const rd_curve *rd_fit_curve(rd_work *w, int edges, const cplx *z, bool closed,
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
