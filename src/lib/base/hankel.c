/* Tangled from noweb/engine/base/hankel.nw: edit there. */
/* Hankel functions: by an integral far from the origin, and by a series near it. */
#include "base/hankel.h"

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
