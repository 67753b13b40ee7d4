/* Tangled from noweb/engine/sound/signal.nw: edit there. */
/* Filters and spectrograms of sampled signals. */
#include "base/expansion.h"

typedef struct { double step, damping, velocity, position; } section;

static void design_filter(int sections, section *filter, double corner) {
  for (int j = 0; j < sections; j++)
    filter[j] = (section){.step = tan(PI * corner),
                          .damping = 2 * cos(PI * (2 * j + 1) / (4 * sections))};
}

static double filter_sample(int sections, section *filter, double x) {
  for (section *s = filter; s < filter + sections; s++) {
    const double drag = s->damping + s->step;
    x = (x - drag * s->velocity - s->position) / (1 + s->step * drag);
    s->position += 2 * s->step * (s->velocity + s->step * x);
    s->velocity += 2 * s->step * x;
  }
  return x;
}

void rd_high_pass(int count, double *signal, double corner) {
  enum { SECTIONS = 2 };
  if (!signal) return;
  section filter[SECTIONS];
  design_filter(SECTIONS, filter, corner);
  for (int i = 0; i < count; i++) signal[i] = filter_sample(SECTIONS, filter, signal[i]);
}

double rd_energy_above(int count, const double *signal, double pitch) {
  enum { SECTIONS = 8 };
  if (!signal || pitch >= 0.5) return 0;
  section filter[SECTIONS];
  design_filter(SECTIONS, filter, fmax(0, pitch));
  double above = 0, total = 0;
  for (int i = 0; i < count; i++) {
    const double passed = filter_sample(SECTIONS, filter, signal[i]);
    above += passed * passed;
    total += signal[i] * signal[i];
  }
  return total > 0 ? above / total : 0;
}

enum { REACH = 9, RUN = 32 };   /* widths; samples */
static cplx sum_run(int count, const double *signal, double x, double width, double pitch) {
  const double step = 1 / width, narrowing = exp(-step * step);
  cplx sum = 0, weight = exp(-x * x / 2);
  cplx ratio = cexp(-x * step - step * step / 2 - 2 * PI * I * pitch);
  for (int i = 0; i < count; i++) {
    sum += signal[i] * weight;
    weight *= ratio;
    ratio *= narrowing;
  }
  return sum;
}

double rd_spectrum(int count, const double *signal, double centre, double width,
                   double pitch) {
  if (!signal || count <= 0) return 0;
  const int first = (int)fmin(count, fmax(0, ceil(centre - REACH * width)));
  const int last = (int)fmax(-1, fmin(count - 1, floor(centre + REACH * width)));
  cplx sum = 0;
  for (long i = first; i <= last; i += RUN) {
    const double n = (double)(i - first);
    const double turns = fma(pitch, n, -round(pitch * n));   /* less the whole ones */
    sum += cexp(-2 * PI * I * turns) * sum_run(rd_min(RUN, (int)(last - i) + 1), signal + i,
                                               ((double)i - centre) / width, width, pitch);
  }
  return cabs(sum) * sqrt(2 / PI) / width;
}

void rd_add_faded(int count, const double *sound, double *mix) {
  for (int i = 0; sound && mix && i < count; i++) {
    const double fade = sin(PI * fmin(0.5, (count - 1.0 - i) / count));
    mix[i] += fade * fade * sound[i];
  }
}

rd_status rd_convolve(long length, const double *recording, int taps,
                      const double *response, double *out, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, recording);
  RD_NEED(w, response);
  RD_NEED(w, out);
  if (length < 1 || taps < 1 || taps > 100000000)
    rd_fail(w, RD_BAD_INPUT, "a recording needs a sample, and a response from 1 to 1e8");
  rd_convolution(w, length, recording, taps, response, out);
  return rd_end(w, error);
}
