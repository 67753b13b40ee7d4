/* Tangled from noweb/engine/sound/modes.nw, noweb/engine/sound/descent.nw: edit there. */
/* Lists the wavenumbers across the steps that can be heard, and samples their fields. */
#include "sound/modes.h"

static double frequency_at(double q, double x) {
  return x >= 0 ? hypot(q, x) : q * cos(x / q);
}

static void sample(rd_work *w, const void *job, double x, double eps, cplx *u) {
  const rd_cross_mode *const m = job;
  const cplx omega = rd_damped(m->hearing->sound, frequency_at(m->q, x));
  const cplx air = rd_air_wavenumber(&m->hearing->sound->air, omega);
  const cplx k = m->q > 0 ? csqrt((air - m->q) * (air + m->q)) : air;
  rd_add_plane_field(w, m->hearing, (rd_wave){.wavenumber = k, .omega = omega},
                     m->amplitude, eps, u);
}

static double weight(const void *job, double x) {
  const rd_cross_mode *const m = job;
  const rd_sound *const s = m->hearing->sound;
  const double slope = sqrt(x * x + m->q * cimag(rd_damped(s, 0))) / hypot(x, m->q);
  return rd_spectral_weight(s, frequency_at(m->q, x)) * slope;
}

static void add_mode(rd_work *w, const rd_hearing *h, double q, double amplitude,
                     rd_interpolant *f) {
  rd_cross_mode *const m = NEW(w, rd_cross_mode, 1);
  rd_function *const function = NEW(w, rd_function, 2);
  *m = (rd_cross_mode){.hearing = h, .q = q, .amplitude = amplitude};
  function[0] = function[1] = (rd_function){.job = m, .sample = sample, .weight = weight};
  function[1].lag = h->lag[0];   /* where the mode travels */
  const double top = rd_mode_place(q, h->sound->waveform.highest);
  const double unheard = hypot(h->wave_bound, h->tapers.exponent / h->gap);
  const double bottom = -q * asin(fmin(1, unheard / q));
  if (bottom < fmin(0, top)) rd_add_elements(w, f, function, bottom, fmin(0, top), 1, -1);
  if (top > 0)
    rd_add_elements(w, f, function + 1, 0, top, rd_first_elements(h, top), h->gap);
}

static void add_near_images(rd_work *w, const rd_hearing *h, double end,
                            rd_interpolant *f) {
  const double growth = 3, last_pole = hypot(h->sound->waveform.highest, h->wave_bound);
  const int nodes = (int)(0.6 * h->tapers.exponent) + 1;
  const rd_gauss *const rule = rd_gauss_new(w, rd_min(nodes, MAX_NODES));
  for (double from = h->tapers.start; from < end;) {
    const double to = fmin(end, fmax(1.5 * from, last_pole + growth * (from - last_pole)));
    cplx amplitude[MAX_NODES];
    rd_transform_weights(w, &h->tapers, rule, from, to, amplitude);
    for (int j = 0; j < rule->count; j++)
      add_mode(w, h, from + (to - from) * (1 + rule->x[j]) / 2, creal(amplitude[j]), f);
    from = to;
  }
}

void rd_add_cross_modes(rd_work *w, const rd_hearing *h, rd_interpolant *f) {
  const rd_tapers *const t = &h->tapers;
  if (!t->space.walls) {
    add_mode(w, h, 0, 1, f);
    return;
  }
  const double width = t->space.left + t->space.right;
  const double last_pole = hypot(h->sound->waveform.highest, h->wave_bound);
  const double unheard = hypot(last_pole, t->exponent / h->gap);
  const double modes = fmin(unheard, rd_taper_end(t, width)) * width / PI, most = 3e4;
  if (modes * rd_first_elements(h, h->sound->waveform.highest) > most)
    rd_fail(w, RD_BAD_INPUT, "a stairwell this wide has %.0f cross modes, which is too "
            "many for lined steps: use a %s, or a shorter duration", modes,
            h->sound->waveform.band > 0 ? "lower band" : "greater width of pulse");
  for (int m = 0; m < modes; m++) {
    const double q = m * PI / width, amplitude = rd_mode_amplitude(t, q);
    if (amplitude != 0) add_mode(w, h, q, amplitude, f);
  }
  add_near_images(w, h, fmin(unheard, rd_taper_end(t, t->space.across)), f);
}

/* Sums the plane field along the path of steepest descent. */

typedef struct { double digits, step, a; cplx start; } rule;

static rule rule_for(const rd_hearing *h, cplx omega, double eps) {
  const double margin = 60, least = 2;   /* fitted; the ground and the echoes add errors */
  const double z = fabs(h->tapers.space.across), eta = cimag(omega);
  const double size = h->sound->problem.plane->sources.scale / (4 * PI * hypot(h->gap, z));
  const double digits = fmin(fmax(least, log(margin * size / eps)), -log(FINEST_FIELD));
  const double cosine = z > 0 ? fmin(digits / 2, cabs(omega) * z * z / h->gap) : 0;
  const double a = PI * z / digits, s0 = fmin(sqrt(eta * (4 * creal(omega) + eta)), 1 / a);
  return (rule){.digits = digits, .step = PI * PI / (2 * (digits + cosine)), .a = a,
                .start = s0 * cexp(-I * PI / 4)};
}

static void sample_descent(rd_work *w, const void *job, double x, double eps, cplx *u) {
  const rd_hearing *const h = ((const rd_cross_mode *)job)->hearing;
  const rd_plane *const plane = h->sound->problem.plane;
  const cplx omega = rd_damped(h->sound, x), air = rd_air_wavenumber(&h->sound->air, omega);
  const rule r = rule_for(h, omega, eps);
  const double z = h->tapers.space.across;
  const double wave_bound = rd_surface_wave_bound(plane->outline, omega);
  const double margin = 1.25;   /* the taper is off the real axis, where it is less exact */
  const rd_tapers taper = {.start = margin * hypot(cabs(air), wave_bound),
                           .exponent = margin * r.digits};
  for (int n = 0;; n++) {
    const double t = (n + 0.5) * r.step;
    const cplx s = r.start * sinh(t), q = r.a > 0 ? casinh(r.a * s) / r.a : s;
    const cplx square = (air - q) * (air + q), slope = r.start * cosh(t) / ccosh(r.a * q);
    const double fading = cimag(csqrt(square + wave_bound * wave_bound)) * h->gap;
    if (fading + cimag(q) * fabs(z) > r.digits || creal(q) > rd_taper_end(&taper, z)) break;
    const cplx factor = r.step / PI * slope * ccos(q * z) * rd_taper(&taper, z, creal(q));
    const rd_wave wave = {.wavenumber = csqrt(square), .omega = omega};
    rd_add_plane_field(w, h, wave, factor, 2 * eps, u);
  }
}

static double descent_weight(const void *job, double x) {
  return rd_spectral_weight(((const rd_cross_mode *)job)->hearing->sound, x);
}

void rd_add_descent(rd_work *w, const rd_hearing *h, rd_interpolant *f) {
  rd_cross_mode *const m = NEW(w, rd_cross_mode, 1);
  rd_function *const function = NEW(w, rd_function, 1);
  m->hearing = h;
  *function = (rd_function){.job = m, .sample = sample_descent, .weight = descent_weight,
                            .lag = h->lag[1]};
  const double highest = h->sound->waveform.highest;
  rd_add_elements(w, f, function, 0, highest, rd_first_elements(h, highest),
                  hypot(h->gap, h->tapers.space.across));
}
