/* Tangled from noweb/engine/base/gauss.nw: edit there. */
/* Makes Gauss-Legendre rules, interpolates on their nodes, and finds the values and
   roots of Legendre series. */
#include "base/gauss.h"
#include "base/matrix.h"

/* Sets p[n] to P_n(1 - gap) for n up to `degree`, and returns the last one's slope. */
static double legendre(int degree, double gap, double *p) {
  double difference = 0;
  p[0] = 1;
  for (int n = 0; n < degree; n++) {
    difference = (n * difference - (2 * n + 1) * gap * p[n]) / (n + 1);
    p[n + 1] = p[n] + difference;
  }
  return degree * (gap * p[degree] - difference) / (gap * (2 - gap));
}

void rd_legendre(int count, double x, double *value) {
  (void)legendre(count - 1, 1 - x, value);
}

const rd_gauss *rd_gauss_new(rd_work *w, int count) {
  rd_gauss *const g = NEW(w, rd_gauss, 1);
  g->count = count;
  g->to_series = rd_zeros(w, count, count).at;
  for (int j = 0; j < count; j++) {
    enum { NEWTON_STEPS = 4 };
    const double angle = PI * (rd_min(j, count - 1 - j) + 0.75) / (count + 0.5);
    double gap = 1 - cos(angle) * (1 - 0.125 / count / count);   /* Tricomi's formula */
    double p[MAX_NODES + 1], slope = 1;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      slope = legendre(count, gap, p);
      gap += p[count] / slope;
    }
    const double side = 2 * j < count ? -1 : 1;
    g->x[j] = side * (1 - gap);
    g->weight[j] = 2 / (gap * (2 - gap) * slope * slope);
    g->barycentric[j] = (count % 2 ? 1 : side) / slope;
    for (int n = 0; n < count; n++) {
      const double parity = n % 2 ? side : 1;
      g->to_series[j * count + n] = (n + 0.5) * g->weight[j] * parity * p[n];
    }
  }
  return g;
}

static const double NUDGE = 1e-100;   /* negligible, yet its square does not underflow */

void rd_interpolate(const rd_gauss *g, const cplx *scale, cplx x, cplx *weights) {
  cplx sum = 0;
  for (int j = 0; j < g->count; j++) {
    const cplx gap = x == g->x[j] ? NUDGE : x - g->x[j];
    weights[j] = g->barycentric[j] * (scale ? scale[j] : 1) * rd_reciprocal(gap);
    sum += weights[j];
  }
  const cplx normaliser = 1 / sum;
  for (int j = 0; j < g->count; j++) weights[j] *= normaliser;
}

rd_series rd_series_fit(const rd_gauss *g, const cplx *value) {
  rd_series s = {.count = g->count};
  for (int j = 0; j < s.count; j++)
    for (int n = 0; n < s.count; n++)
      s.c[n] += creal(rd_series_shares(g, j)[n]) * value[j];
  return s;
}

double rd_series_tail(const rd_series *s, int skip) {
  const int last = s->count - skip - 1;
  return cabs(s->c[last]) + cabs(s->c[last - 1]);
}

void rd_series_at(const rd_series *s, cplx x, int derivatives, cplx *value) {
  enum { MOST_DERIVATIVES = 2 };
  cplx p[MOST_DERIVATIVES + 1] = {1};        /* P_n and its derivatives */
  cplx before[MOST_DERIVATIVES + 1] = {0};   /* the same for n - 1 */
  for (int k = 0; k <= derivatives; k++) value[k] = 0;
  for (int n = 0; n < s->count; n++) {
    const double back = n / (n + 1.0);
    for (int k = derivatives; k >= 0; k--) {
      const cplx times_x = k ? x * p[k] + k * p[k - 1] : x * p[0];
      const cplx after = (1 + back) * times_x - back * before[k];
      value[k] += s->c[n] * p[k];
      before[k] = p[k];
      p[k] = after;
    }
  }
}

static cplx newton_step(const rd_series *s, cplx x, int known, const cplx *root) {
  cplx f[2], deflation = 0;
  rd_series_at(s, x, 1, f);
  for (int k = 0; k < known; k++) deflation += rd_reciprocal(x - root[k] + NUDGE);
  return f[0] / (f[1] - f[0] * deflation);
}

enum { MOST_STEPS = 100 };                      /* a double root gains one bit a step */
static const double LONGEST_FIRST_STEP = 0.3;   /* about the spacing of ten starts */
static const double LONGEST_STEP = 1;           /* half the interval */
static const double MAJOR_AXIS = 2.3;           /* reaches 0.15 beyond each end */
static const double ROUNDING_STEP = 1e-15;
static const double BLURRED_STEP = 1e-6;        /* a double root has half the digits */

/* Moves x to a nearby root that is not yet known, or returns false. */
static bool find_root(const rd_series *s, cplx *x, int known, const cplx *root) {
  double previous = INFINITY;
  for (int k = 0; k < MOST_STEPS; k++) {
    const cplx step = newton_step(s, *x, known, root);
    const double length = cabs(step);
    if (!(length < (k == 0 ? LONGEST_FIRST_STEP : LONGEST_STEP))) return false;
    if (cabs(*x - 1) + cabs(*x + 1) > MAJOR_AXIS) return false;
    *x -= step;
    if (length < ROUNDING_STEP) return true;
    if (length < BLURRED_STEP && length >= previous) return true;
    previous = length;
  }
  return false;
}

int rd_series_roots(const rd_series *s, cplx *root) {
  const double lift = 0.003;
  const int degree = s->count - 1;
  int known = 0;
  for (int j = 0; j <= s->count; j++)
    while (known < degree) {
      cplx x = CMPLX(cos(PI * j / s->count), lift);
      if (!find_root(s, &x, known, root)) break;
      root[known] = x;
      known++;
    }
  return known;
}

int rd_split_node(const rd_gauss *g, const cplx *value) {
  const double clear_gain = 1.5;
  const int middle = g->count / 2;
  int best = middle;
  for (int j = middle - 2; j < middle + 2; j++)
    if (cabs(value[j]) > clear_gain * cabs(value[best])) best = j;
  return best;
}
