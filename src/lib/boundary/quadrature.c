/* Tangled from noweb/lessons/near.nw, noweb/engine/boundary/quadrature.nw: edit there. */
/* Adaptive quadrature on a panel, by halving it toward the target. */
#include "boundary/quadrature.h"

int rd_panel_depth(const rd_mesh *m) { return rd_min(DBL_MANT_DIG - 1, 2 - ilogb(m->eps)); }

void rd_panel_weights(const rd_mesh *m, const rd_kernel *k, rd_panel s, cplx x,
                      rd_functional l, int depth, cplx *weight) {
  const int p = m->rule->count;
  if (depth > 0 && rd_panel_is_near(&s, x, NEAR_RHO)) {
    cplx fine[2 * MAX_ORDER];
    const double middle = s.from + (s.to - s.from) / 2;
    const rd_panel first = rd_panel_part(s, s.from, middle),
                   second = rd_panel_part(s, middle, s.to);
    rd_panel_weights(m, k, first, x, l, depth - 1, fine);
    rd_panel_weights(m, k, second, x, l, depth - 1, fine + p);
    for (int j = 0; j < p; j++) weight[j] = 0;
    for (int i = 0; i < 2 * p; i++)
      for (int j = 0; j < p; j++) weight[j] += m->to_halves[i * p + j] * fine[i];
    return;
  }
  double gauss_weight[MAX_ORDER];
  for (int j = 0; j < p; j++) {
    weight[j] = x - rd_panel_point(&s, m->rule->x[j]);
    gauss_weight[j] = rd_panel_speed(&s, m->rule->x[j]) * m->rule->weight[j];
  }
  rd_functional_weights(k, l, p, gauss_weight, weight);
}

void rd_self_weights(const rd_mesh *m, const rd_kernel *k, const rd_panel *s, int node,
                     rd_functional l, cplx *weight) {
  const int p = m->rule->count;
  const rd_self_rule *const r = &m->self[node];
  const rd_curve *const curve = s->arm->curve;
  const double t = m->rule->x[node], half = (s->to - s->from) / 2;
  const double here = s->arm->parameter + s->sense * rd_panel_place(s, t);
  double length[MOST_SELF_POINTS];
  cplx fine[MOST_SELF_POINTS];
  for (int i = 0; i < r->count; i++) {
    fine[i] =
        curve ? -rd_chord(curve, here, s->sense *half * r->step[i]) : half * r->step[i];
    length[i] = rd_panel_speed(s, t + r->step[i]) * r->weight[i];
  }
  if (!curve) l.direction = 0;
  rd_functional_weights(k, l, r->count, length, fine);
  for (int j = 0; j < p; j++) weight[j] = 0;
  for (int i = 0; i < r->count; i++)
    for (int j = 0; j < p; j++) weight[j] += r->share[i * p + j] * fine[i];
}
