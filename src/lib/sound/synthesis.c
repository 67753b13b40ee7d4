/* Tangled from noweb/lessons/pulse.nw, noweb/engine/sound/pulse.nw: edit there. */
/* The spectrum of a pulse, and its complex frequencies. */
#include "sound/synthesis.h"
#include "boundary/plane.h"

static cplx gaussian_spectrum(const rd_waveform *f, cplx omega) {
  return cexp(-omega * omega * f->width * f->width / 2);
}

rd_waveform rd_gaussian(double width, double exponent) {
  const double deviations = sqrt(2 * exponent);
  return (rd_waveform){.spectrum = gaussian_spectrum, .width = width,
                       .reach = deviations * width, .highest = deviations / width};
}

static const double BAND_EDGE = 1.1, BAND_BLUR = 0.04;   /* B and sigma, over the band */

static cplx flat_spectrum(const rd_waveform *f, cplx omega) {
  const cplx z = (omega / f->band - BAND_EDGE) / (BAND_BLUR * sqrt(2));
  const double x = creal(z), negligible = 7;
  if (x < -negligible) return 1;
  double hermite = 1, before = 0;
  cplx sum = 0, power = 1;
  for (int n = 1; n < 16 + 60 * cimag(z); n++) {
    power *= -I * cimag(z) / n;
    sum += hermite * power;
    const double next = 2 * x * hermite - 2 * (n - 1) * before;
    before = hermite;
    hermite = next;
  }
  return erfc(x) / 2 + exp(-x * x) / sqrt(PI) * sum;
}

rd_waveform rd_flat_band(double band, double exponent) {
  const double deviations = sqrt(2 * exponent);
  return (rd_waveform){.spectrum = flat_spectrum, .band = band,
                       .width = sqrt(PI / 2) / (BAND_EDGE * band),
                       .reach = deviations / (BAND_BLUR * band),
                       .highest = (BAND_EDGE + deviations * BAND_BLUR) * band};
}

/* Chooses the complex frequencies for a pulse. */

static const double MOST_TERMS = 2e6;

rd_expansion rd_frequencies_for(rd_work *w, const rd_profile *p, const rd_waveform *f,
                                double span, double tol) {
  const double digits = log(10 / tol);
  const double least = fmax(span + 2 * f->reach, digits / rd_steps_in_period(p));
  const double window = fmax(digits / log(GAIN) * span, least), h = 2 * PI / window;
  const double terms = floor(f->highest / h);
  if (!(f->highest <= rd_highest_omega(p) && terms <= MOST_TERMS))
    rd_fail(w, RD_BAD_INPUT,
            "this needs %.2g frequencies, up to omega d = %.3g (the limits are "
            "%g and %g): use a %s or a shorter duration",
            terms, f->highest, MOST_TERMS, rd_highest_omega(p),
            f->band > 0 ? "lower band" : "greater width");
  return (rd_expansion){.first = CMPLX(h / 2, digits / window), .spacing = h,
                        .terms = (int)terms};
}
