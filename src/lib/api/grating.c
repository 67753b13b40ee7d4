/* Tangled from noweb/engine/api/grating.nw: edit there. */
/* Plane waves scattered by a periodic surface. */
#include "periodic/grating.h"
#include "api/problem.h"
#include "base/parallel.h"
#include "periodic/scatter.h"

typedef struct { int count; rd_scattered *order; } scattering;
typedef struct {
  const rd_problem *problem;
  int waves;
  const double *omega, *angle;
  scattering *result;
} sweep;

static void solve_wave(rd_work *w, const void *job, int i) {
  const sweep *const s = job;
  const rd_profile *const p = s->problem->profile;
  const double omega = s->omega[i] * p->period;
  scattering *const r = &s->result[i];
  rd_name_frequency(w, s->waves, s->omega[i]);
  r->count = rd_find_orders(w, p, omega, s->angle[i], s->problem->tol, r->order);
  for (rd_scattered *o = r->order; o < r->order + r->count; o++) {
    o->wave = i;
    o->direction = rd_find_direction(omega, s->angle[i], o->order);
  }
}

rd_status rd_solve_grating(const rd_problem *problem, int waves, const double *omega,
                           const double *angle, int *found, rd_scattered **orders,
                           rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const p = rd_take_up_endless(w, problem);
  RD_NEED_ARRAY(w, waves, omega);
  RD_NEED_ARRAY(w, waves, angle);
  RD_NEED(w, found);
  RD_NEED(w, orders);
  (void)rd_tolerance(w, problem->tol);
  if (waves > 5000000) rd_fail(w, RD_BAD_INPUT, "there are over 5e6 waves");
  const sweep s = {.problem = problem, .waves = waves, .omega = omega, .angle = angle,
                   .result = NEW(w, scattering, waves)};
  for (int i = 0; i < waves; i++) {
    s.result[i].order = NEW(w, rd_scattered, rd_most_orders(rd_frequency(w, p, omega[i])));
    rd_check_angle(w, angle[i]);
  }
  rd_sweep(w, waves, solve_wave, &s);
  *found = 0;
  for (int i = 0; i < waves; i++) *found += s.result[i].count;
  *orders = rd_keep(w, *found, sizeof **orders);
  for (int i = 0, n = 0; i < waves; i++)
    for (int k = 0; k < s.result[i].count; k++) (*orders)[n++] = s.result[i].order[k];
  return rd_end(w, error);
}

rd_status rd_solve_scatter(const rd_problem *problem, int count, const double *omega,
                           double ratio, const double *angle, rd_coefficients *result,
                           rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const p = rd_take_up_endless(w, problem);
  const double tol = problem->tol;
  RD_NEED_ARRAY(w, count, omega);
  RD_NEED_ARRAY(w, count, result);
  if (!(tol >= 1e-12 && tol <= 1e-2))
    rd_fail(w, RD_BAD_INPUT, "the tolerance must be from 1e-12 to 1e-2, not %g", tol);
  if (!(ratio >= 1 && ratio <= 10))
    rd_fail(w, RD_BAD_INPUT, "the edges of a band must be in a ratio from 1 to 10, not %g",
            ratio);
  if (angle) rd_check_angle(w, *angle);
  double *const centre = NEW(w, double, count);
  for (int i = 0; i < count; i++) {
    (void)rd_frequency(w, p, omega[i] * sqrt(ratio));
    centre[i] = rd_frequency(w, p, omega[i] / sqrt(ratio)) * sqrt(ratio);
  }
  rd_find_coefficients(w, p, count, centre, ratio, angle, tol, result);
  return rd_end(w, error);
}
