/* Tangled from noweb/engine/periodic/plan.nw: edit there. */
/* Meshes one period, and chooses its matching height. */
#include "periodic/plan.h"
#include "boundary/mesher.h"
#include "geometry/outline.h"
#include "geometry/ring.h"
#include <stdio.h>

static const double PANEL_HEADROOM = 1.2;   /* lengths; this clears the ellipse of rho 5 */

rd_plan rd_plan_on(rd_work *w, const rd_profile *p, rd_sources sources, const rd_mesh *m) {
  double height = p->top + RD_LEAST_HEADROOM;
  for (int i = 0; i < m->nodes; i++) {
    const rd_panel *const s = &m->panel[i / m->rule->count];
    height = fmax(height, cimag(m->at[i]) + PANEL_HEADROOM * rd_panel_length(s));
  }
  return (rd_plan){.profile = p, .sources = sources, .mesh = m, .matching_height = height,
                   .layer = rd_layer_plan_new(w, m)};
}

static const double LARGEST_DISC = 1200;   /* of omega times the radius */

void rd_check_disc(rd_work *w, cplx omega, double radius) {
  if (cabs(omega) * radius > LARGEST_DISC)
    rd_fail(w, RD_BAD_INPUT, "the profile is too many wavelengths across: "
            "use a lower frequency");
}

static rd_status try_mesh(const rd_profile *p, rd_wave wave, double eps) {
  RD_BEGIN(w, NULL);
  const rd_outline *const o = rd_outline_of(w, p);
  const rd_mesh *const m = rd_mesh_or_null(w, o, 0, NULL, wave, &(rd_accuracy){.eps = eps});
  if (!m || 2 * m->nodes > rd_most_unknowns(o, 0)) rd_fail(w, RD_BAD_INPUT, "too large");
  return rd_end(w, NULL);
}

static bool will_do(rd_work *w, const rd_profile *p, double distance, rd_wave wave,
                    double eps) {
  const int too_many = rd_min(p->facets, 5000);
  const void *const mark = rd_mark(w);
  const rd_ring listed = rd_ring_new(w, &p->listing, NULL);
  const int left = rd_simplify(w, listed, distance / p->period).count;
  rd_release(w, mark);
  rd_finish finish = p->listing.finish;
  finish.simplify = distance;
  rd_profile *simpler = NULL;
  if (left >= too_many || rd_profile_finish(p, finish, &simpler, NULL)) return false;
  const bool fits = simpler->facets < too_many && try_mesh(simpler, wave, eps) == RD_OK;
  rd_profile_free(simpler);
  return fits;
}

/* The least distance of the form 1, 2 or 5 times a power of ten that will do; or else 0. */
static double simplify_by(rd_work *w, const rd_profile *p, rd_wave wave, double eps) {
  enum { FINEST = -7, COARSEST = -2 };   /* powers of ten, times the period */
  const int size = (int)ceil(log10(p->period)), digit[] = {1, 2, 5};
  double least = 0;
  for (int low = 0, high = 3 * (COARSEST - FINEST); low < high;) {
    const int i = least > 0 ? (low + high) / 2 : high - 1, power = size + FINEST + i / 3;
    const double distance = digit[i % 3] * pow(10, power);
    if (will_do(w, p, distance, wave, eps)) {
      least = distance;
      high = i;
    } else {
      low = i + 1;
    }
  }
  return least;
}

const rd_mesh *rd_period_mesh(rd_work *w, const rd_profile *p, rd_sources sources,
                              rd_wave wave, rd_accuracy *accuracy) {
  rd_check_disc(w, wave.wavenumber, hypot(1, p->top + RD_LEAST_HEADROOM - p->bottom) / 2);
  const rd_outline *const o = rd_outline_of(w, p);
  const rd_mesh *const m =
      rd_mesh_or_null(w, o, sources.count, sources.source, wave, accuracy);
  if (m) return m;
  const double distance = simplify_by(w, p, wave, accuracy->eps / 1000);
  char simplify[32];
  (void)snprintf(simplify, sizeof simplify, "--simplify %g", distance);
  rd_advice advice = RD_USUAL_ADVICE;
  if (distance > 0) advice.if_detailed = simplify;
  rd_refuse_mesh(w, o, sources.count, sources.source, wave, accuracy->eps, advice);
}

rd_plan rd_plan_new(rd_work *w, const rd_profile *p, rd_sources sources, double omega,
                    rd_accuracy *accuracy) {
  const rd_mesh *const m = rd_period_mesh(w, p, sources, rd_line_wave(omega), accuracy);
  return rd_plan_on(w, p, sources, m);
}
