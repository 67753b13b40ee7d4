/* Tangled from noweb/engine/geometry/assemble.nw: edit there. */
/* The public functions that make and free a plain profile. */
#include "geometry/build.h"

rd_status rd_profile_staircase(double rise, double run, rd_profile **profile,
                               rd_error *error) {
  RD_BEGIN(w, error);
  if (!profile) rd_fail(w, RD_BAD_INPUT, "the pointer for the result is NULL");
  if (!(rise >= 0 && run > 0))
    rd_fail(w, RD_BAD_INPUT, "a step needs a positive run and no negative rise");
  const rd_point foot = {.x1 = 0, .x2 = -rise};
  const rd_point nose = {.x1 = 0, .x2 = 0};
  const rd_point back = {.x1 = run, .x2 = 0};
  const rd_point step[] = {foot, nose, back};
  *profile = rd_profile_build(w, (rd_listing){.count = 3, .vertex = step});
  return rd_end(w, error);
}

rd_status rd_profile_new(int count, const rd_point *vertices, rd_profile **profile,
                         rd_error *error) {
  RD_BEGIN(w, error);
  if (!vertices) rd_fail(w, RD_BAD_INPUT, "the list of vertices is NULL");
  if (!profile) rd_fail(w, RD_BAD_INPUT, "the pointer for the result is NULL");
  *profile = rd_profile_build(w, (rd_listing){.count = count, .vertex = vertices});
  return rd_end(w, error);
}

void rd_profile_free(rd_profile *profile) {
  if (profile && profile->sharers-- == 0) rd_discard(profile->memory);
}
