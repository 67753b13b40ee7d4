/* Tangled from noweb/engine/flight/power.nw: edit there. */
/* Integrates the flux through a box round the flight, and into its linings. */
#include "flight/power.h"
#include "base/parallel.h"
#include "base/progress.h"
#include "boundary/loss.h"
#include "flight/solution.h"

typedef struct { rd_point corner[4]; double margin; } arch;  /* from the floor, clockwise */

static arch arch_over(const rd_flight *f) {
  const rd_profile *const p = f->profile;
  const cplx first = p->corner[1], last = p->corner[p->count - 2];
  rd_box box = rd_box_round(first, last, 0);
  for (int j = 1; j < p->facets; j++)
    box = rd_box_union(box, rd_box_round(first, p->facet[j].a, 0));
  for (int i = 0; i < f->count; i++)
    box = rd_box_union(box, rd_box_round(first, rd_from(f->source[i].copy[0], 0, 0), 0));
  const double margin = 1 + cabs(box.high - box.low) / 20;
  const double left = creal(box.low) - margin, right = creal(box.high) + margin;
  const double floor = cimag(first) + (creal(first) - left) * tan(p->slope);
  const double landing = cimag(last) + (creal(last) - right) * tan(p->slope);
  const double top = fmax(cimag(box.high) + margin, fmax(floor, landing));
  return (arch){.margin = margin,
                .corner = {rd_unfold(p, CMPLX(left, floor)), rd_unfold(p, CMPLX(left, top)),
                           rd_unfold(p, CMPLX(right, top)),
                           rd_unfold(p, CMPLX(right, landing))}};
}

typedef struct {
  rd_flight flight;
  double omega;
  int results;
  arch arch;
  const rd_flight_solution *solution;
  int part[4];             /* the first stretch of each side of the arch, and their total */
  int stretches;           /* of the linings */
  rd_stretch *stretch;
  double *share;           /* for each task, one for each result */
  rd_budget *budget;
  double *absorbed;
} budgets;

static void absorb_on(rd_work *w, const void *job, int index) {
  const budgets *const b = job;
  const rd_mesh *const m = b->solution->layer.mesh;
  const rd_panel *const s = &b->stretch[index].panel;
  rd_report((double)index / b->stretches);
  for (int i = 0; i < m->rule->count; i++) {
    cplx *const u = NEW(w, cplx, b->results);
    const rd_anchored x = {.corner = m->outline->vertex[s->vertex].at,
                           .offset = rd_panel_point(s, m->rule->x[i])};
    const double weight = rd_panel_speed(s, m->rule->x[i]) * m->rule->weight[i];
    rd_add_flight_at(w, b->solution, x, true, RD_VALUE, u, 1);
    for (int r = 0; r < b->results; r++)
      b->share[(long)index * b->results + r] +=
          b->stretch[index].loss * weight * rd_abs2(u[r]);
  }
}

static void radiate_through(rd_work *w, const void *job, int index) {
  const budgets *const b = job;
  const rd_profile *const p = b->flight.profile;
  const rd_gauss *const g = b->solution->layer.mesh->rule;
  const int side = (index >= b->part[1]) + (index >= b->part[2]);
  const int parts = b->part[side + 1] - b->part[side];
  const rd_point *const end = &b->arch.corner[side];
  const cplx from = CMPLX(end[0].x1, end[0].x2) / p->period;
  const cplx step = (CMPLX(end[1].x1, end[1].x2) / p->period - from) / parts;
  rd_report((double)index / b->part[3]);
  for (int i = 0; i < g->count; i++) {
    cplx *const u = NEW(w, cplx, b->results), *const du = NEW(w, cplx, b->results);
    const rd_anchored x = {.corner = from,
                           .offset = (index - b->part[side] + (1 + g->x[i]) / 2) * step};
    const rd_functional outward = {.direction = I * step};
    rd_add_flight_at(w, b->solution, x, false, RD_VALUE, u, 1);
    rd_add_flight_at(w, b->solution, x, false, outward, du, 1);
    for (int r = 0; r < b->results; r++)
      b->share[(long)index * b->results + r] += g->weight[i] / 2 * rd_cross(u[r], du[r]);
  }
}

/* Returns the sum of the tasks' shares, for each result. */
static const double *integrate(rd_work *w, budgets *b, int tasks, rd_task *task) {
  double *const sum = NEW(w, double, b->results);
  b->share = NEW(w, double, (long)tasks * b->results);
  rd_parallel(w, tasks, true, task, b);
  for (long i = 0; i < (long)tasks * b->results; i++) sum[i % b->results] += b->share[i];
  return sum;
}

static void add_totals(rd_work *w, const budgets *b) {
  const rd_flight *const f = &b->flight;
  for (int i = 0; i < f->count; i++) {
    cplx *const u = NEW(w, cplx, b->results);
    const int r = f->each ? i : 0;
    rd_add_flight_at(w, b->solution, f->source[i].copy[0], false, RD_VALUE, u, 1);
    b->budget[r].total +=
        rd_cross(CMPLX(f->given[i].strength.re, f->given[i].strength.im), u[r]);
  }
}

static void lay_stretches(rd_work *w, budgets *b) {
  const rd_layer *const layer = &b->solution->layer;
  const double longest = b->flight.profile->period *
                         fmin(b->arch.margin, 0.6 * layer->mesh->rule->count / b->omega);
  for (int side = 0; side < 3; side++) {
    const rd_point *const end = &b->arch.corner[side];
    const double length = hypot(end[1].x1 - end[0].x1, end[1].x2 - end[0].x2);
    b->part[side + 1] = b->part[side] + (int)ceil(length / longest);
  }
  b->stretches = rd_lossy_stretches(layer, NULL);
  b->stretch = NEW(w, rd_stretch, b->stretches);
  (void)rd_lossy_stretches(layer, b->stretch);
}

static void attempt(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  budgets *const b = job;
  const double solved = 0.05, radiation_done = 0.2;
  const rd_wave wave = rd_line_wave(b->omega);
  const rd_targets corners = {.count = 4, .at = b->arch.corner};
  const rd_stage whole = rd_present_stage();
  rd_start_stage(whole, 0, solved);
  const rd_mesh *const m = rd_flight_mesh(w, &b->flight, wave, corners, accuracy);
  b->solution = rd_flight_solve(w, &b->flight, m, wave);
  lay_stretches(w, b);
  rd_start_stage(whole, solved, radiation_done);
  const double *const radiated = integrate(w, b, b->part[3], radiate_through);
  rd_start_stage(whole, radiation_done, 1);
  memcpy(b->absorbed, integrate(w, b, b->stretches, absorb_on),
         (size_t)b->results * sizeof(double));
  for (int r = 0; r < b->results; r++)
    b->budget[r] = (rd_budget){.kappa = NAN, .radiated = radiated[r]};
  add_totals(w, b);
  for (long r = 0; r < b->results; r++) {
    check[2 * r] = CMPLX(b->budget[r].total, radiated[r]);
    check[2 * r + 1] = b->absorbed[r];
  }
}

void rd_find_flight_budgets(rd_work *w, const rd_profile *profile, double omega, int count,
                            const rd_source *source, bool each, double tol,
                            rd_budget *budget, double *absorbed) {
  budgets b = {.flight = rd_flight_new(w, profile, count, source, each), .omega = omega,
               .results = each ? count : 1, .budget = budget};
  b.absorbed = absorbed;
  b.arch = arch_over(&b.flight);
  const rd_goal goal = {.tol = tol, .eps = tol, .checks = 2 * b.results,
                        .scale = fmax(1, b.flight.scale * b.flight.scale)};
  double reached = rd_refine(w, goal, attempt, &b);
  for (int r = 0; r < b.results; r++) {
    const double imbalance = fabs(budget[r].total - budget[r].radiated - absorbed[r]);
    reached = fmax(reached, imbalance / fmax(goal.scale, budget[r].total));
  }
  rd_require(w, reached, tol);
}
