/* Tangled from noweb/engine/periodic/field.nw: edit there. */
/* Adds the incident field to that of the layer. */
#include "periodic/field.h"
#include "base/hankel.h"
#include "base/parallel.h"
#include "periodic/above.h"
#include "periodic/below.h"

enum { RUN = 1024 };   /* targets in one task */
typedef struct { const rd_cell *cell; rd_targets targets; rd_matrix u; } incident_job;
typedef struct {
  int first, count;
  const rd_point *at;
  double cell[RUN];   /* of each target that is below the matching height, or else NaN */
} run;

static bool is_in_local_expansion(const rd_cell *c, int source, double target_cell) {
  const rd_sources *const all = &c->plan.sources;
  return fabs(target_cell - all->cell[all->column[source]]) > c->lattice.near &&
         rd_is_below(&c->plan, all->given[source].at);
}

static void add_copy(const incident_job *j, const run *r, int s, int copy) {
  const rd_plan *const plan = &j->cell->plan;
  const rd_point_source *const source = &plan->sources.source[s];
  const rd_point from = plan->sources.given[s].at;
  const cplx from_copy = source->copy[0].offset - source->copy[copy].offset;
  const double shrink = 1 / plan->profile->period;
  cplx *const u = rd_column(j->u, plan->sources.each ? s : 0) + r->first;
  double wanted[RUN];
  cplx phi[RUN];
  for (int i = 0; i < r->count; i++) {
    phi[i] = CMPLX(r->at[i].x1 - from.x1, r->at[i].x2 - from.x2) * shrink + from_copy;
    wanted[i] = phi[i] == 0 || is_in_local_expansion(j->cell, s, r->cell[i]) ? 0 : 1;
    if (phi[i] == 0) u[i] += source->strength * rd_phi_finite(j->cell->lattice.omega);
  }
  rd_kernel_weights(j->cell->layer.kernel, r->count, wanted, 0, phi);
  rd_add(rd_matrix_of(u, r->count, 1), source->strength, rd_matrix_of(phi, r->count, 1));
}

static void add_incident(rd_work *w, const void *job, int index) {
  const incident_job *const j = job;
  const rd_plan *const plan = &j->cell->plan;
  run *const r = NEW(w, run, 1);
  r->first = index * RUN;
  r->count = rd_min(RUN, j->targets.count - r->first);
  r->at = j->targets.at + r->first;
  for (int i = 0; i < r->count; i++) {
    const bool below = rd_is_below(plan, r->at[i]);
    r->cell[i] = below ? rd_cell_of(plan->profile, r->at[i]) : (double)NAN;
  }
  for (int s = 0; s < plan->sources.count; s++)
    for (int copy = 0; copy < plan->sources.source[s].copies; copy++)
      add_copy(j, r, s, copy);
}

double rd_cells_apart(const rd_profile *p, const rd_sources *sources, rd_targets t) {
  const double left = rd_cell_of(p, t.extreme[LEFTMOST]);
  const double right = rd_cell_of(p, t.extreme[RIGHTMOST]);
  double most = 0;
  for (int i = 0; i < sources->columns; i++)
    most = fmax(most, fmax(sources->cell[i] - left, right - sources->cell[i]));
  return most;
}

void rd_add_field(rd_work *w, const rd_scan *scan, rd_targets t, rd_matrix u) {
  const rd_plan *const plan = &scan->cell->plan;
  const double cells = rd_cells_apart(plan->profile, &plan->sources, t);
  const void *const mark = rd_mark(w);
  rd_add_below(w, scan, t, cells, u);
  rd_add_above(w, scan, t, cells, u);
  const incident_job job = {.cell = scan->cell, .targets = t, .u = u};
  rd_parallel(w, rd_blocks(t.count, RUN), true, add_incident, &job);
  rd_release(w, mark);
}
