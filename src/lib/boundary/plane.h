/* Tangled from noweb/engine/boundary/plane.nw: edit there. */
/* The plane problem: what every two-dimensional solver offers to the rooms after it. */
#pragma once
#include "base/refine.h"
#include "boundary/wall.h"
#include "geometry/targets.h"

/* Only the solver that made a plan or a solution can read it. */
typedef struct { const void *data; } rd_plane_plan;
typedef struct {
  const void *data;
  bool near_resonance;   /* the field may be unbounded, so a failure is no surprise */
} rd_plane_solution;

typedef struct rd_plane rd_plane;
struct rd_plane {
  const void *data;
  int results;       /* one field for each source, or one for all together */
  double strength;   /* of the strongest source */

  /* How many periods sound must be followed to reach these targets. Errors grow with it. */
  double (*distance)(const rd_plane *p, rd_targets t);
  /* An s such that at this frequency all waves fade at least like Im sqrt(k^2 + s^2). */
  double (*slowness)(const rd_plane *p, cplx omega);
  /* Fails at once if the plan with these arguments would be past a limit. */
  void (*admit)(rd_work *w, const rd_plane *p, double highest, rd_accuracy accuracy);
  /* Discretises for wavenumbers up to this size, and records the order in `accuracy`. */
  rd_plane_plan (*plan)(rd_work *w, const rd_plane *p, double highest,
                        rd_accuracy *accuracy);
  /* Solves, ready to be evaluated at these targets or at their probes. */
  rd_plane_solution (*solve)(rd_work *w, rd_plane_plan plan, rd_wave wave, rd_targets t);
  /* Adds the total field to u[result * t.count + target]. It is NaN in the solid. On a
     source, that source's own field is taken to be its finite part, rd_phi_finite. */
  void (*evaluate)(rd_work *w, rd_plane_solution solution, rd_targets t, cplx *u);
  /* All three at once, for any damping; a target in the solid gets NaN or nothing.
     Returns whether the solution was near a resonance. */
  bool (*field)(rd_work *w, const rd_plane *p, rd_wave wave, double eps, rd_targets t,
                cplx *u);
};

/* As rd_require, but blames the resonance if there is one. */
static inline void rd_require_bounded(rd_work *w, bool near_resonance, double reached,
                                      double tol) {
  if (!(reached <= tol) && near_resonance)
    rd_fail(w, RD_UNBOUNDED, "omega is at or too near a cutoff, where the field is "
            "unbounded: reached an error of %.1e, not the tolerance %g", reached, tol);
  rd_require(w, reached, tol);
}
