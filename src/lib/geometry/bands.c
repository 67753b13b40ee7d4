/* Tangled from noweb/lessons/walls.nw, noweb/engine/geometry/bands.nw: edit there. */
/* Fits a sum of damped oscillators to a table, by least squares on Paris's formula. */
#include "geometry/bands.h"

static double diffuse_absorption(cplx beta) {
  const double g = creal(beta), b = cimag(beta), square = rd_abs2(beta);
  if (square < DBL_MIN) return 0;
  const double angle_over_b = b != 0 ? atan2(b, g + square) / b : 1 / (g + square);
  return 8 * g * (1 - g * log(rd_abs2(1 + beta) / square) + (g * g - b * b) * angle_over_b);
}

static cplx term(const rd_band_model *m, int j, cplx hz) {
  const cplx s = -I * hz / m->hz[j];
  if (j < 2) return (j == 0 ? 1 : s) / (1 + s);
  return s / (s + m->quality * (1 + s * s));
}

cplx rd_band_admittance(const rd_band_model *m, cplx hz) {
  cplx beta = 0;
  for (int j = 0; j < m->terms; j++) beta += m->weight[j] * term(m, j, hz);
  return beta;
}

typedef struct { double hz, absorption, insistence; } aim;

static int list_aims(int count, const rd_band *band, aim *a) {
  const double lightly = 0.1;
  const rd_band first = band[0], last = band[count - 1];
  int n = 0;
  for (const rd_band *b = band; b < band + count; b++) {
    a[n++] = (aim){b->hz, b->absorption, 1};
    if (b > band)
      a[n++] = (aim){sqrt(b->hz * b[-1].hz), (b->absorption + b[-1].absorption) / 2,
                     lightly};
  }
  for (int factor = 2; factor <= 4; factor *= 2) {
    a[n++] = (aim){first.hz / factor, first.absorption, lightly};
    a[n++] = (aim){last.hz * factor, last.absorption, lightly};
  }
  return n;
}

typedef struct { double miss[MOST_AIMS], slope[BAND_TERMS][MOST_AIMS]; } tangent;

static void find_tangent(const rd_band_model *m, int aims, const aim *a, tangent *t) {
  const double h = 1e-4;
  for (int i = 0; i < aims; i++) {
    const cplx beta = rd_band_admittance(m, a[i].hz);
    const double here = diffuse_absorption(beta);
    const cplx gradient = CMPLX(diffuse_absorption(beta + h) - here,
                                diffuse_absorption(beta + I * h) - here) / h;
    t->miss[i] = a[i].insistence * (here - a[i].absorption);
    for (int j = 0; j < m->terms; j++)
      t->slope[j][i] = a[i].insistence * rd_dot(gradient, term(m, j, a[i].hz));
  }
}

static void take_step(rd_band_model *m, int aims, tangent *t) {
  enum { SWEEPS = 20 };
  const double damping = 0.2;
  double step[BAND_TERMS] = {0};
  for (int n = 0; n < SWEEPS * m->terms; n++) {
    const int j = n % m->terms;
    double slope = damping * step[j], curvature = damping;
    for (int i = 0; i < aims; i++) {
      slope += t->slope[j][i] * t->miss[i];
      curvature += t->slope[j][i] * t->slope[j][i];
    }
    const double change = fmax(-m->weight[j], -slope / curvature);
    m->weight[j] += change;
    step[j] += change;
    for (int i = 0; i < aims; i++) t->miss[i] += change * t->slope[j][i];
  }
}

static rd_band_model fit(rd_work *w, int count, const rd_band *band, double quality) {
  enum { STEPS = 60 };
  aim *const a = NEW(w, aim, MOST_AIMS);
  tangent *const t = NEW(w, tangent, 1);
  const int aims = list_aims(count, band, a);
  rd_band_model m = {.terms = 2, .quality = quality,
                     .hz = {band[0].hz / 2, band[count - 1].hz * 2}};
  for (int i = 0; i < aims; i++)
    if (a[i].insistence == 1 || quality > 1) m.hz[m.terms++] = a[i].hz;
  for (int step = 0; step < STEPS; step++) {
    find_tangent(&m, aims, a, t);
    take_step(&m, aims, t);
  }
  return m;
}

int rd_worst_band(const rd_band_model *m, int count, const rd_band *band, double *found) {
  int worst = 0;
  for (int i = 0; i < count; i++) {
    const double here = diffuse_absorption(rd_band_admittance(m, band[i].hz));
    if (i > 0 && fabs(here - band[i].absorption) <= fabs(*found - band[worst].absorption))
      continue;
    worst = i;
    *found = here;
  }
  return worst;
}

rd_band_model rd_fit_bands(rd_work *w, int count, const rd_band *band) {
  const double quality[] = {1, 1.5, 2, 3, 5, 8};
  const void *const mark = rd_mark(w);
  rd_band_model m = {0};
  for (size_t i = 0; i < sizeof quality / sizeof *quality; i++) {
    double found = 0;
    m = fit(w, count, band, quality[i]);
    const int worst = rd_worst_band(&m, count, band, &found);
    if (fabs(found - band[worst].absorption) < 0.9 * CLOSE_FIT) break;
  }
  rd_release(w, mark);
  return m;
}
