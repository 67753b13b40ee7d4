/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* Evaluates the null solution at a root, to a tolerance. */
#include "periodic/shape.h"
#include "base/parallel.h"
#include "periodic/evaluate.h"
#include "periodic/reduced.h"

typedef struct {
  const rd_profile *profile;
  rd_bloch bloch;
  rd_targets targets;
  rd_system system;     /* of the latest attempt */
  rd_matrix solution;   /* likewise */
  cplx scale;           /* its field at the corner where that is largest */
  cplx *u;
} shape;

static void shape_at(rd_work *w, const void *job, int i) {
  const shape *const s = job;
  s->u[i] = rd_bloch_field(w, &s->system, s->solution, s->targets.at[i], 0) / s->scale;
}

static void attempt_shape(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  const double clearly = 1.001;
  shape *const s = job;
  const rd_profile *const p = s->profile;
  const rd_plan plan = rd_plan_new(w, p, (rd_sources){0}, cabs(s->bloch.omega), accuracy);
  rd_wave wave = rd_line_wave(s->bloch.omega);
  wave.is_mode = true;
  s->system = rd_system_at(w, rd_cell_reduced(w, plan, wave), s->bloch);
  s->solution = rd_null_solution(w, &s->system);
  s->scale = 0;
  enum { MOST_TRIED = 200 };
  for (int k = 0; k < p->facets; k += rd_blocks(p->facets, MOST_TRIED)) {
    const cplx u =
        rd_bloch_field(w, &s->system, s->solution, rd_unfold(p, p->facet[k].a), 0);
    if (cabs(u) > clearly * cabs(s->scale)) s->scale = u;
  }
  s->u = check;
  rd_parallel(w, s->targets.count, false, shape_at, s);
  rd_blank_solid(p, s->targets, 1, check);
}

void rd_find_shape(rd_work *w, const rd_profile *profile, rd_bloch b, rd_targets all,
                   double tol, cplx *u) {
  shape s = {.profile = profile, .bloch = b, .targets = rd_probes(w, profile, all)};
  const rd_goal goal = {.tol = tol, .eps = tol, .scale = 1, .checks = s.targets.count};
  rd_require(w, rd_refine(w, goal, attempt_shape, &s), tol);
  s.targets = all;
  s.u = u;
  rd_parallel(w, all.count, true, shape_at, &s);
}
