/* Tangled from noweb/engine/boundary/wall.nw: edit there. */
/* The hard (Neumann) wall, and the lined (Robin) wall. */
#include "boundary/wall.h"

static cplx power_law(cplx coefficient, double exponent, cplx x, bool causal) {
  if (causal) coefficient = cabs(coefficient) * cexp(I * PI / 2 * exponent);
  return 1 + coefficient * cpow(x, -exponent);
}

static cplx admittance(rd_lining lining, cplx omega, bool causal) {
  if (lining.thickness == 0) return lining.admittance;
  const cplx x = omega * lining.fluidity;
  const cplx impedance = power_law(CMPLX(0.070, 0.107), 0.632, x, causal);
  const cplx inside = omega * power_law(CMPLX(0.109, 0.160), 0.618, x, causal);
  return -I * ctan(inside * lining.thickness) / impedance;
}

cplx rd_robin(rd_lining lining, rd_wave wave) {
  if (rd_is_hard(lining)) return 0;
  if (cimag(wave.omega) > 0 && !wave.is_mode)
    return wave.omega * admittance(lining, wave.omega, true);
  const double loss = creal(admittance(lining, creal(wave.omega), false));
  const double removed = loss < 0 ? loss : wave.loss_removed * loss;
  return wave.omega * (admittance(lining, wave.omega, false) - removed);
}

static bool absorbs(rd_lining lining, double omega) {
  return creal(admittance(lining, omega, false)) > 0;
}

double rd_onset_of_loss(rd_lining lining, double low, double high) {
  if (absorbs(lining, low) || !absorbs(lining, high)) return 0;
  for (int bit = 0; bit < DBL_MANT_DIG; bit++) {
    const double middle = (low + high) / 2;
    if (absorbs(lining, middle)) high = middle;
    else low = middle;
  }
  return high;
}

double rd_springiness(const rd_outline *o, rd_wave wave) {
  double b = 0;
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++)
    b = fmax(b, -cimag(rd_robin(o->vertex[e->start].arm[1].lining, wave)));
  return b;
}

double rd_slowness(const rd_outline *o, rd_wave wave) {
  const double margin = 1.25, b = rd_springiness(o, wave);
  double square = 0;
  for (const rd_vertex *v = o->vertex; b > 0 && v < o->vertex + o->vertices; v++) {
    const double turn = fmax(0, carg(v->arm[1].tangent * conj(v->arm[0].tangent)));
    square = fmax(square, pow(b / cos(turn / 2), 2) + 2 * b / v->clearance);
  }
  return margin * sqrt(square);
}

void rd_functional_weights(const rd_kernel *k, rd_functional l, int count,
                           const double *weight, cplx *vector) {
  if (l.value == 0 || (l.value == 1 && l.direction == 0)) {
    rd_kernel_weights(k, count, weight, l.direction, vector);
    return;
  }
  enum { RUN = 64 };
  for (int first = 0; first < count; first += RUN) {
    const int n = rd_min(RUN, count - first);
    cplx value[RUN], *const result = vector + first;
    memcpy(value, result, (size_t)n * sizeof *value);
    rd_kernel_weights(k, n, weight + first, 0, value);
    if (l.direction == 0) memset(result, 0, (size_t)n * sizeof *result);
    else rd_kernel_weights(k, n, weight + first, l.direction, result);
    for (int i = 0; i < n; i++) result[i] += l.value * value[i];
  }
}
