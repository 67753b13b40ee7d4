/* Tangled from noweb/engine/periodic/diagonal.nw: edit there. */
/* Applies the translation matrix as a product of plane waves. */
#include "periodic/diagonal.h"

void rd_add_plane_waves(rd_work *w, rd_cell *c) {
  const int order = c->lattice.order, angles = 4 * order + 1;
  const bool moderate = 2 * order < creal(c->lattice.omega) * (c->lattice.near + 1);
  if (!moderate || c->terms < 1.5 * c->rank) return;   /* they would break even at 1 */
  c->fourier = rd_zeros(w, angles, c->terms);
  for (int n = -order; n <= order; n++)
    for (int j = 0; j < angles; j++)
      rd_column(c->fourier, n + order)[j] = -2 * PI * (n * j % angles) / angles;
  rd_phases(angles * c->terms, c->fourier.at);
  c->waves_in = rd_product(w, c->local, rd_transpose(c->fourier));
  c->waves_out = rd_product(w, c->fourier, rd_rows(c->basis.outgoing, 0, c->terms));
}

void rd_subtract_far_cells(rd_work *w, const rd_cell *c, rd_matrix translation,
                           rd_matrix matrix) {
  const int angles = c->fourier.rows, last = c->terms - 1;
  const rd_matrix ends = rd_zeros(w, c->terms, 2), scaled = rd_zeros(w, c->rank, angles);
  for (int l = 0; l <= last; l++) {
    rd_column(ends, 0)[l] = conj(rd_column(translation, 0)[l]);
    rd_column(ends, 1)[l] = l > 0 ? conj(rd_column(translation, last)[l]) : 0;
  }
  const rd_matrix sums = rd_product(w, c->fourier, ends);
  for (int j = 0; j < angles; j++) {
    const cplx weight = conj(rd_column(c->fourier, 0)[j] * rd_column(sums, 0)[j] +
                             rd_column(c->fourier, last)[j] * rd_column(sums, 1)[j]);
    rd_add(rd_columns(scaled, j, 1), weight / angles, rd_columns(c->waves_in, j, 1));
  }
  rd_add_product(matrix, -1, scaled, c->waves_out);
}
