/* Tangled from noweb/engine/flight/power.nw: edit there. */
/* Integrates the flux through a box round the flight, and into its linings. */
#include "flight/power.h"
#include "base/parallel.h"
#include "boundary/layer.h"
#include "boundary/solution.h"

typedef struct { rd_point corner[4]; double margin; } arch;  /* from the floor, clockwise */

static arch arch_over(const rd_plane *f) {
  const rd_profile *const p = f->profile;
  const cplx first = p->corner[1], last = p->corner[p->count - 2];
  rd_box box = rd_box_round(first, last, 0);
  for (int j = 1; j < p->facets; j++)
    box = rd_box_union(box, rd_box_round(first, p->facet[j].a, 0));
  for (int i = 0; i < f->sources.count; i++) {
    const cplx x = rd_from(f->sources.source[i].copy[0], 0, 0);
    box = rd_box_union(box, rd_box_round(first, x, 0));
  }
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
  int results;
  arch arch;
  const rd_solution *solution;
  int part[4];             /* the first stretch of each side of the arch, and their total */
  int stretches;           /* of the linings */
  rd_stretch *stretch;
  double *share;           /* for each task, one for each result */
} budgets;

static void absorb_on(rd_work *w, const void *job, int index) {
  const budgets *const b = job;
  const rd_mesh *const m = b->solution->layer.mesh;
  const rd_panel *const s = &b->stretch[index].panel;
  rd_report(&w->tracker, (double)index / b->stretches);
  for (int i = 0; i < m->rule->count; i++) {
    cplx *const u = NEW(w, cplx, b->results);
    const rd_anchored x = {.corner = m->outline->vertex[s->vertex].at,
                           .offset = rd_panel_point(s, m->rule->x[i])};
    const double weight = rd_panel_speed(s, m->rule->x[i]) * m->rule->weight[i];
    rd_add_solution_at(w, b->solution, x, true, RD_VALUE, u);
    for (int r = 0; r < b->results; r++)
      b->share[(long)index * b->results + r] +=
          b->stretch[index].loss * weight * rd_abs2(u[r]);
  }
}

static void radiate_through(rd_work *w, const void *job, int index) {
  const budgets *const b = job;
  const rd_profile *const p = b->solution->profile;
  const rd_gauss *const g = b->solution->layer.mesh->rule;
  const int side = (index >= b->part[1]) + (index >= b->part[2]);
  const int parts = b->part[side + 1] - b->part[side];
  const rd_point *const end = &b->arch.corner[side];
  const cplx from = CMPLX(end[0].x1, end[0].x2) / p->period;
  const cplx step = (CMPLX(end[1].x1, end[1].x2) / p->period - from) / parts;
  rd_report(&w->tracker, (double)index / b->part[3]);
  for (int i = 0; i < g->count; i++) {
    cplx *const u = NEW(w, cplx, b->results), *const du = NEW(w, cplx, b->results);
    const rd_anchored x = {.corner = from,
                           .offset = (index - b->part[side] + (1 + g->x[i]) / 2) * step};
    const rd_functional outward = {.direction = I * step};
    rd_add_solution_at(w, b->solution, x, false, RD_VALUE, u);
    rd_add_solution_at(w, b->solution, x, false, outward, du);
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

static void lay_stretches(rd_work *w, budgets *b, double omega) {
  const rd_layer *const layer = &b->solution->layer;
  const double longest = b->solution->profile->period *
                         fmin(b->arch.margin, 0.6 * layer->mesh->rule->count / omega);
  for (int side = 0; side < 3; side++) {
    const rd_point *const end = &b->arch.corner[side];
    const double length = hypot(end[1].x1 - end[0].x1, end[1].x2 - end[0].x2);
    b->part[side + 1] = b->part[side] + (int)ceil(length / longest);
  }
  b->stretches = rd_lossy_stretches(layer, NULL);
  b->stretch = NEW(w, rd_stretch, b->stretches);
  (void)rd_lossy_stretches(layer, b->stretch);
}

rd_plane_solution rd_flight_power(rd_work *w, const rd_plane *f, double omega,
                                  rd_accuracy *accuracy, rd_powers *powers) {
  budgets b = {.results = f->sources.results, .arch = arch_over(f)};
  const rd_targets corners = {.count = 4, .at = b.arch.corner};
  const rd_stage whole = w->tracker.stage;
  const double solved = 0.05;
  rd_start_stage(&w->tracker, whole, 0, solved);
  const rd_plane_solution solution = f->solve(w, f, rd_line_wave(omega), corners, accuracy);
  b.solution = solution.data;
  lay_stretches(w, &b, omega);
  const double radiation_done = b.stretches > 0 ? 0.2 : 1;
  rd_start_stage(&w->tracker, whole, solved, radiation_done);
  const double *const radiated = integrate(w, &b, b.part[3], radiate_through);
  rd_start_stage(&w->tracker, whole, radiation_done, 1);
  const double *const absorbed = integrate(w, &b, b.stretches, absorb_on);
  for (int r = 0; r < b.results; r++) {
    powers[r].radiated += radiated[r];
    powers[r].absorbed += absorbed[r];
  }
  return solution;
}
