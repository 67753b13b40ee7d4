#include "panel.h"

/* Each `gap` is x - y. It may be the same array as `row`. */
void rd_plain_row(const rd_kernel *k, int count, const cplx *gap,
                  const double *weight, cplx facing, cplx *row) {
  enum { RUN = 128 };
  const double constant = facing == 0;
  for (int first = 0; first < count; first += RUN) {
    const int n = rd_min(RUN, count - first);
    double r2[RUN], factor[RUN];
    for (int j = 0; j < n; j++) {
      r2[j] = rd_norm(gap[first + j]);
      factor[j] = weight[first + j] * (constant + rd_dot(facing, gap[first + j]));
    }
    rd_kernel_at(k, facing != 0, n, r2, row + first);
    for (int j = 0; j < n; j++) row[first + j] *= factor[j];
  }
}
int rd_panel_depth(const rd_mesh *m) { return rd_min(52, 2 - ilogb(m->eps)); }

void rd_panel_row(const rd_mesh *m, const rd_kernel *k, rd_panel s, cplx x,
                  cplx facing, int depth, cplx *row) {
  const int p = m->rule->count;
  const double half = (s.to - s.from) / 2;
  if (depth > 0 && rd_near(&s, x, 3)) {
    cplx fine[2 * MAX_ORDER];
    rd_panel first = s, second = s;
    first.to = second.from = s.from + half;
    rd_panel_row(m, k, first, x, facing, depth - 1, fine);
    rd_panel_row(m, k, second, x, facing, depth - 1, fine + p);
    for (int j = 0; j < p; j++) row[j] = 0;
    for (int i = 0; i < 2 * p; i++)
      for (int j = 0; j < p; j++) row[j] += m->halves[i * p + j] * fine[i];
    return;
  }
  double weight[MAX_ORDER];
  for (int j = 0; j < p; j++) {
    row[j] = x - (s.from + half * (1 + m->rule->x[j])) * s.along;
    weight[j] = half * m->rule->weight[j];
  }
  rd_plain_row(k, p, row, weight, facing, row);
}
