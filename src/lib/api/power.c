/* Tangled from noweb/engine/api/power.nw: edit there. */
/* The power of sources, and where it goes. The total and its parts must balance. */
#include "api/problem.h"
#include "base/parallel.h"

static void add_totals(rd_work *w, const rd_plane *plane, rd_plane_solution solution,
                       rd_powers *powers) {
  const rd_sources *const s = &plane->sources;
  rd_point *const at = NEW(w, rd_point, s->count);
  cplx *const u = NEW(w, cplx, (long)s->count * s->results);
  for (int i = 0; i < s->count; i++) at[i] = s->given[i].at;
  plane->evaluate(w, solution, rd_targets_new(w, plane->profile, s->count, at), u);
  for (int i = 0; i < s->count; i++) {
    const long r = s->each ? i : 0;
    const cplx strength = CMPLX(s->given[i].strength.re, s->given[i].strength.im);
    powers[r].total += rd_cross(strength, u[r * s->count + i]);
  }
}

enum { CHECKS = 3 };   /* complex numbers, for each budget */
typedef struct {
  const rd_plane *plane;
  double omega;
  rd_powers *powers;
  bool near_resonance;   /* in any attempt */
} power_job;

static void attempt_power(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  power_job *const j = job;
  const int results = j->plane->sources.results;
  for (int r = 0; r < results; r++) j->powers[r] = (rd_powers){.kappa = NAN};
  const rd_plane_solution s = j->plane->power(w, j->plane, j->omega, accuracy, j->powers);
  j->near_resonance = j->near_resonance || s.near_resonance;
  add_totals(w, j->plane, s, j->powers);
  for (const rd_powers *b = j->powers; b < j->powers + results; b++, check += CHECKS) {
    check[0] = CMPLX(b->total, b->radiated);
    check[1] = CMPLX(b->left, b->right);
    check[2] = CMPLX(isnan(b->kappa) ? -1 : b->kappa, b->absorbed);
  }
}

static void find_powers(rd_work *w, power_job *j, double tol) {
  const rd_sources *const s = &j->plane->sources;
  const rd_goal goal = {.tol = tol, .eps = tol, .scale = fmax(1, s->scale * s->scale),
                        .checks = CHECKS * s->results};
  double reached = rd_refine(w, goal, attempt_power, j);
  for (rd_powers *b = j->powers; b < j->powers + s->results; b++) {
    b->trapped = b->left + b->right;
    b->kappa /= j->plane->profile->period;
    const double imbalance = fabs(b->total - b->trapped - b->radiated - b->absorbed);
    reached = fmax(reached, imbalance / fmax(goal.scale, b->total));
  }
  rd_require_bounded(w, j->near_resonance, reached, tol);
}

typedef struct {
  const rd_problem *problem;
  int frequencies, group, groups;
  const double *omega;
  rd_powers *powers;
} sweep;

static void solve_group(rd_work *w, const void *job, int index) {
  const sweep *const s = job;
  const rd_problem *const p = s->problem;
  const int f = index / s->groups, first = index % s->groups * s->group;
  rd_name_frequency(w, s->frequencies, s->omega[f]);
  power_job j = {.plane = rd_plane_for(w, p, first, rd_min(s->group, p->sources - first)),
                 .omega = s->omega[f] * p->profile->period,
                 .powers = s->powers + (p->each ? (long)f * p->sources + first : f)};
  find_powers(w, &j, p->tol);
}

rd_status rd_solve_power(const rd_problem *problem, int frequencies, const double *omega,
                         rd_powers *powers, rd_error *error) {
  enum { MAX_TOGETHER = 1000 };   /* each may need a right-hand side at every node */
  RD_BEGIN(w, error);
  const rd_profile *const p = rd_take_up(w, problem);
  RD_NEED_ARRAY(w, frequencies, powers);
  const double highest = rd_highest_of(w, p, frequencies, omega);
  (void)rd_tolerance(w, problem->tol);
  rd_check_sources(w, problem);
  rd_name_frequency(w, frequencies, highest / p->period);
  rd_check_heights(w, problem, highest, NULL);
  rd_name_frequency(w, 0, 0);
  if (problem->points || problem->air.viscosity > 0)
    rd_fail(w, RD_BAD_INPUT, "power is found only for line sources, in ideal air");
  if (!problem->each && problem->sources > MAX_TOGETHER)
    rd_fail(w, RD_BAD_INPUT, "at most %d sources can share a budget", MAX_TOGETHER);
  const int group = problem->each ? rd_source_group(p) : problem->sources;
  const sweep s = {.problem = problem, .frequencies = frequencies, .omega = omega,
                   .group = group, .groups = rd_blocks(problem->sources, group),
                   .powers = powers};
  if ((double)frequencies * s.groups > 1e9)
    rd_fail(w, RD_BAD_INPUT, "there are over 1e9 pairs of a frequency and a source");
  rd_sweep(w, frequencies * s.groups, solve_group, &s);
  return rd_end(w, error);
}
