/* Tangled from noweb/engine/base/hankel.nw, noweb/engine/base/kernel.nw: edit there. */
/* Evaluates Hankel functions: carefully at one point, and quickly at many. */
#include "base/kernel.h"
#include "base/elementary.h"

static const double SERIES_RADIUS = 2;   /* the |z| at which the methods change over */
static const double STEP = 0.235;        /* makes exp(-2 pi sqrt(2) / STEP) < 1e-16 */
enum { MIDPOINTS = 28 };                 /* beyond them, t^2 exp(-t^2) < 1e-17 */

void rd_hankel_envelope(cplx z, cplx h[2]) {
  const cplx i_over_2z = I / (2 * z);
  h[0] = 0;
  h[1] = 0;
  for (int j = MIDPOINTS - 1; j >= 0; j--) {
    const double t = (j + 0.5) * STEP;
    const double gaussian = exp(-t * t);
    const cplx s = rd_sqrt(1 + t * t * i_over_2z);
    h[0] += gaussian * conj(s) / rd_abs2(s);
    h[1] += gaussian * t * t * s;
  }
  const cplx factor = 2 * STEP * (1 - I) / (PI * csqrt(z));
  h[0] *= factor;
  h[1] *= -2 * I * factor;
}

static void sum_series(cplx z, cplx h[2]) {
  enum { TERMS = 14 };   /* within SERIES_RADIUS the next is below 1e-21 */
  cplx term = 1;
  cplx bracket = 1 + 2 * I / PI * (clog(z / 2) + EULER);
  h[0] = 0;
  h[1] = 0;
  for (int k = 0; k < TERMS; k++) {
    h[0] += term * bracket;
    h[1] -= term * (2 * k * bracket + 2 * I / PI) / z;
    term *= -z * z / (4.0 * (k + 1) * (k + 1));
    bracket -= 2 * I / (PI * (k + 1));
  }
}

void rd_hankel(cplx z, cplx h[2]) {
  if (cabs(z) < SERIES_RADIUS) {
    sum_series(z, h);
    return;
  }
  rd_hankel_envelope(z, h);
  const cplx wave = cexp(I * z);
  h[0] *= wave;
  h[1] *= wave;
}

cplx rd_phi(cplx omega, double r) {
  cplx h[2];
  rd_hankel(omega * r, h);
  return I / 4 * h[0];
}

/* Fits polynomials to Phi and its derivative, and evaluates them in groups of points. */

static const double CHANGEOVER = 4;   /* |omega| r0 */
static void to_powers(cplx *c) {
  for (int done = 0; done < KERNEL_TERMS - 2; done++)
    for (int n = KERNEL_TERMS - 1; n >= done + 2; n--) {
      c[n - 2] -= c[n];
      c[n] *= 2;
    }
}

const rd_kernel *rd_kernel_new(rd_work *w, cplx omega, double farthest) {
  rd_kernel *const k = NEW(w, rd_kernel, 1);
  const cplx z = CHANGEOVER * rd_unit(omega);   /* omega r0 */
  k->omega = omega;
  k->r0_squared = CHANGEOVER * CHANGEOVER / rd_abs2(omega);
  cplx term = 1;
  cplx bracket = I / 4 - (clog(z / 2) + EULER) / (2 * PI);
  k->derivative.pole = -1 / (2 * PI);
  for (int n = 0; n < KERNEL_TERMS; n++) {
    const cplx a = -term / (4 * PI), b = term * bracket;
    k->value.logarithmic[n] = a;
    k->value.regular[n] = b;
    if (n > 0) {
      k->derivative.logarithmic[n - 1] = 2 * n * a / k->r0_squared;
      k->derivative.regular[n - 1] = 2 * (n * b + a) / k->r0_squared;
    }
    term *= -z * z / (4.0 * (n + 1) * (n + 1));
    bracket += 1 / (2 * PI * (n + 1));
  }
  if (farthest * farthest >= k->r0_squared) {
    for (int j = 0; j < KERNEL_TERMS; j++) {
      const double x = cos(PI * (j + 0.5) / KERNEL_TERMS), y = (1 + x) / 2;
      cplx h[2];
      rd_hankel_envelope(z / y, h);
      h[0] *= I / (2 * KERNEL_TERMS * sqrt(y));   /* each becomes 2 F / N */
      h[1] *= -I * z / (2 * KERNEL_TERMS * sqrt(y) * k->r0_squared);
      double before = x, chebyshev = 1;
      for (int n = 0; n < KERNEL_TERMS; n++) {
        const double share = n == 0 ? 0.5 : chebyshev;
        k->value.envelope[n] += share * h[0];
        k->derivative.envelope[n] += share * h[1];
        const double after = 2 * x * chebyshev - before;
        before = chebyshev;
        chebyshev = after;
      }
    }
    to_powers(k->value.envelope);
    to_powers(k->derivative.envelope);
  }
  return k;
}

enum { GROUP = 4 * LANES };
typedef struct { double re[GROUP], im[GROUP]; } values;
typedef struct {
  int count;
  long ranges;   /* of distance, that its points are in */
  double r2[GROUP], log_y[GROUP], y[GROUP];
  values wave;
} group;

INLINE double part_of(const cplx *c, int part, int terms, double x) {
  return rd_polynomial((const double *)c + part, 2, terms, x);
}

INLINE void near_form(const rd_radial *f, int terms, double shrink, const group *g,
                      values *out) {
  EACH_LANE(i, g->count) {
    const double y = g->r2[i] * shrink;
    out->re[i] = part_of(f->logarithmic, 0, terms, y) * g->log_y[i] +
                 part_of(f->regular, 0, terms, y) + f->pole / g->r2[i];
    out->im[i] = part_of(f->logarithmic, 1, terms, y) * g->log_y[i] +
                 part_of(f->regular, 1, terms, y);
  }
}

INLINE void far_wave(const rd_kernel *k, bool damped, group *g) {
  const double r0 = sqrt(k->r0_squared), re = creal(k->omega), im = cimag(k->omega);
  EACH_LANE(i, g->count) {
    const double r = sqrt(g->r2[i]), y = g->y[i] = r0 / r;
    const double size = damped ? sqrt(y) * rd_fast_exp(-im * r) : sqrt(y);
    rd_fast_polar(size, re * r, &g->wave.re[i], &g->wave.im[i]);
  }
}

INLINE void far_form(const rd_radial *f, bool derivative, bool all_far, const group *g,
                     values *out) {
  EACH_LANE(i, g->count) {
    const double y = g->y[i], extra = derivative ? y : 1;
    const double a = part_of(f->envelope, 0, KERNEL_TERMS, 2 * y - 1);
    const double b = part_of(f->envelope, 1, KERNEL_TERMS, 2 * y - 1);
    const double re = extra * (g->wave.re[i] * a - g->wave.im[i] * b);
    const double im = extra * (g->wave.re[i] * b + g->wave.im[i] * a);
    out->re[i] = all_far || y < 1 ? re : out->re[i];
    out->im[i] = all_far || y < 1 ? im : out->im[i];
  }
}

/* one bit each */
enum { CLOSE_RANGE = 1, MIDDLE_RANGE = 2, OUTER_RANGE = 4, FAR_RANGE = 8 };
static const double CLOSE_LIMIT = 0.004, MIDDLE_LIMIT = 0.2;   /* of y; the outer is 1 */
enum { CLOSE_TERMS = 6, MIDDLE_TERMS = 11, OUTER_TERMS = 16 };

INLINE long range_of(double r2, double r0_squared) {
  long range = CLOSE_RANGE;
  if (r2 > CLOSE_LIMIT * r0_squared) range = MIDDLE_RANGE;
  if (r2 > MIDDLE_LIMIT * r0_squared) range = OUTER_RANGE;
  if (r2 > r0_squared) range = FAR_RANGE;
  return range;
}

INLINE void radial(const rd_kernel *k, bool derivative, const group *g, values *out) {
  const rd_radial *const f = derivative ? &k->derivative : &k->value;
  const double shrink = 1 / k->r0_squared;
  if (g->ranges == FAR_RANGE) {
    far_form(f, derivative, true, g, out);
    return;
  }
  if (g->ranges < MIDDLE_RANGE) near_form(f, CLOSE_TERMS, shrink, g, out);
  else if (g->ranges < OUTER_RANGE) near_form(f, MIDDLE_TERMS, shrink, g, out);
  else near_form(f, OUTER_TERMS, shrink, g, out);
  if (g->ranges & FAR_RANGE) far_form(f, derivative, false, g, out);
}

INLINE void measure(const rd_kernel *k, const rd_pair *v, group *g) {
  const double tiny = 1e-150;   /* the square of its reciprocal is still a double */
  const double r0_squared = k->r0_squared, shrink = 1 / r0_squared;
  long ranges[LANES] = {0};
  EACH_LANE(i, g->count) {
    g->r2[i] = v[i].re * v[i].re + (v[i].im * v[i].im + tiny);
    ranges[lane] |= range_of(g->r2[i], r0_squared);
  }
  g->ranges = 0;
  for (int lane = 0; lane < LANES; lane++) g->ranges |= ranges[lane];
  if (g->ranges != FAR_RANGE) {
    EACH_LANE(i, g->count) g->log_y[i] = rd_fast_log(g->r2[i] * shrink);
  }
  if (g->ranges < FAR_RANGE) return;
  if (cimag(k->omega) == 0) far_wave(k, false, g);
  else far_wave(k, true, g);
}

INLINE void one_group(const rd_kernel *k, rd_functional l, int count, const double *weight,
                      rd_pair *v) {
  static const values none = {0};
  group g;
  values value, slope;
  g.count = count;
  measure(k, v, &g);
  if (l.value != 0) radial(k, false, &g, &value);
  if (l.direction != 0) radial(k, true, &g, &slope);
  const values *const u = l.value != 0 ? &value : &none;
  const values *const du = l.direction != 0 ? &slope : &none;
  const double re = creal(l.value), im = cimag(l.value);
  const double n1 = creal(l.direction), n2 = cimag(l.direction);
  EACH_LANE(i, count) {
    /* NOLINTBEGIN(*UndefinedBinaryOperatorResult): count is a multiple of LANES */
    const double along = n1 * v[i].re + n2 * v[i].im;
    v[i].re = weight[i] * (along * du->re[i] + re * u->re[i] - im * u->im[i]);
    v[i].im = weight[i] * (along * du->im[i] + re * u->im[i] + im * u->re[i]);
    /* NOLINTEND(*UndefinedBinaryOperatorResult) */
  }
}

VECTORISED void all_groups(const rd_kernel *k, rd_functional l, int count,
                           const double *weight, rd_pair *v) {
  for (; count > 0; count -= GROUP, v += GROUP, weight += GROUP) {
    const int n = rd_min(count, GROUP), whole = LANES * rd_blocks(n, LANES);
    const bool full = n == whole;
    rd_pair padded[GROUP];
    double padded_weight[GROUP];
    for (int i = 0; !full && i < whole; i++) {
      const int original = i < n ? i : 0;
      padded[i] = v[original];
      padded_weight[i] = weight[original];
    }
    one_group(k, l, whole, full ? weight : padded_weight, full ? v : padded);
    if (!full) memcpy(v, padded, (size_t)n * sizeof *v);
  }
}

void rd_functional_weights(const rd_kernel *k, rd_functional l, int count,
                           const double *weight, cplx *vector) {
  all_groups(k, l, count, weight, (rd_pair *)vector);
}

VECTORISED void phases(int count, rd_pair *z) {
#pragma omp simd
  for (int i = 0; i < count; i++)
    rd_fast_polar(rd_fast_exp(-z[i].im), z[i].re, &z[i].re, &z[i].im);
}

void rd_phases(int count, cplx *z) { phases(count, (rd_pair *)z); }
