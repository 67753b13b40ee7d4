/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* Copies a Gauss rule, and runs the Legendre recurrence. */
#include "base/legendre.h"
#include "base/gauss.h"

rd_rule rd_rule_of(rd_work *w, int count) {
  const rd_gauss *const g = rd_gauss_new(w, count);
  rd_rule rule = {.count = count};
  memcpy(rule.x, g->x, (size_t)count * sizeof(double));
  memcpy(rule.weight, g->weight, (size_t)count * sizeof(double));
  return rule;
}

void rd_legendre(int count, double x, double *value) {
  value[0] = 1;
  for (int n = 1; n < count; n++)
    value[n] = ((2 * n - 1) * x * value[n - 1] - (n > 1 ? (n - 1) * value[n - 2] : 0)) / n;
}

void rd_series_shares(const rd_rule *rule, int j, double *share) {
  rd_legendre(rule->count, rule->x[j], share);
  for (int n = 0; n < rule->count; n++) share[n] *= (n + 0.5) * rule->weight[j];
}
