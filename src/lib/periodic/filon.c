/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* Filon's rule, by the Legendre series of the exponential. */
#include "periodic/filon.h"
#include "base/matrix.h"

/* Sets moment[k] to i^k j_k(a). */
static void moments(cplx a, int count, cplx *moment) {
  const cplx ia = I * a, zeroth = a == 0 ? 1 : csin(a) / a;
  const cplx first = a == 0 ? 0 : (ccos(a) - zeroth) / ia;
  if (cabs(a) > count) {
    moment[0] = zeroth;
    moment[1] = first;
    for (int k = 1; k + 1 < count; k++)
      moment[k + 1] = moment[k - 1] - (2 * k + 1) / ia * moment[k];
    return;
  }
  const int start = 2 * count + 15;   /* far enough out to forget the starting ratio */
  cplx ratio = 0;
  for (int k = start; k > 0; k--) {
    ratio = ia / (2 * k + 1 + ia * ratio);
    if (k < count) moment[k] = ratio;
  }
  moment[0] = cabs(zeroth) >= cabs(first) ? zeroth : first / ratio;
  for (int k = 1; k < count; k++) moment[k] *= moment[k - 1];
}

void rd_filon(const rd_gauss *g, cplx middle, cplx a, cplx *phase) {
  cplx moment[MAX_NODES];
  moments(a, g->count, moment);
  rd_row_times(moment, rd_matrix_of(g->to_series, g->count, g->count), phase);
  const cplx common = cexp(I * middle);
  for (int j = 0; j < g->count; j++) phase[j] *= common * 2 / g->weight[j];
}
