/* Tangled from noweb/engine/api/field.nw: edit there. */
/* The ranges of the public calls' arguments. Each function fails with RD_BAD_INPUT. */
#pragma once
#include "geometry/profile.h"
#include "geometry/targets.h"

/* Of omega times the period, or for the highest, times a step. Above the range one
   solution takes minutes. */
#define LOWEST_OMEGA 1e-6
#define HIGHEST_OMEGA 1000.0
static inline double rd_highest_omega(const rd_profile *p) {
  return HIGHEST_OMEGA * rd_steps_in_period(p);
}

/* Checks a frequency, and returns it in radians for each period. */
double rd_frequency(rd_work *w, const rd_profile *p, double omega);
/* There must be a source, and all must be in the air with finite strengths. */
void rd_check_sources(rd_work *w, const rd_profile *p, int count, const rd_source *source);
/* Refuses a profile that no mesh can hold at this tolerance, even at a low frequency. */
void rd_check_detail(rd_work *w, const rd_profile *p, double tol);
/* A pulse needs walls that do not answer before they are struck. */
void rd_check_causal(rd_work *w, const rd_profile *p);
/* These take the highest frequency to be used, in radians for each period. */
void rd_check_source_heights(rd_work *w, const rd_profile *p, double omega, int count,
                             const rd_source *source);
void rd_check_target_heights(rd_work *w, const rd_profile *p, double omega, rd_targets t);

/* Sources solved together. With more, their solutions cost more than what they share. */
enum { SOURCE_GROUP = 64 };

/* Each has a solution at every node, so a detailed profile takes fewer at a time. */
static inline int rd_source_group(const rd_profile *p) {
  enum { SOURCES_TIMES_CORNERS = 100 * SOURCE_GROUP };
  return rd_max(1, rd_min(SOURCE_GROUP, SOURCES_TIMES_CORNERS / p->count));
}
