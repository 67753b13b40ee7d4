/* Tangled from noweb/engine/periodic/system.nw: edit there. */
/* Arranges the lattice sums as a matrix. */
#include "periodic/translation.h"

/* Each array runs from -P to P. */
static void expand_grazing_orders(const rd_lattice *t, cplx *plus, cplx *minus) {
  cplx power = 1;   /* of -i s */
  for (int n = 0; n <= t->order; n++) {
    plus[n] = power;
    minus[-n] = power;
    plus[-n] = conj(power);
    minus[n] = conj(power);
    power *= -I * t->scale;
  }
}

rd_matrix rd_translation(rd_work *w, const rd_lattice *t, const rd_bloch *b) {
  const int order = t->order, terms = 2 * order + 1;
  const rd_matrix a = rd_zeros(w, terms, terms + GRAZING_ORDERS);
  const cplx *const sum = rd_lattice_sums(w, t, b);
  cplx *const entry = NEW(w, cplx, 4 * order + 1) + 2L * order;   /* from -2P to 2P */
  double *const power = NEW(w, double, terms);                    /* of the scale */
  for (int n = 0; n <= 2 * order; n++) {
    entry[n] = I / 4 * sum[n];
    entry[-n] = rd_sign(n % 2) * entry[n];
    power[n] = n > 0 ? power[n - 1] * t->scale : 1;
  }
  for (int n = -order; n <= order; n++) {
    cplx *const column = rd_column(a, n + order) + order;
    memcpy(column - order, entry + n - order, (size_t)terms * sizeof *column);
    for (int l = -order; t->scale < 1 && l <= order; l++)
      column[l] *= power[abs(l) + abs(n) - abs(l + n)];
  }
  if (t->damped) return a;
  expand_grazing_orders(t, rd_column(a, terms) + order, rd_column(a, terms + 1) + order);
  return a;
}
