/* Tangled from noweb/engine/periodic/green.nw: edit there. */
/* Sums the Green's function by Rayleigh orders, or by near images and lattice sums. */
#include "periodic/green.h"
#include "base/hankel.h"
#include "periodic/lattice.h"
#include "periodic/local.h"

static cplx by_orders(const rd_bloch *b, double x1, double height, double eps) {
  cplx value = 0;
  for (int rank = rd_order_count(b->omega, height, eps) - 1; rank >= 0; rank--) {
    const rd_order o = rd_order_at(b, rank);
    value += I / (2 * o.k) * cexp(I * (o.kappa * x1 + o.k * height));
  }
  return value;
}

static cplx far_images(rd_work *w, const rd_lattice *t, const rd_bloch *b, cplx x) {
  const int highest = 2 * t->order;
  const cplx *const regular = rd_lattice_sums(w, t, b);
  cplx *const wave = NEW(w, cplx, 2 * highest + 1) + highest;
  (void)rd_local_waves(t->omega, t->scale, x, highest, wave);
  cplx grazing = t->damped ? 0 : csqrt(2 / t->omega);   /* times (-i s)^n */
  cplx value = 0;
  for (int n = 0; n <= highest; n++) {
    const double parity = rd_sign(n % 2);
    const cplx whole = regular[n] + grazing * (1 / b->root[0] + parity / b->root[1]);
    const cplx pair = n > 0 ? wave[n] + parity * wave[-n] : wave[0];
    value += I / 4 * whole * pair;
    grazing *= -I * t->scale;
  }
  return value;
}

static const double LEAST_RADIUS = 0.5;   /* a smaller disc would save no near image */
static const double LEAST_HEIGHT = 1e-4;  /* it takes 100,000 orders */

static cplx by_images(rd_work *w, const rd_bloch *b, cplx x, double eps) {
  const double radius = fmax(LEAST_RADIUS, cabs(x) / 2);
  const int near = rd_near_cells(radius);
  const double fading = cimag(b->omega) * (near + 0.5) - fabs(cimag(b->kappa)) * (near + 1);
  cplx value = 0;
  if (fading < -log(eps)) {
    const rd_lattice t = rd_lattice_new(w, b->omega, cabs(b->omega), radius, eps);
    if (rd_lattice_cancels(&t, b->kappa) && fabs(cimag(x)) >= LEAST_HEIGHT)
      return by_orders(b, creal(x), fabs(cimag(x)), eps);
    value = far_images(w, &t, b, x);
  }
  for (int m = -near; m <= near; m++) {
    const cplx phi = x == m ? I / 4 : rd_phi(b->omega, cabs(x - m));
    value += cexp(I * m * b->kappa) * phi;
  }
  return value;
}

static const double ORDERS_HEIGHT = 1;   /* above it, a dozen evanescent orders suffice */

cplx rd_green(rd_work *w, const rd_bloch *b, cplx x, double eps) {
  const double cell = round(creal(x));
  const double height = fabs(cimag(x));
  const cplx value = height > ORDERS_HEIGHT ? by_orders(b, creal(x) - cell, height, eps)
                                            : by_images(w, b, x - cell, eps);
  return value * cexp(I * b->kappa * cell);
}
