/* Tangled from noweb/engine/periodic/local.nw: edit there. */
/* Bessel functions of all orders at once, by Miller's downward recurrence. */
#include "periodic/local.h"

/* The recurrence starts this far out, to forget its start to full precision. */
enum { TRANSITION_WIDTHS = 8, SPARE_STEPS = 8 };

/* Fills y[0..order], and then `next`, with a multiple of the y_n. Returns the factor that
   corrects it. */
static cplx run_downward(cplx z, int order, cplx *y, cplx *next) {
  const double size = sqrt(rd_abs2(z));
  const int start = rd_max(order + 1, (int)(size + TRANSITION_WIDTHS * cbrt(size)));
  const cplx quarter_square = z * z / 4;
  const cplx minus_iz = CMPLX(cimag(z), -creal(z));
  cplx above = 1, here = 1, sum = 1;
  for (int n = start + SPARE_STEPS; n > 0; n--) {
    const cplx below = here - quarter_square * (1.0 / (n * (n + 1.0))) * above;
    sum = below + minus_iz * (0.5 / n) * sum;
    if (n - 1 <= order) y[n - 1] = below;
    else *next = below;
    above = here;
    here = below;
  }
  return cexp(-I * z) / (2 * sum - here);
}

rd_next_waves rd_local_waves(cplx omega, double scale, cplx x, int order, cplx *wave) {
  cplx next = 0;
  const cplx correction = run_downward(omega * sqrt(rd_abs2(x)), order, wave, &next);
  const cplx up = omega / (2 * scale) * x;
  const cplx down = -omega / (2 * scale) * conj(x);
  cplx positive = correction, negative = correction;   /* the factors of y_n */
  wave[0] *= correction;
  for (int n = 1; n <= order; n++) {
    negative *= down * (1.0 / n);
    positive *= up * (1.0 / n);
    wave[-n] = wave[n] * negative;
    wave[n] *= positive;
  }
  negative *= down * (1.0 / (order + 1));
  positive *= up * (1.0 / (order + 1));
  return (rd_next_waves){.below = next * negative, .above = next * positive};
}
