/* Tangled from noweb/engine/api/field.nw: edit there. */
/* The steady field of line sources or point sources, to a tolerance. */
#include "api/problem.h"
#include "base/parallel.h"
#include "geometry/locate.h"
#include "sound/transform.h"

typedef struct {
  const rd_plane *plane;
  rd_wave wave;
  rd_targets all, check_points;
  rd_plane_solution solution;   /* of the last attempt */
  cplx *u;                      /* its field at the check points */
  bool near_resonance;          /* in any attempt */
} field_job;

static void attempt_field(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  field_job *const j = job;
  const rd_plane *const plane = j->plane;
  const long values = (long)j->check_points.count * plane->sources.results;
  j->solution = plane->solve(w, plane, j->wave, j->all, accuracy);
  j->near_resonance = j->near_resonance || j->solution.near_resonance;
  j->u = NEW(w, cplx, values);
  plane->evaluate(w, j->solution, j->check_points, j->u);
  memcpy(check, j->u, (size_t)values * sizeof *check);
  rd_blank_solid(plane->profile, j->check_points, plane->sources.results, check);
}

static void add_lines(rd_work *w, field_job *j, double tol, cplx *u) {
  const rd_plane *const plane = j->plane;
  const rd_goal goal = {.tol = tol, .scale = fmax(1, plane->sources.scale),
                        .eps = tol / plane->likely_magnification(plane, j->wave, j->all),
                        .checks = j->check_points.count * plane->sources.results};
  const double like_solving = 1e4;   /* so many targets take about as long */
  const double solved = like_solving / (like_solving + j->all.count);
  const rd_stage whole = w->tracker.stage;
  rd_start_stage(&w->tracker, whole, 0, solved);
  const double reached = rd_refine(w, goal, attempt_field, j);
  rd_require_bounded(w, j->near_resonance, reached, tol);
  rd_start_stage(&w->tracker, whole, solved, 1);
  if (j->check_points.at == j->all.at)
    for (int i = 0; i < goal.checks; i++) u[i] += j->u[i];
  else
    plane->evaluate(w, j->solution, j->all, u);
}

static void add_points(rd_work *w, const rd_problem *p, const field_job *j, cplx *u) {
  const rd_sources *const s = &j->plane->sources;
  const rd_space_problem in_space = {
      .profile = p->profile, .plane = j->plane, .sources = s->count, .source = s->given,
      .space = rd_space_in_periods(w, p->profile, p->space, creal(j->wave.omega))};
  const rd_target_set a = rd_target_set_new(w, &in_space, j->all);
  rd_add_transform(w, &in_space, &a, j->wave, p->tol, fmax(1, s->scale), u);
}

static void restore_unit(const rd_profile *p, rd_targets t, int results, cplx *u) {
  for (int i = 0; i < t.count; i++) {
    const bool solid = rd_locate(p, t.at[i]).solid;
    for (long r = 0; r < results; r++) {
      cplx *const value = u + r * t.count + i;
      *value = solid ? CMPLX(NAN, NAN) : *value / p->period;
    }
  }
}

typedef struct {
  const rd_problem *problem;
  int frequencies, results;
  const double *omega;
  rd_targets all, check_points;
  rd_complex *u;
} sweep;

static void clear_result(rd_work *w, const void *job, int index) {
  const sweep *const s = job;
  (void)w;
  memset(s->u + (long)index * s->all.count, 0, (size_t)s->all.count * sizeof *s->u);
}

static void solve_at(rd_work *w, const void *job, int f) {
  const sweep *const s = job;
  const rd_problem *const p = s->problem;
  rd_complex *const u = s->u + (long)f * s->results * s->all.count;
  const rd_stage whole = w->tracker.stage;
  const int group = rd_source_group(p->profile);
  const double omega = s->omega[f] * p->profile->period;
  const rd_wave wave = {.wavenumber = rd_air_wavenumber(&p->air, omega), .omega = omega};
  rd_name_frequency(w, s->frequencies, s->omega[f]);
  for (int first = 0; first < p->sources; first += group) {
    const void *const mark = rd_mark(w);
    const int end = rd_min(first + group, p->sources);
    rd_start_stage(&w->tracker, whole, 1.0 * first / p->sources, 1.0 * end / p->sources);
    field_job j = {.plane = rd_plane_for(w, p, first, end - first), .wave = wave,
                   .all = s->all, .check_points = s->check_points};
    cplx *const result = (cplx *)u + (p->each ? (long)first * s->all.count : 0);
    if (p->points) add_points(w, p, &j, result);
    else add_lines(w, &j, p->tol, result);
    rd_release(w, mark);
  }
  if (p->points) restore_unit(p->profile, s->all, s->results, (cplx *)u);
  rd_require_field(w, p->profile, s->all, s->results, (cplx *)u);
  if (p->space.across == 0) rd_mark_sources(p->sources, p->source, p->each, s->all, u);
}

rd_status rd_solve_field(const rd_problem *problem, int frequencies, const double *omega,
                         int targets, const rd_point *target, rd_complex *u,
                         rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const p = rd_take_up(w, problem);
  const rd_targets all = rd_targets_new(w, p, targets, target);
  const double highest = rd_highest_of(w, p, frequencies, omega);
  rd_check_sources(w, problem);
  RD_NEED_ARRAY(w, frequencies, u);
  (void)rd_tolerance(w, problem->tol);
  rd_name_frequency(w, frequencies, highest / p->period);
  rd_check_heights(w, problem, highest, &all);
  if (problem->points) (void)rd_space_in_periods(w, p, problem->space, highest);
  rd_name_frequency(w, 0, 0);
  const sweep s = {.problem = problem, .frequencies = frequencies, .omega = omega, .u = u,
                   .results = problem->each ? problem->sources : 1,
                   .all = all, .check_points = rd_check_points(w, p, all)};
  if ((double)frequencies * s.results > 1e9)
    rd_fail(w, RD_BAD_INPUT, "there are over 1e9 pairs of a frequency and a source");
  rd_parallel(w, frequencies * s.results, targets > 1024, clear_result, &s);
  rd_sweep(w, frequencies, solve_at, &s);
  return rd_end(w, error);
}
