/* Tangled from noweb/engine/api/studies.nw: edit there. */
/* Calls that show the method at work. */
#include "api/problem.h"
#include "base/kernel.h"
#include "base/parallel.h"
#include "boundary/mesher.h"
#include "periodic/grating.h"
#include "periodic/row.h"

static const double DEEPEST = 4;   /* Im kappa; neighbouring sources then differ by e^4 */
enum { MAX_KAPPAS = 5000000 };     /* times the check points, this must fit an int */

static void check_kappas(rd_work *w, double period, int count, const rd_complex *kappa) {
  RD_NEED_ARRAY(w, count, kappa);
  if (count > MAX_KAPPAS) rd_fail(w, RD_BAD_INPUT, "there are over 5e6 wavenumbers");
  for (int k = 0; k < count; k++)
    if (!(fabs(kappa[k].im) * period <= DEEPEST && fabs(kappa[k].re) * period < 1e4))
      rd_fail(w, RD_BAD_INPUT, "kappa times the period must be below 1e4, and its "
              "imaginary part at most %g", DEEPEST);
}

rd_status rd_study_row(const rd_problem *problem, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, rd_complex *u, rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const profile = rd_take_up_endless(w, problem);
  const rd_problem one = {.profile = profile, .sources = 1,
                          .source = &(rd_source){.at = source}};
  const rd_targets all = rd_targets_new(w, profile, targets, target);
  check_kappas(w, profile->period, count, kappa);
  RD_NEED_ARRAY(w, count, u);
  if (free_air) rd_admit_point(w, profile, source, "source");
  else rd_check_sources(w, &one);
  rd_find_row_field(w, profile, free_air, rd_frequency(w, profile, omega), source, count,
                    (const cplx *)kappa, all, rd_tolerance(w, problem->tol), (cplx *)u);
  for (int t = 0; t < targets; t++) {
    const double along = (target[t].x1 - source.x1) / profile->period;
    if (target[t].x2 != source.x2 || along != round(along)) continue;
    for (int k = 0; k < count; k++) u[(long)k * targets + t].re = INFINITY;
  }
  return rd_end(w, error);
}

rd_status rd_study_scan(const rd_problem *problem, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const profile = rd_take_up_endless(w, problem);
  RD_NEED(w, miss);
  const double scaled = rd_frequency(w, profile, omega);
  const double a = copysign(amplitude * profile->period, sin(scaled));
  const cplx x = CMPLX(gap.x1, gap.x2) / profile->period;
  if (!(fabs(a) <= DEEPEST) || nodes < 1 || !(cabs(x) > 0 && cabs(x) < MAX_PERIODS))
    rd_fail(w, RD_BAD_INPUT, "scanning needs a node, a target apart from the source, "
            "and an amplitude of at most %g over the period", DEEPEST);
  *miss = cabs(rd_scan_free_field(w, scaled, x, a, nodes) - rd_phi(scaled, cabs(x)));
  if (!isfinite(*miss))
    rd_fail(w, RD_BAD_INPUT, fabs(a) * cabs(x) > log(DBL_MAX) / 2
            ? "the integrand overflows: use a nearer target or a smaller amplitude"
            : "a node lies on a Wood anomaly: change the amplitude or the nodes");
  return rd_end(w, error);
}

typedef struct {
  const rd_profile *profile;
  double omega, angle;
  const rd_grading *grading;
  int *unknowns;
  double *flux;
} flux_job;

static void find_flux(rd_work *w, const void *job, int i) {
  const flux_job *const j = job;
  j->flux[i] =
      rd_net_flux(w, j->profile, j->omega, j->angle, j->grading[i], &j->unknowns[i]);
  rd_require_finite(w, j->flux[i], "the flux");
}

rd_status rd_study_flux(const rd_problem *problem, double omega, double angle, int count,
                        const rd_grading *grading, int *unknowns, double *flux,
                        rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const p = rd_take_up_endless(w, problem);
  RD_NEED_ARRAY(w, count, grading);
  RD_NEED_ARRAY(w, count, unknowns);
  RD_NEED_ARRAY(w, count, flux);
  const flux_job job = {p, rd_frequency(w, p, omega), angle, grading, unknowns, flux};
  rd_check_angle(w, angle);
  for (int i = 0; i < count; i++) {
    const void *const mark = rd_mark(w);
    unknowns[i] = rd_mesh_graded(w, rd_outline_of(w, p), grading[i])->nodes;
    flux[i] = NAN;
    rd_release(w, mark);
  }
  rd_sweep(w, count, find_flux, &job);
  return rd_end(w, error);
}

rd_status rd_study_mesh(const rd_problem *problem, const rd_grading *grading, double omega,
                        int *count, rd_node **nodes, rd_error *error) {
  RD_BEGIN(w, error);
  const rd_profile *const p = (grading ? rd_take_up_endless : rd_take_up)(w, problem);
  RD_NEED(w, count);
  RD_NEED(w, nodes);
  const rd_plane *const plane = rd_plane_for(w, problem, 0, 0);
  const rd_mesh *const m =
      grading ? rd_mesh_graded(w, plane->outline, *grading)
              : plane->mesh(w, plane, rd_line_wave(rd_frequency(w, p, omega)),
                            (rd_targets){0},
                            &(rd_accuracy){.eps = rd_tolerance(w, problem->tol)});
  *count = m->nodes;
  *nodes = rd_mesh_nodes(w, m, p->period);
  return rd_end(w, error);
}
