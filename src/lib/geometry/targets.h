/* Tangled from noweb/engine/geometry/targets.nw: edit there. */
/* The points at which a result is wanted, and a sample of them for checking it. */
#pragma once
#include "base/workspace.h"

enum { MAX_PERIODS = 100000000 };   /* beyond this a position has under eight digits left */
enum { FROM_A_FLIGHT = 100000 };    /* periods; its floor is kept for ten times as far */
enum { LEFTMOST, RIGHTMOST, LOWEST, HIGHEST, EXTREMES };
typedef struct {
  int count;
  const rd_point *at;   /* in the user's unit */
  rd_point extreme[EXTREMES];
} rd_targets;

/* Refuses a point that is not finite or is too far away; `role` names it. */
void rd_admit_point(rd_work *w, const rd_profile *p, rd_point x, const char *role);
/* Checks the points, and keeps the array without copying it. */
rd_targets rd_targets_new(rd_work *w, const rd_profile *p, int count, const rd_point *at);
/* A sample of the targets. A short list is its own sample, and has the same array. */
rd_targets rd_check_points(rd_work *w, const rd_profile *p, rd_targets all);

/* In these two, u has a row for each target and is stored by columns. The first puts 0 in
   the rows of targets in the solid. The second fails unless all other rows are finite. */
void rd_blank_solid(const rd_profile *p, rd_targets t, int columns, cplx *u);
void rd_require_field(rd_work *w, const rd_profile *p, rd_targets t, int columns,
                      const cplx *u);
