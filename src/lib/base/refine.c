/* Tangled from noweb/lessons/tolerance.nw, noweb/engine/base/refine.nw: edit there. */
/* Estimates the error of a computation by repeating it, and decides how far to go. */
#include "base/refine.h"
#include "base/workspace.h"

static double largest_change(rd_work *w, rd_goal goal, const cplx *old, const cplx *check) {
  double change = 0;
  for (int i = 0; i < goal.checks; i++) {
    rd_require_finite(w, check[i], "a result");
    change = fmax(change, cabs(check[i] - old[i]) / fmax(goal.scale, cabs(check[i])));
  }
  return change;
}

static const double GENTLEST_CUT = 0.125;   /* of eps, from one attempt to the next */
static const double HARSHEST_CUT = 1e-3;

static double next_cut(double error, double tol) {
  return fmax(HARSHEST_CUT, fmin(tol / error / 2, GENTLEST_CUT));
}

static const double ROUNDING_EPS = 1e-16;       /* a smaller eps gains nothing */
static const double FINEST_FIRST_EPS = 1e-15;   /* leaves room for a finer attempt */

double rd_refine(rd_work *w, rd_goal goal, rd_attempt *attempt, void *job) {
  cplx *const old = NEW(w, cplx, goal.checks);
  cplx *const check = NEW(w, cplx, goal.checks);
  rd_accuracy accuracy = {.eps = fmax(goal.eps, FINEST_FIRST_EPS)};
  const void *const mark = rd_mark(w);
  bool old_is_best_possible = false;
  const rd_stage whole = w->tracker.stage;
  double left = 1;   /* of the time */
  for (bool first = true;; first = false) {
    const double left_after = left * (first ? 0.6 : 0.1);
    rd_start_stage(&w->tracker, whole, 1 - left, 1 - left_after);
    left = left_after;
    accuracy.error = INFINITY;
    attempt(w, job, &accuracy, check);
    const double error = largest_change(w, goal, old, check);
    if (first && accuracy.error <= goal.tol) return accuracy.error;
    if (!first && (error <= goal.tol || old_is_best_possible)) return error;

    memcpy(old, check, (size_t)goal.checks * sizeof *old);
    old_is_best_possible = accuracy.eps < ROUNDING_EPS;
    const double foreseen = isfinite(accuracy.error) ? accuracy.error : 0;
    accuracy.eps *= next_cut(first ? foreseen : error, goal.tol);
    rd_release(w, mark);
  }
}

void rd_require(rd_work *w, double reached, double tol) {
  if (!(reached <= tol))
    rd_fail(w, RD_INACCURATE, "reached an error of %.1e, not the tolerance %g: "
            "ask for less", reached, tol);
}

static const double TIGHTEST_TOL = 1e-12, LOOSEST_TOL = 1e-3;

double rd_tolerance(rd_work *w, double tol) {
  if (!(tol >= TIGHTEST_TOL && tol <= LOOSEST_TOL))
    rd_fail(w, RD_BAD_INPUT, "the tolerance must be from 1e-12 to 1e-3, not %g", tol);
  return tol;
}
