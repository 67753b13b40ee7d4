/* Tangled from noweb/engine/api/power.nw: edit there. */
/* The power of point sources, and where it goes. */
#include "periodic/power.h"
#include "api/limits.h"
#include "base/progress.h"
#include "base/refine.h"
#include "flight/power.h"

enum { MAX_TOGETHER = 1000 };   /* each may need a right-hand side at every node */

rd_status rd_power_absorbed(const rd_profile *profile, double omega, int sources,
                            const rd_source *source, int each, double tol,
                            rd_budget *budget, double *absorbed, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, profile);
  RD_NEED(w, budget);
  RD_NEED(w, absorbed);
  const double scaled = rd_frequency(w, profile, omega);
  (void)rd_tolerance(w, tol);
  rd_check_sources(w, profile, sources, source);
  rd_check_source_heights(w, profile, scaled, sources, source);
  if (!each && sources > MAX_TOGETHER)
    rd_fail(w, RD_BAD_INPUT, "at most %d sources can share a budget", MAX_TOGETHER);
  const int group = each ? rd_source_group(profile) : sources;
  const rd_stage whole = rd_first_stage();
  for (int first = 0; first < sources; first += group) {
    const int count = rd_min(group, sources - first);
    rd_start_stage(whole, (double)first / sources, (double)(first + count) / sources);
    const void *const mark = rd_mark(w);
    (profile->finite ? rd_find_flight_budgets : rd_find_budgets)(
        w, profile, scaled, count, source + first, each, tol, budget + first,
        absorbed + first);
    rd_release(w, mark);
  }
  return rd_end(w, error);
}

rd_status rd_power(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, double tol, rd_budget *budget,
                   rd_error *error) {
  RD_BEGIN(w, error);
  double *const absorbed = NEW(w, double, each ? rd_max(sources, 1) : 1);
  rd_error why;
  rd_check(w,
           rd_power_absorbed(profile, omega, sources, source, each, tol, budget, absorbed,
                             &why),
           &why);
  return rd_end(w, error);
}
