/* Tangled from noweb/engine/sound/pulse.nw: edit there. */
/* The Gaussian pulse. */
#include "sound/waveform.h"

static cplx gaussian_spectrum(const rd_waveform *f, cplx omega) {
  return cexp(-omega * omega * f->width * f->width / 2);
}

rd_waveform rd_gaussian(double width, double exponent) {
  const double deviations = sqrt(2 * exponent);
  return (rd_waveform){.spectrum = gaussian_spectrum, .width = width,
                       .reach = deviations * width, .highest = deviations / width};
}
