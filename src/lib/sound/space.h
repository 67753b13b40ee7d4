/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* The third dimension: where the targets are, and the weights of the transform. */
#pragma once
#include "base/gauss.h"
#include "boundary/plane.h"
#include "geometry/profile.h"

typedef struct {
  const rd_profile *profile;
  const rd_plane *plane;
  int sources;               /* those of the plane problem */
  const rd_source *source;
  rd_space space;            /* in periods; zeros for line sources */
} rd_space_problem;

typedef struct {
  rd_targets all, check_points;   /* the check points are all in the air */
  double nearest;           /* the least gap of any target in the air */
  double farthest;          /* in the plane, from a source to a target; in periods */
} rd_target_set;

/* Checks the space, and measures it in periods. `omega` is the highest to be used. */
rd_space rd_space_in_periods(rd_work *w, const rd_profile *p, rd_space space, double omega);
/* In the plane and in periods, from x to the nearest source that it is not exactly on. */
double rd_gap_to_sources(const rd_space_problem *s, rd_point x);
rd_target_set rd_target_set_new(rd_work *w, const rd_space_problem *s, rd_targets all);

typedef struct {
  rd_space space;    /* in periods */
  double start;      /* q0, where the tapers begin */
  double exponent;   /* D */
} rd_tapers;

/* The taper for the distance z, at q; and the q beyond which it is 0. */
double rd_taper(const rd_tapers *t, double z, double q);
double rd_taper_end(const rd_tapers *t, double z);
/* The tapered amplitude of the cross mode with this q; exactly 0 if it is silent. */
double rd_mode_amplitude(const rd_tapers *t, double q);
/* The weight of each node of the rule, on the straight panel between two values of q.
   Between walls, these are for the part that the cross modes leave out. */
void rd_transform_weights(rd_work *w, const rd_tapers *t, const rd_gauss *rule, cplx from,
                          cplx to, cplx *weight);
