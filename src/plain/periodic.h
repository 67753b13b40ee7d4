/* Tangled from noweb/method/green.nw: edit there. */
/* The quasiperiodic Green's function of period 1, and one period of the staircase. */
#pragma once
#include "panels.h"

static inline int terms(const Problem *p) { return 20 + (int)p->omega; }

static inline cplx rayleigh(const Problem *p, cplx x, cplx along) {
  cplx sum = 0;
  for (int n = -terms(p) / 2; n <= terms(p) / 2; n++) {
    const cplx k1 = p->kappa + 2 * M_PI * n;
    const cplx k = I * csqrt(-I * (p->omega - k1)) * csqrt(-I * (p->omega + k1));
    const cplx k2 = cimag(x) > 0 ? k : -k;
    const cplx wave = I / (2 * k) * cexp(I * (k1 * creal(x) + k2 * cimag(x)));
    sum += along == VALUE ? wave : I * (k1 * creal(along) + k2 * cimag(along)) * wave;
  }
  return sum;
}

/* Sets the Bloch wavenumber, and the lattice sums that go with it. */
static inline void set_bloch(Problem *p, cplx kappa) {
  const double step = 0.02, first = -35, last = 2.1; /* in log t */
  p->kappa = kappa;
  for (int n = 0; n < terms(p); n++) p->lattice_sum[n] = 0;
  for (int s = -1; s <= 1; s += 2)
    for (int j = 0; first + j * step < last; j++) {
      const double t = exp(first + j * step);
      const cplx zeta = 1 + I * t * t / p->omega;
      const cplx q = cexp(I * (p->omega + s * kappa) - t * t);
      cplx part = 2 * step * t * (1 - I) / M_PI * q * q / (1 - q);
      part /= csqrt(p->omega * (1 + zeta) / 2);
      for (int n = 0; n < terms(p); n++) {
        p->lattice_sum[n] += part * ccos(n * cacos(zeta));
        part *= s > 0 ? -I : I;
      }
    }
}

/* J_n(omega r) exp(i n phi), by ratios where they are safe. */
static inline void local_waves(const Problem *p, cplx x, cplx *wave) {
  const double r = sqrt(dot(x, x)), z = p->omega * r;
  double ratio[MAX_TERMS + 2] = {0}, bessel = 0;
  for (int n = terms(p); n > z; n--) ratio[n] = z / (2 * n - z * ratio[n + 1]);
  cplx phase = 1;
  for (int n = 0; n <= terms(p); n++) {
    bessel = n > z ? bessel * ratio[n] : jn(n, z);
    wave[n] = bessel * phase;
    phase *= r > 0 ? x / r : 0;
  }
}

static inline cplx far_images(const Problem *p, cplx x, cplx along) {
  cplx wave[MAX_TERMS + 1], sum = 0;
  local_waves(p, x, wave);
  for (int n = 0; n < terms(p); n++) {
    const cplx below = n > 0 ? wave[n - 1] : -conj(wave[1]);
    const double slope = p->omega / 2 * (creal(along * below) - dot(along, wave[n + 1]));
    const double term = along == VALUE ? creal(wave[n]) : slope;
    sum += p->lattice_sum[n] * (n > 0 ? 2 * term : term);
  }
  return I / 4 * sum;
}

static inline cplx periodic_green(const Problem *p, cplx x, cplx along) {
  const double cell = round(creal(x)), matching_height = 0.6;
  if (fabs(cimag(x)) > matching_height) return rayleigh(p, x, along);
  const cplx alpha = cexp(I * p->kappa), y = x - cell;
  const cplx near = free_green(p, y + 1, along) / alpha + free_green(p, y, along) +
                    free_green(p, y - 1, along) * alpha;
  return cexp(I * p->kappa * cell) * (near + far_images(p, y, along));
}

static inline Node staircase(int k, double t) {
  const cplx corner[] = {-1, -0.5 - 0.5 * I, 0, 0.5 - 0.5 * I};
  return on_polygon(corner[k], corner[k + 1], corner[k + 2], t);
}

static inline Mesh set_staircase(Problem *p, double omega, int levels) {
  require(omega > 0 && omega <= 20, "OMEGA must be above 0, and at most 20");
  p->omega = omega;
  p->green = p->incident = periodic_green;
  const double longest = 0.14; /* under half a wavelength at the highest omega */
  const Mesh m = {.curve = staircase, .corners = 2, .levels = levels, .longest = longest};
  lay_mesh(p, &m);
  return m;
}
