/* Tangled from noweb/engine/boundary/quadrature.nw: edit there. */
/* Builds the rules, by a change of variable that flattens the logarithm. */
#include "boundary/self.h"

enum { POWER = 6, EXTRA_NODES = 4 };
static const double NEAR_PART = 0.25;

/* `reach` is the signed distance to the end of the panel. */
static void add_side(rd_self_rule *r, const rd_gauss *near, const rd_gauss *far,
                     double reach) {
  for (int j = 0; j < near->count; j++, r->count++) {
    const double v = (1 + near->x[j]) / 2;
    r->step[r->count] = reach * NEAR_PART * pow(v, POWER);
    r->weight[r->count] = fabs(r->step[r->count]) * POWER / v * near->weight[j] / 2;
  }
  for (int j = 0; j < far->count; j++, r->count++) {
    r->step[r->count] = reach * (NEAR_PART + (1 - NEAR_PART) * (1 + far->x[j]) / 2);
    r->weight[r->count] = fabs(reach) * (1 - NEAR_PART) * far->weight[j] / 2;
  }
}

const rd_self_rule *rd_self_rules(rd_work *w, const rd_gauss *g) {
  const int p = g->count;
  const rd_gauss *const near = rd_gauss_new(w, p + EXTRA_NODES);
  rd_self_rule *const rule = NEW(w, rd_self_rule, p);
  for (int node = 0; node < p; node++) {
    rd_self_rule *const r = &rule[node];
    for (int side = 0; side < 2; side++) add_side(r, near, g, rd_sign(side) - g->x[node]);
    r->share = NEW(w, double, (long)r->count * p);
    for (int i = 0; i < r->count; i++) {
      cplx share[MAX_NODES];
      rd_interpolate(g, NULL, g->x[node] + r->step[i], share);
      for (int j = 0; j < p; j++) r->share[i * p + j] = creal(share[j]);
    }
  }
  return rule;
}
