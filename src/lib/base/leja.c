/* Tangled from noweb/engine/base/leja.nw: edit there. */
/* Leja nodes, and the Lagrange basis in barycentric form. */
#include "base/leja.h"
#include "base/kernel.h"

static double per_length(const rd_axis *a) { return 4 / (a->high - a->low); }

void rd_add_node(rd_axis *a, double x) {
  double product = 1;
  for (int i = 0; i < a->count; i++) {
    const double apart = (x - a->node[i]) * per_length(a);
    a->barycentric[i] /= -apart;
    product *= apart;
  }
  a->node[a->count] = x;
  a->barycentric[a->count++] = 1 / product;
}

double rd_leja_point(const rd_axis *a, double (*weight)(const void *job, double x),
                     const void *job) {
  enum { PLACES = 6 * AXIS_NODES };
  double best = a->low, largest = -1;
  for (int n = 0; n < PLACES; n++) {
    const double x = a->low + (a->high - a->low) * pow(sin(PI / 2 * (n + 0.5) / PLACES), 2);
    double size = weight(job, x);
    for (int i = 0; i < a->count; i++) size *= fabs(x - a->node[i]) * per_length(a);
    if (size <= largest) continue;
    largest = size;
    best = x;
  }
  return best;
}

VECTORISED void add_moments(const rd_axis *a, int points, const double *x,
                            const cplx *factor, const cplx *phase, cplx *moment) {
  const double scale = per_length(a), tiny = 1e-100;
  double re[MOST_POINTS], im[MOST_POINTS], pi[MOST_POINTS];
  for (int n = 0; n < points; n++) pi[n] = 1;
  for (int i = 0; i < a->count; i++)
    for (int n = 0; n < points; n++) pi[n] *= (x[n] - a->node[i]) * scale + tiny;
  for (int n = 0; n < points; n++) {
    re[n] = pi[n] * creal(factor[n] * phase[n]);
    im[n] = pi[n] * cimag(factor[n] * phase[n]);
  }
  for (int i = 0; i < a->count; i++) {
    double sum_re = 0, sum_im = 0;
#pragma omp simd reduction(+ : sum_re, sum_im)
    for (int n = 0; n < points; n++) {
      const double share = 1 / ((x[n] - a->node[i]) * scale + tiny);
      sum_re += share * re[n];
      sum_im += share * im[n];
    }
    moment[i] += a->barycentric[i] * phase[points + i] * CMPLX(sum_re, sum_im);
  }
}

void rd_add_basis(const rd_axis *a, int points, const double *x, const cplx *factor,
                  cplx *moment) {
  cplx phase[MOST_POINTS + AXIS_NODES];
  for (int n = 0; n < points; n++) phase[n] = a->delay * (x[n] - a->low);
  for (int i = 0; i < a->count; i++) phase[points + i] = a->delay * (a->low - a->node[i]);
  rd_phases(points + a->count, phase);
  add_moments(a, points, x, factor, phase, moment);
}
