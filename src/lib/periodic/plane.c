/* Tangled from noweb/engine/periodic/field.nw: edit there. */
/* Offers array scanning through the interface of a plane problem. */
#include "periodic/plane.h"
#include "periodic/above.h"
#include "periodic/field.h"
#include "periodic/patches.h"
#include "periodic/poles.h"

typedef struct {
  const rd_profile *profile;
  const rd_outline *outline;
  rd_sources sources;
} problem;

static double slowness(const rd_plane *plane, cplx omega) {
  const problem *const p = plane->data;
  return rd_slowness(p->outline, rd_line_wave(omega));
}

static double distance(const rd_plane *plane, rd_targets t) {
  const problem *const p = plane->data;
  return rd_cells_apart(p->profile, &p->sources, t);
}

static void admit(rd_work *w, const rd_plane *plane, double highest, rd_accuracy accuracy) {
  const problem *const p = plane->data;
  const void *const mark = rd_mark(w);
  (void)rd_period_mesh(w, p->profile, p->sources, rd_line_wave(highest), &accuracy);
  rd_release(w, mark);
}

static rd_plane_plan make_plan(rd_work *w, const rd_plane *plane, double highest,
                               rd_accuracy *accuracy) {
  const problem *const p = plane->data;
  rd_plan *const plan = NEW(w, rd_plan, 1);
  *plan = rd_plan_new(w, p->profile, p->sources, highest, accuracy);
  return (rd_plane_plan){.data = plan};
}

static const double MOST_DAMPING = 1, MOST_GROWTH = 8;   /* of Im k, and of n times it */

static rd_plane_solution solve(rd_work *w, rd_plane_plan given, rd_wave wave,
                               rd_targets t) {
  const rd_plan *const plan = given.data;
  const double damping = cimag(wave.wavenumber);
  const double cells = rd_cells_apart(plan->profile, &plan->sources, t);
  const bool heavy = damping > MOST_DAMPING || damping * cells > MOST_GROWTH;
  const rd_path path = (heavy ? rd_real_path_for : rd_path_for)(wave.wavenumber);
  rd_scan *const scan = rd_scan_new(w, *plan, wave, path, rd_lowest_above(plan, t));
  if (damping == 0) rd_find_poles(w, scan);
  return (rd_plane_solution){.data = scan, .near_resonance = scan->pinched};
}

static void evaluate(rd_work *w, rd_plane_solution solution, rd_targets t, cplx *u) {
  const rd_scan *const scan = solution.data;
  const rd_sources *const sources = &scan->cell->plan.sources;
  rd_add_field(w, scan, t, rd_matrix_of(u, t.count, sources->each ? sources->count : 1));
}

static const double BARELY_DAMPED = 30;   /* Im k, in units of eps */

static bool one_field(rd_work *w, const rd_plane *plane, rd_wave wave, double eps,
                      rd_targets t, cplx *u) {
  const problem *const p = plane->data;
  const cplx k = wave.wavenumber;
  const double s = slowness(plane, wave.omega);
  const double fading = s > 0 ? fabs(cimag(csqrt(k * k + s * s))) : cimag(k);
  if (rd_patches_will_do(p->profile, fading, eps)) {
    rd_add_patches(w, p->profile, &p->sources, wave, fading, eps, t, u);
    return false;
  }
  const rd_mesh *const m =
      rd_period_mesh(w, p->profile, p->sources, wave, &(rd_accuracy){.eps = eps});
  const rd_plan plan = rd_plan_on(w, p->profile, p->sources, m);
  const bool dies = cimag(k) * (distance(plane, t) + 1) > 1 || cimag(k) > creal(k);
  const bool on_axis = dies || (s > 0 && cimag(k) > 0);
  rd_scan *const scan =
      rd_scan_new(w, plan, wave, (on_axis ? rd_real_path_for : rd_path_for)(k),
                  rd_lowest_above(&plan, t));
  if ((!dies || s > 0) && fading < BARELY_DAMPED * eps) rd_find_poles(w, scan);
  evaluate(w, (rd_plane_solution){.data = scan}, t, u);
  return scan->pinched;
}

const rd_plane *rd_periodic_plane(rd_work *w, const rd_profile *profile, int count,
                                  const rd_source *source, bool each) {
  problem *const p = NEW(w, problem, 1);
  rd_plane *const plane = NEW(w, rd_plane, 1);
  *p = (problem){.profile = profile, .outline = rd_outline_of(w, profile),
                 .sources = rd_sources_new(w, profile, count, source, each)};
  *plane = (rd_plane){.data = p,
                      .results = each ? count : 1,
                      .strength = p->sources.scale,
                      .distance = distance,
                      .slowness = slowness,
                      .admit = admit,
                      .plan = make_plan,
                      .solve = solve,
                      .evaluate = evaluate,
                      .field = one_field};
  return plane;
}
