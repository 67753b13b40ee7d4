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
  }
  return k;
}

enum { LANES = 16 };   /* the points in a group */

/* Sets re + i im to the near form of f, at each squared distance r2. */
INLINE void near_form(const rd_kernel *k, const rd_radial *f, int terms, bool real_omega,
                      const double *r2, double *re, double *im) {
  const double shrink = 1 / k->r0_squared;
#pragma omp simd simdlen(LANES)
  for (int i = 0; i < LANES; i++) {
    const double y = r2[i] * shrink;
    const double log_y = rd_fast_log(y);
    double a_re = 0, a_im = 0, b_re = 0, b_im = 0;
    UNROLL for (int n = terms - 1; n >= 0; n--) {
      a_re = a_re * y + creal(f->logarithmic[n]);
      if (!real_omega) a_im = a_im * y + cimag(f->logarithmic[n]);
      b_re = b_re * y + creal(f->regular[n]);
      b_im = b_im * y + cimag(f->regular[n]);
    }
    re[i] = a_re * log_y + b_re + f->pole / r2[i];
    im[i] = a_im * log_y + b_im;
  }
}

/* Replaces re + i im by the far form of f, wherever r2 is beyond r0 squared. */
INLINE void far_form(const rd_kernel *k, const rd_radial *f, double extra_power,
                     const double *r2, double *re, double *im) {
  const double r0 = sqrt(k->r0_squared);
#pragma omp simd simdlen(LANES)
  for (int i = 0; i < LANES; i++) {
    const double r = sqrt(r2[i]), y = r0 / r;
    const cplx *const c = f->envelope;
    const double two_x = 4 * y - 2;
    rd_pair b1 = {0}, b2 = {0};
    UNROLL for (int n = KERNEL_TERMS - 1; n > 0; n--) {
      const rd_pair b0 = {.re = two_x * b1.re + (creal(c[n]) - b2.re),
                          .im = two_x * b1.im + (cimag(c[n]) - b2.im)};
      b2 = b1;
      b1 = b0;
    }
    const rd_pair sum = {.re = two_x / 2 * b1.re - b2.re + creal(c[0]),
                         .im = two_x / 2 * b1.im - b2.im + cimag(c[0])};
    const rd_pair wave = rd_fast_phase(creal(k->omega) * r, cimag(k->omega) * r);
    const double size = sqrt(y) * (extra_power * y + (1 - extra_power));
    re[i] = r2[i] > k->r0_squared ? size * (wave.re * sum.re - wave.im * sum.im) : re[i];
    im[i] = r2[i] > k->r0_squared ? size * (wave.re * sum.im + wave.im * sum.re) : im[i];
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

/* Does the work of rd_kernel_weights for exactly LANES vectors v. */
INLINE void one_group(const rd_kernel *k, const double *factor, cplx direction,
                      rd_pair *v) {
  const bool derivative = direction != 0;
  const rd_radial *const f = derivative ? &k->derivative : &k->value;
  const double tiny = 1e-150;   /* the square of its reciprocal is still a double */
  const double one_for_value = derivative ? 0 : 1;
  const double r0_squared = k->r0_squared;
  double r2[LANES], multiplier[LANES];
  long ranges = 0;
  #pragma omp simd simdlen(LANES) reduction(| : ranges)
  for (int i = 0; i < LANES; i++) {
    r2[i] = v[i].re * v[i].re + (v[i].im * v[i].im + tiny);
    multiplier[i] = factor[i] * (one_for_value + creal(direction) * v[i].re +
                                 cimag(direction) * v[i].im);
    ranges |= range_of(r2[i], r0_squared);
  }
  double re[LANES] = {0}, im[LANES] = {0};
  if (ranges < MIDDLE_RANGE) {
    near_form(k, f, CLOSE_TERMS, false, r2, re, im);
  } else if (ranges < OUTER_RANGE) {
    near_form(k, f, MIDDLE_TERMS, false, r2, re, im);
  } else if (ranges != FAR_RANGE) {
    if (cimag(k->omega) == 0) near_form(k, f, OUTER_TERMS, true, r2, re, im);
    else near_form(k, f, OUTER_TERMS, false, r2, re, im);
  }
  if (ranges & FAR_RANGE) far_form(k, f, 1 - one_for_value, r2, re, im);
#pragma omp simd simdlen(LANES)
  for (int i = 0; i < LANES; i++)
    v[i] = (rd_pair){.re = re[i] * multiplier[i], .im = im[i] * multiplier[i]};
}

VECTORISED void all_groups(const rd_kernel *k, int count, const double *factor,
                           cplx direction, rd_pair *v) {
  for (; count > 0; count -= LANES, v += LANES, factor += LANES) {
    const bool full = count >= LANES;
    rd_pair padded[LANES];
    double padded_factor[LANES];
    for (int i = 0; !full && i < LANES; i++) {
      const int original = i < count ? i : 0;
      padded[i] = v[original];
      padded_factor[i] = factor[original];
    }
    one_group(k, full ? factor : padded_factor, direction, full ? v : padded);
    if (!full) memcpy(v, padded, (size_t)count * sizeof *v);
  }
}

void rd_kernel_weights(const rd_kernel *k, int count, const double *factor, cplx direction,
                       cplx *weights) {
  all_groups(k, count, factor, direction, (rd_pair *)weights);
}

VECTORISED void phases(int count, rd_pair *z) {
#pragma omp simd
  for (int i = 0; i < count; i++) z[i] = rd_fast_phase(z[i].re, z[i].im);
}

void rd_phases(int count, cplx *z) { phases(count, (rd_pair *)z); }
