#include "arithmetic.h"

void rd_high_pass(int count, double *signal, double corner) {
  const double k = tan(PI * corner);
  for (int stage = 0; stage < 2; stage++) {
    const double damping = 2 * cos(PI * (2 * stage + 1) / 8);
    double band = 0, low = 0;
    for (int i = 0; i < count; i++) {
      signal[i] = (signal[i] - (damping + k) * band - low) / (1 + k * (damping + k));
      low += 2 * k * (band + k * signal[i]);
      band += 2 * k * signal[i];
    }
  }
}
double rd_spectrum(int count, const double *signal, double centre, double width,
                   double pitch) {
  const int first = (int)fmin(count, fmax(0, ceil(centre - 5 * width)));
  const int last = (int)fmax(-1, fmin(count - 1, centre + 5 * width));
  const double x = (first - centre) / width, step = 1 / width, narrow = exp(-step * step);
  cplx sum = 0, window = exp(-x * x / 2);
  cplx ratio = cexp(-x * step - step * step / 2 - 2 * PI * I * pitch);
  for (int i = first; i <= last; i++) {
    sum += signal[i] * window;
    window *= ratio;
    ratio *= narrow;
  }
  return cabs(sum) * sqrt(2 / PI) / width;
}
