/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* The third dimension: where the targets are, relative to the sources. */
#pragma once
#include "boundary/plane.h"
#include "geometry/profile.h"

typedef struct {
  const rd_profile *profile;
  const rd_plane *plane;
  int sources;               /* those of the plane problem */
  const rd_source *source;
  rd_space space;            /* in periods; zeros for line sources */
} rd_scene;

typedef struct {
  rd_targets all, probes;   /* the probes are all in the air */
  double nearest;           /* the least gap of any target in the air */
  double farthest;          /* in the plane, from a source to a target; in periods */
} rd_audience;

/* Checks the space, and measures it in periods. `omega` is the highest to be used. */
rd_space rd_space_in_periods(rd_work *w, const rd_profile *p, rd_space space, double omega);
/* In the plane and in periods, from x to the nearest source that it is not exactly on. */
double rd_gap_to_sources(const rd_scene *s, rd_point x);
rd_audience rd_audience_new(rd_work *w, const rd_scene *s, rd_targets all);
