/* Tangled from noweb/engine/api/field.nw: edit there. */
/* The field of point sources at one frequency, to a tolerance. */
#include "api/field.h"
#include "api/limits.h"
#include "api/solver.h"
#include "base/parallel.h"
#include "base/progress.h"
#include "geometry/profile.h"

typedef struct {
  const rd_profile *profile;
  const rd_plane *plane;
  double omega;
  rd_targets all, probes;
  rd_plane_solution solution;   /* of the last attempt */
  cplx *u;                      /* its field at the probes */
} field_job;

static void attempt_field(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  field_job *const j = job;
  const rd_plane *const plane = j->plane;
  const long values = (long)j->probes.count * plane->results;
  const rd_plane_plan plan = plane->plan(w, plane, j->omega, accuracy);
  const rd_wave wave = {.wavenumber = j->omega, .omega = j->omega};
  j->solution = plane->solve(w, plan, wave, j->all);
  j->u = NEW(w, cplx, values);
  plane->evaluate(w, j->solution, j->probes, j->u);
  memcpy(check, j->u, (size_t)values * sizeof *check);
  rd_blank_solid(j->profile, j->probes, plane->results, check);
}

static void add_field(rd_work *w, field_job *j, double tol, cplx *u) {
  const rd_plane *const plane = j->plane;
  const rd_goal goal = {.tol = tol, .eps = tol / (1 + plane->distance(plane, j->all)),
                        .scale = fmax(1, plane->strength),
                        .checks = j->probes.count * plane->results};
  const double like_solving = 1e4;   /* so many targets take about as long */
  const double solved = like_solving / (like_solving + j->all.count);
  const rd_stage whole = rd_present_stage();
  rd_start_stage(whole, 0, solved);
  const double reached = rd_refine(w, goal, attempt_field, j);
  rd_require_bounded(w, j->solution.near_resonance, reached, tol);
  rd_start_stage(whole, solved, 1);
  if (j->probes.at == j->all.at)
    for (int i = 0; i < goal.checks; i++) u[i] += j->u[i];
  else
    plane->evaluate(w, j->solution, j->all, u);
}

void rd_mark_sources(int sources, const rd_source *source, bool each, rd_targets t,
                     rd_complex *u) {
  for (int i = 0; i < t.count; i++) {
    cplx sum = 0;
    double size = 0;
    for (int s = 0; s < sources; s++) {
      if (t.at[i].x1 != source[s].at.x1 || t.at[i].x2 != source[s].at.x2) continue;
      const cplx strength = CMPLX(source[s].strength.re, source[s].strength.im);
      if (each && strength != 0) u[(long)s * t.count + i].re = INFINITY;
      sum += strength;
      size += rd_abs1(strength);
    }
    if (!each && rd_abs1(sum) > 2 * DBL_EPSILON * size) u[i].re = INFINITY;
  }
}

typedef struct { rd_complex *u; int targets; } results;

static void clear_result(rd_work *w, const void *job, int index) {
  const results *const r = job;
  (void)w;
  memset(r->u + (long)index * r->targets, 0, (size_t)r->targets * sizeof *r->u);
}

rd_status rd_field(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, int targets, const rd_point *target,
                   double tol, rd_complex *u, rd_error *error) {
  RD_BEGIN(w, error);
  const rd_targets all = rd_check_field(w, profile, omega, sources, source, targets,
                                        target);
  RD_NEED(w, u);
  (void)rd_tolerance(w, tol);
  field_job job = {.profile = profile, .omega = rd_frequency(w, profile, omega),
                   .all = all, .probes = rd_probes(w, profile, all)};
  const int columns = each ? sources : 1;
  const bool large = targets > 1024;
  rd_parallel(w, columns, large, clear_result, &(results){.u = u, .targets = targets});
  const rd_stage whole = rd_first_stage();
  for (int first = 0; first < sources; first += rd_source_group(profile)) {
    const void *const mark = rd_mark(w);
    const int count = rd_min(rd_source_group(profile), sources - first);
    rd_start_stage(whole, (double)first / sources, (double)(first + count) / sources);
    job.plane = rd_plane_for(w, profile, count, source + first, each);
    add_field(w, &job, tol, (cplx *)u + (each ? (long)first * targets : 0));
    rd_release(w, mark);
  }
  rd_require_field(w, profile, all, columns, (cplx *)u);
  rd_mark_sources(sources, source, each, all, u);
  return rd_end(w, error);
}

rd_targets rd_check_field(rd_work *w, const rd_profile *profile, double omega, int sources,
                          const rd_source *source, int targets, const rd_point *target) {
  RD_NEED(w, profile);
  const rd_targets all = rd_targets_new(w, profile, targets, target);
  const double scaled = rd_frequency(w, profile, omega);
  rd_check_sources(w, profile, sources, source);
  rd_check_source_heights(w, profile, scaled, sources, source);
  rd_check_target_heights(w, profile, scaled, all);
  return all;
}
