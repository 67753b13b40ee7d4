/* Tangled from noweb/engine/api/studies.nw: edit there. */
/* Calls that show the method at work. */
#include "api/limits.h"
#include "api/solver.h"
#include "base/hankel.h"
#include "base/refine.h"
#include "flight/plane.h"
#include "geometry/profile.h"
#include "periodic/nodes.h"
#include "periodic/row.h"

static const double DEEPEST = 4;   /* Im kappa; neighbouring sources then differ by e^4 */
enum { MAX_KAPPAS = 5000000 };     /* times the probes, this must fit an int */

static void check_kappas(rd_work *w, double period, int count, const rd_complex *kappa) {
  RD_NEED_ARRAY(w, count, kappa);
  if (count > MAX_KAPPAS) rd_fail(w, RD_BAD_INPUT, "there are over 5e6 wavenumbers");
  for (int k = 0; k < count; k++)
    if (!(fabs(kappa[k].im) * period <= DEEPEST && fabs(kappa[k].re) * period < 1e4))
      rd_fail(w, RD_BAD_INPUT, "kappa times the period must be below 1e4, and its "
              "imaginary part at most %g", DEEPEST);
}

rd_status rd_row_field(const rd_profile *profile, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, double tol, rd_complex *u, rd_error *error) {
  RD_BEGIN(w, error);
  rd_need_endless(w, profile);
  const rd_targets all = rd_targets_new(w, profile, targets, target);
  check_kappas(w, profile->period, count, kappa);
  RD_NEED_ARRAY(w, count, u);
  if (free_air) rd_check_point(w, profile, source, "source");
  else rd_check_sources(w, profile, 1, &(rd_source){.at = source});
  rd_find_row_field(w, profile, free_air, rd_frequency(w, profile, omega), source, count,
                    (const cplx *)kappa, all, rd_tolerance(w, tol), (cplx *)u);
  for (int t = 0; t < targets; t++) {
    const double along = (target[t].x1 - source.x1) / profile->period;
    if (target[t].x2 != source.x2 || along != round(along)) continue;
    for (int k = 0; k < count; k++) u[(long)k * targets + t].re = INFINITY;
  }
  return rd_end(w, error);
}

rd_status rd_scan_error(const rd_profile *profile, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error) {
  RD_BEGIN(w, error);
  rd_need_endless(w, profile);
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

rd_status rd_nodes(const rd_profile *profile, const rd_grading *grading, double omega,
                   double tol, int *count, rd_node **nodes, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, profile);
  if (grading) rd_need_endless(w, profile);
  RD_NEED(w, count);
  RD_NEED(w, nodes);
  const double scaled = grading ? 0 : rd_frequency(w, profile, omega);
  if (!grading) (void)rd_tolerance(w, tol);
  *nodes = profile->finite ? rd_flight_nodes(w, profile, scaled, tol, count)
                           : rd_list_nodes(w, profile, grading, scaled, tol, count);
  return rd_end(w, error);
}
