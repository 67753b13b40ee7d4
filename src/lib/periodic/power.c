/* Tangled from noweb/engine/periodic/balance.nw: edit there. */
/* Computes each part of a power budget, and requires that they balance. */
#include "periodic/power.h"
#include "boundary/plane.h"
#include "periodic/absorbed.h"
#include "periodic/field.h"
#include "periodic/poles.h"
#include "periodic/radiated.h"
#include "periodic/trapped.h"

static void add_total(rd_work *w, const rd_scan *scan, rd_budget *budget) {
  const rd_plan *const plan = &scan->cell->plan;
  const rd_sources *const all = &plan->sources;
  rd_point *const at = NEW(w, rd_point, all->count);
  for (int s = 0; s < all->count; s++) at[s] = all->given[s].at;
  const rd_matrix u = rd_zeros(w, all->count, all->each ? all->count : 1);
  rd_add_field(w, scan, rd_targets_new(w, plan->profile, all->count, at), u);
  for (int s = 0; s < all->count; s++) {
    const int r = all->each ? s : 0;
    const cplx strength = CMPLX(all->given[s].strength.re, all->given[s].strength.im);
    budget[r].total += rd_cross(strength, rd_column(u, r)[s]);
  }
}

enum { CHECKS = 3 };   /* complex numbers, for each budget */
typedef struct {
  const rd_profile *profile;
  double omega;
  rd_sources sources;
  int results;
  rd_budget *budget;
  double *absorbed;
  bool pinched;   /* in the last attempt */
} power_job;

static void attempt_power(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  power_job *const j = job;
  const rd_plan plan = rd_plan_new(w, j->profile, j->sources, j->omega, accuracy);
  rd_scan *const scan = rd_scan_new(w, plan, rd_line_wave(j->omega), rd_path_for(j->omega),
                                    plan.matching_height);
  rd_find_poles(w, scan);
  j->pinched = scan->pinched;
  for (int r = 0; r < j->results; r++) j->budget[r] = (rd_budget){.kappa = NAN};
  add_total(w, scan, j->budget);
  rd_add_trapped(w, scan, j->budget);
  rd_add_radiated(w, scan, j->budget);
  rd_find_absorbed(w, scan, j->absorbed);
  for (const rd_budget *b = j->budget; b < j->budget + j->results; b++, check += CHECKS) {
    check[0] = CMPLX(b->total, b->radiated);
    check[1] = CMPLX(b->left, b->right);
    check[2] = CMPLX(isnan(b->kappa) ? -1 : b->kappa, j->absorbed[b - j->budget]);
  }
}

void rd_find_budgets(rd_work *w, const rd_profile *profile, double omega, int count,
                     const rd_source *source, bool each, double tol, rd_budget *budget,
                     double *absorbed) {
  const double depth = profile->top - profile->bottom;
  const double to_see_pole =
      depth == 0 || !rd_conserves_energy(profile) ? 1 : 1e-4 * omega * depth * depth;
  power_job j = {.profile = profile, .omega = omega, .results = each ? count : 1,
                 .sources = rd_sources_new(w, profile, count, source, each),
                 .budget = budget};
  j.absorbed = absorbed;
  const rd_goal goal = {.tol = tol, .eps = fmin(tol, to_see_pole),
                        .scale = fmax(1, j.sources.scale * j.sources.scale),
                        .checks = CHECKS * j.results};
  double reached = rd_refine(w, goal, attempt_power, &j);
  for (rd_budget *b = budget; b < budget + j.results; b++) {
    b->trapped = b->left + b->right;
    b->kappa /= profile->period;
    const double imbalance =
        fabs(b->total - b->trapped - b->radiated - absorbed[b - budget]);
    reached = fmax(reached, imbalance / fmax(goal.scale, b->total));
  }
  rd_require_bounded(w, j.pinched, reached, tol);
}
