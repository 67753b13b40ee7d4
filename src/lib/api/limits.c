/* Tangled from noweb/engine/api/field.nw: edit there. */
/* Refuses frequencies, sources and targets that are out of range. */
#include "api/limits.h"
#include "api/solver.h"
#include "base/guard.h"
#include "geometry/locate.h"

double rd_frequency(rd_work *w, const rd_profile *p, double omega) {
  const double scaled = omega * p->period;
  if (!(scaled >= LOWEST_OMEGA && scaled <= rd_highest_omega(p)))
    rd_fail(w, RD_BAD_INPUT, "omega times the period must be from 1e-6 to %g, not %g",
            rd_highest_omega(p), scaled);
  return scaled;
}

void rd_check_sources(rd_work *w, const rd_profile *p, int count, const rd_source *source) {
  RD_NEED_ARRAY(w, count, source);
  if (count < 1) rd_fail(w, RD_BAD_INPUT, "there are no sources");
  for (const rd_source *s = source; s < source + count; s++) {
    rd_check_point(w, p, s->at, "source");
    if (rd_locate(p, s->at).solid)
      rd_fail(w, RD_BAD_INPUT, "the source (%g, %g) is inside the solid", s->at.x1,
              s->at.x2);
    if (!(hypot(s->strength.re, s->strength.im) < 1e100))
      rd_fail(w, RD_BAD_INPUT, "a source's amplitude must be below 1e100");
  }
}

void rd_check_detail(rd_work *w, const rd_profile *p, double tol) {
  enum { MANY_FACETS = 1000 };
  if (p->facets <= MANY_FACETS) return;
  const void *const mark = rd_mark(w);
  const rd_plane *const plane = rd_plane_for(w, p, 0, NULL, false);
  plane->admit(w, plane, rd_steps_in_period(p), (rd_accuracy){.eps = rd_tolerance(w, tol)});
  rd_release(w, mark);
}

void rd_check_causal(rd_work *w, const rd_profile *p) {
  if (!rd_is_causal(p))
    rd_fail(w, RD_BAD_INPUT, "a constant admittance with an imaginary part is not causal, "
            "so it cannot serve a pulse: use a real one, or a porous layer");
}

static const double HIGHEST_SOURCE = 1e4, HIGHEST_TARGET = 1e6;   /* radians of phase */

static void check_height(rd_work *w, const rd_profile *p, double omega, rd_point x,
                         const char *role, double limit) {
  if ((x.x2 / p->period - p->top) * omega > limit)
    rd_fail(w, RD_BAD_INPUT, "the %s (%g, %g) is too high: it must be within %.0f "
            "wavelengths of the surface", role, x.x1, x.x2, floor(limit / (2 * PI)));
}

void rd_check_source_heights(rd_work *w, const rd_profile *p, double omega, int count,
                             const rd_source *source) {
  for (int i = 0; i < count; i++)
    check_height(w, p, omega, source[i].at, "source", HIGHEST_SOURCE);
}

void rd_check_target_heights(rd_work *w, const rd_profile *p, double omega, rd_targets t) {
  check_height(w, p, omega, t.extreme[HIGHEST], "target", HIGHEST_TARGET);
}
