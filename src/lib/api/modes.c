/* Tangled from noweb/engine/api/modes.nw: edit there. */
/* The dispersion relation of trapped modes, and their shapes. */
#include "periodic/modes.h"
#include "api/problem.h"

static double fold_kappa(rd_work *w, const rd_profile *p, double kappa) {
  const double typing_error = 1e-12, given = kappa * p->period;
  if (!(fabs(given) < 1e4))
    rd_fail(w, RD_BAD_INPUT, "kappa times the period must be below 1e4, not %g", given);
  const double folded = rd_wrap(given);
  if (PI - fabs(folded) < typing_error) return copysign(PI, given);
  return fabs(folded) < typing_error ? 0 : folded;
}

static rd_mode describe(const rd_branches *b, int k, double folded, double period) {
  const double omega = b->kappa - creal(b->s[k] * b->s[k]);
  return (rd_mode){.branch = k + 1, .kappa = folded / period, .omega = omega / period,
                   .velocity = copysign(1, folded) * b->velocity[k] + 0.0,
                   .decay = creal(rd_decay(b->kappa, b->s[k])) / period};
}

rd_status rd_solve_dispersion(const rd_problem *problem, int count, const double *kappa,
                              int *found, rd_mode **modes, double **damping,
                              rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const profile = rd_take_up_endless(w, problem);
  const double tol = problem->tol;
  RD_NEED_ARRAY(w, count, kappa);
  RD_NEED(w, found);
  RD_NEED(w, modes);
  if (count > MAX_WAVENUMBERS)
    rd_fail(w, RD_BAD_INPUT, "there are over %d wavenumbers", MAX_WAVENUMBERS);
  double *const folded = NEW(w, double, count);
  rd_branches *const all = NEW(w, rd_branches, count);
  for (int i = 0; i < count; i++) {
    folded[i] = fold_kappa(w, profile, kappa[i]);
    all[i].kappa = fabs(folded[i]);
  }
  rd_require(w, rd_find_modes(w, profile, count, all, rd_tolerance(w, tol), true), tol);
  *found = 0;
  for (int i = 0; i < count; i++) *found += all[i].count;
  *modes = rd_keep(w, *found, sizeof(rd_mode));
  double *const rate = calloc((size_t)*found + 1, sizeof *rate);
  if (!rate) {
    free(*modes);
    rd_fail(w, RD_FAILED, "out of memory");
  }
  for (int i = 0, n = 0; i < count; i++)
    for (int k = 0; k < all[i].count; k++, n++) {
      (*modes)[n] = describe(&all[i], k, folded[i], profile->period);
      rate[n] = fmax(0, cimag(all[i].s[k] * all[i].s[k])) / profile->period;
    }
  if (damping) *damping = rate;
  else free(rate);
  return rd_end(w, error);
}

rd_status rd_solve_mode(const rd_problem *problem, double kappa, int branch, int targets,
                        const rd_point *target, double *omega, rd_complex *u,
                        rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const profile = rd_take_up_endless(w, problem);
  const double tol = problem->tol;
  RD_NEED(w, omega);
  RD_NEED(w, u);
  const rd_targets all = rd_targets_new(w, profile, targets, target);
  const double folded = fold_kappa(w, profile, kappa);
  const double root_tol = fmax(1e-14, rd_tolerance(w, tol) / 1000);
  rd_branches found = {.kappa = fabs(folded)};
  rd_require(w, rd_find_modes(w, profile, 1, &found, root_tol, false), tol);
  if (branch < 1 || branch > found.count)
    rd_fail(w, RD_BAD_INPUT, "there is no branch %d at this kappa, which has %d", branch,
            found.count);
  const cplx s = found.s[branch - 1];
  rd_bloch b = rd_bloch_below(found.kappa - s * s, s, found.kappa);
  if (folded < 0)
    b = (rd_bloch){.omega = b.omega, .kappa = -b.kappa, .root = {b.root[1], b.root[0]}};
  rd_find_shape(w, profile, b, all, tol, (cplx *)u);
  rd_require_field(w, profile, all, 1, (cplx *)u);
  *omega = creal(b.omega) / profile->period;
  return rd_end(w, error);
}
