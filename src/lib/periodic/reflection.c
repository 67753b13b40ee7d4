/* Tangled from noweb/engine/periodic/plane-wave.nw: edit there. */
/* Solves for a plane wave, and samples the scattered field. */
#include "periodic/reflection.h"
#include "periodic/evaluate.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"
#include "periodic/system.h"

static const double ON_ANOMALY = 8 * DBL_EPSILON;   /* as a share of omega */

static cplx root_of_detuning(double omega, double half_angle_factor) {
  const double unwrapped = 2 * omega * half_angle_factor * half_angle_factor;
  const double beta = rd_wrap(unwrapped);
  if (unwrapped > PI && fabs(beta) < ON_ANOMALY * omega) return 0;
  return rd_causal_sqrt(beta);
}

rd_bloch rd_plane_wave(double omega, double angle) {
  return (rd_bloch){.omega = omega, .kappa = rd_wrap(omega * cos(angle)),
                    .root = {root_of_detuning(omega, cos(angle / 2)),
                             root_of_detuning(omega, sin(angle / 2))}};
}

rd_reflection rd_reflect(rd_work *w, const rd_plan *plan, double omega, double angle) {
  const rd_bloch b = rd_plane_wave(omega, angle);
  const double k = -omega * sin(angle);
  const double top = plan->profile->top;
  const rd_cell *const c = rd_cell_reduced(w, *plan, rd_line_wave(omega));
  const rd_system s = rd_system_at(w, c, b);
  const rd_matrix f = rd_zeros(w, plan->mesh->nodes, 1);
  rd_add(f, cexp(-I * k * top), rd_data_of_order(w, c, omega * cos(angle), k));
  const int orders = rd_order_count(omega, RD_LEAST_HEADROOM, plan->mesh->eps);
  return (rd_reflection){.cell = c, .bloch = b,
                         .solution = rd_system_solve(w, &s, rd_partial_solution(w, c, f)),
                         .x2 = top + RD_LEAST_HEADROOM, .samples = 2 * orders};
}

cplx rd_reflected_at(rd_work *w, const rd_reflection *r, int j, rd_functional l) {
  const double period = r->cell->plan.profile->period;
  const rd_point x = {.x1 = (double)j / r->samples * period, .x2 = r->x2 * period};
  return rd_bloch_field_below(w, r->cell, r->bloch.kappa, r->solution, x, 0, l).at[0];
}
