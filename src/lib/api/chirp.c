/* Tangled from noweb/engine/api/chirp.nw: edit there. */
/* The pitch and signal of the ray model, from the lowest branch of trapped modes. */
#include "api/problem.h"
#include "periodic/branch.h"

static rd_ray ray_with_lag(const rd_branch *branch, int skip, double lag) {
  enum { MAX_STEPS = 100 };      /* enough for bisection alone */
  const double converged = 1e-9;   /* one more step then reaches rounding error */
  double low = 0, high = PI;
  rd_ray r = rd_ray_at(branch, skip, fmin(3, 5 * sqrt(lag)));
  for (int step = 0; step < MAX_STEPS; step++) {
    if (r.lag < lag) low = r.kappa;
    else high = r.kappa;
    const double next = r.kappa - (r.lag - lag) / r.slope;
    if (fabs(next - r.kappa) < converged * r.kappa) return rd_ray_at(branch, skip, next);
    r = rd_ray_at(branch, skip, next > low && next < high ? next : (low + high) / 2);
  }
  return r;
}

static double ray_signal(rd_ray r, double t, double distance) {
  const double phase = r.omega * t - r.kappa * distance;
  const double spreading = sqrt(2 * PI / (t * fabs(r.slope) + 1e-300));
  const double fade = -expm1(-phase * phase / 4);
  const double left = exp(-fmax(r.damping, 0) * t);   /* after what the walls absorb */
  return r.g * r.kappa / r.omega * spreading * cos(phase - PI / 4) * fade * left;
}

static double pitch_error(const rd_branch *branch) {
  enum { LAGS = 64, LEFT_OUT = 2 };
  double worst = 0;
  for (int j = 0; j < LAGS; j++) {
    const double lag = pow((j + 0.5) / LAGS, 2);
    worst = fmax(worst, fabs(ray_with_lag(branch, 0, lag).omega -
                             ray_with_lag(branch, LEFT_OUT, lag).omega));
  }
  return worst / PI;
}

static const rd_branch *branch_for(rd_work *w, const rd_profile *p, double tol) {
  const double noise = 3e-15, finer = 30;
  for (int fits = 0;; fits++) {
    const double eps = fmax(tol / 100 / pow(finer, fits), noise);
    const int nodes = 12 - (int)log(eps) / 2;   /* that a staircase needs */
    const rd_branch *const branch = rd_branch_fit(w, p, nodes, eps);
    const double reached = pitch_error(branch);
    if (reached > tol && eps > noise) continue;
    rd_require(w, reached, tol);
    return branch;
  }
}

rd_status rd_solve_chirp(const rd_problem *problem, double distance, int count,
                         const double *time, double *omega, double *signal,
                         rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const profile = rd_take_up_endless(w, problem);
  RD_NEED_ARRAY(w, count, time);
  RD_NEED_ARRAY(w, count, omega);
  RD_NEED_ARRAY(w, count, signal);
  rd_check_causal(w, profile);
  if (profile->flat)
    rd_fail(w, RD_BAD_INPUT, "a flat floor traps no sound, and has no chirp");
  if (!(distance > 0 && isfinite(distance)))
    rd_fail(w, RD_BAD_INPUT, "the distance must be positive and finite");
  for (int i = 0; i < count; i++)
    if (!isfinite(PI * time[i] / profile->period))
      rd_fail(w, RD_BAD_INPUT, "time %d is not finite, or is too large: %g", i + 1, time[i]);
  const rd_branch *const branch = branch_for(w, profile, rd_tolerance(w, problem->tol));
  if (rd_ray_at(branch, 0, PI).lag < 0.9)
    rd_fail(w, RD_BAD_INPUT, "the lowest branch does not come to rest: give the profile's "
            "shortest period");
  for (int i = 0; i < count; i++) {
    omega[i] = 0;
    signal[i] = 0;
    if (time[i] <= distance) continue;
    const rd_ray r = ray_with_lag(branch, 0, (time[i] - distance) / time[i]);
    omega[i] = r.omega / profile->period;
    signal[i] = ray_signal(r, time[i] / profile->period, distance / profile->period);
    rd_require_finite(w, CMPLX(omega[i], signal[i]), "the chirp");
  }
  return rd_end(w, error);
}
