/* Tangled from noweb/engine/boundary/plane.nw: edit there. */
/* The plane problem: what every two-dimensional solver offers to the rooms after it. */
#pragma once
#include "base/refine.h"
#include "boundary/sources.h"
#include "boundary/wall.h"

typedef struct {
  const void *data;      /* only the solver that made it can read it */
  bool near_resonance;   /* the field may be unbounded, so a failure is no surprise */
} rd_plane_solution;

/* The highest frequency allowed, in radians for each period. Above it one solution takes
   minutes. */
static inline double rd_highest_omega(const rd_profile *p) {
  return 1000.0 * rd_steps_in_period(p);
}

typedef struct rd_plane rd_plane;
struct rd_plane {
  const rd_profile *profile;
  const rd_outline *outline;   /* it has every kind of edge and corner that there is */
  rd_sources sources;
  double local_radius;        /* up to which a neighbourhood is cheaper */

  /* The tolerance over the accuracy that a first attempt should have, for these targets. */
  double (*likely_magnification)(const rd_plane *p, rd_wave wave, rd_targets t);
  /* The mesh that `solve` would use, if it is within the limits. See rd_mesh_new. */
  const struct rd_mesh *(*mesh)(rd_work *w, const rd_plane *p, rd_wave wave, rd_targets t,
                                rd_accuracy *accuracy);
  /* Solves, ready to be evaluated at these targets or at their check points. */
  rd_plane_solution (*solve)(rd_work *w, const rd_plane *p, rd_wave wave, rd_targets t,
                             rd_accuracy *accuracy);
  /* Adds the total field to u[result * t.count + target]. It is NaN in the solid. On a
     source, that source's own field is taken to be its finite part, rd_phi_finite. */
  void (*evaluate)(rd_work *w, rd_plane_solution solution, rd_targets t, cplx *u);
  /* Solves at a real frequency, ready to be evaluated at the sources, and adds to each
     result's powers all but the total. */
  rd_plane_solution (*power)(rd_work *w, const rd_plane *p, double omega,
                             rd_accuracy *accuracy, rd_powers *powers);
};

/* The rate at which even the slowest wave fades along the surface, for each period. */
double rd_fading(const rd_plane *p, rd_wave wave);
/* Fails at once if a solution at this frequency and accuracy would be past a limit. */
void rd_admit(rd_work *w, const rd_plane *p, double omega, double eps);
/* Solves and evaluates; near each source alone, if the wave fades quickly. A target in the
   solid gets NaN or nothing. Returns whether the solution was near a resonance. */
bool rd_plane_field(rd_work *w, const rd_plane *p, rd_wave wave, double eps, rd_targets t,
                    cplx *u);
/* As rd_require, but blames the resonance if there is one. */
void rd_require_bounded(rd_work *w, bool near_resonance, double reached, double tol);
