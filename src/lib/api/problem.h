/* Tangled from noweb/engine/api/problem.nw: edit there. */
/* The problem that the public calls share, and the limits on what may be asked of it. */
#pragma once
#include "boundary/plane.h"
#include "sound/air.h"

struct rd_problem {
  const rd_profile *profile;
  double tol;
  int sources;
  const rd_source *source;
  bool each;
  bool points;      /* or else the sources are lines */
  rd_space space;   /* if they are points */
  rd_air air;       /* with lengths in periods */
  double width;     /* of a Gaussian pulse */
  double band;      /* of a flat one, in its place; or 0 */
  int threads;
  rd_progress *report;
  void *context;
};

/* Every question starts with this. It checks that there is a problem, and has the call
   follow its wishes on threads and progress. Returns the profile. */
const rd_profile *rd_take_up(rd_work *w, const rd_problem *problem);
/* The same for a question about Bloch waves, which needs an endless surface. */
const rd_profile *rd_take_up_endless(rd_work *w, const rd_problem *problem);

/* Checks a frequency, and returns it in radians for each period. */
double rd_frequency(rd_work *w, const rd_profile *p, double omega);
/* The same for a list, of which it returns the highest. */
double rd_highest_of(rd_work *w, const rd_profile *p, int count, const double *omega);
/* There must be a source, and all must be in the air with finite strengths. */
void rd_check_sources(rd_work *w, const rd_problem *problem);
/* At the highest frequency to be used, in radians for each period. `t` may be NULL. */
void rd_check_heights(rd_work *w, const rd_problem *p, double omega, const rd_targets *t);
/* A pulse needs walls that do not answer before they are struck. */
void rd_check_causal(rd_work *w, const rd_profile *p);
/* The direction in which a plane wave travels. */
void rd_check_angle(rd_work *w, double angle);

/* The plane problem for `count` of the sources, from `first` on. */
const rd_plane *rd_plane_for(rd_work *w, const rd_problem *problem, int first, int count);
/* How many sources are solved for at a time. */
int rd_source_group(const rd_profile *p);
/* If there are several frequencies, has any failure in this workspace name this one. */
void rd_name_frequency(rd_work *w, int frequencies, double omega);
