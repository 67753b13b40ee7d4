/* Tangled from noweb/engine/sound/descent.nw: edit there. */
/* Sums the plane field along the path of steepest descent. */
#include "sound/descent.h"
#include "sound/modes.h"

typedef struct { double digits, step, a; cplx start; } rule;

static rule rule_for(const rd_hearing *h, cplx omega, double eps) {
  const double margin = 60, least = 2;   /* fitted; the ground and the echoes add errors */
  const double z = fabs(h->tapers.space.across), eta = cimag(omega);
  const double size = h->sound->scene.plane->sources.scale / (4 * PI * hypot(h->gap, z));
  const double digits = fmin(fmax(least, log(margin * size / eps)), -log(FINEST_FIELD));
  const double cosine = z > 0 ? fmin(digits / 2, cabs(omega) * z * z / h->gap) : 0;
  const double a = PI * z / digits, s0 = fmin(sqrt(eta * (4 * creal(omega) + eta)), 1 / a);
  return (rule){.digits = digits, .step = PI * PI / (2 * (digits + cosine)), .a = a,
                .start = s0 * cexp(-I * PI / 4)};
}

static void sample(rd_work *w, const void *job, double x, double eps, cplx *u) {
  const rd_hearing *const h = ((const rd_cross_mode *)job)->hearing;
  const rd_plane *const plane = h->sound->scene.plane;
  const cplx omega = rd_damped(h->sound, x), air = rd_air_wavenumber(&h->sound->air, omega);
  const rule r = rule_for(h, omega, eps);
  const double z = h->tapers.space.across, slowness = rd_slowness(plane->outline, omega);
  const double margin = 1.25;   /* the taper is off the real axis, where it is less exact */
  const rd_tapers taper = {.start = margin * hypot(cabs(air), slowness),
                           .exponent = margin * r.digits};
  for (int n = 0;; n++) {
    const double t = (n + 0.5) * r.step;
    const cplx s = r.start * sinh(t), q = r.a > 0 ? casinh(r.a * s) / r.a : s;
    const cplx square = (air - q) * (air + q), slope = r.start * cosh(t) / ccosh(r.a * q);
    const double fading = cimag(csqrt(square + slowness * slowness)) * h->gap;
    if (fading + cimag(q) * fabs(z) > r.digits || creal(q) > rd_taper_end(&taper, z)) break;
    const cplx factor = r.step / PI * slope * ccos(q * z) * rd_taper(&taper, z, creal(q));
    const rd_wave wave = {.wavenumber = csqrt(square), .omega = omega};
    rd_add_plane_field(w, h, wave, factor, 2 * eps, u);
  }
}

static double weight(const void *job, double x) {
  return rd_spectral_weight(((const rd_cross_mode *)job)->hearing->sound, x);
}

void rd_add_descent(rd_work *w, const rd_hearing *h, rd_interpolant *f) {
  rd_cross_mode *const m = NEW(w, rd_cross_mode, 1);
  rd_function *const function = NEW(w, rd_function, 1);
  m->hearing = h;
  *function = (rd_function){.job = m, .sample = sample, .weight = weight, .lag = h->lag[1]};
  const double highest = h->sound->waveform.highest;
  rd_add_elements(w, f, function, 0, highest, rd_first_elements(h, highest),
                  hypot(h->gap, h->tapers.space.across));
}
