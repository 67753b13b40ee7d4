/* Tangled from noweb/engine/geometry/site.nw: edit there. */
/* A profile in the user's own unit and coordinates. */
#include "geometry/locate.h"

static const rd_point NOWHERE = {.x1 = NAN, .x2 = NAN};

double rd_profile_period(const rd_profile *profile) {
  return profile ? profile->period : NAN;
}

double rd_profile_slope(const rd_profile *profile) {
  return profile ? profile->slope : NAN;
}

rd_point rd_profile_corner(const rd_profile *profile, int k, int *count) {
  if (count) *count = profile ? profile->count : 0;
  return profile ? rd_unfold(profile, rd_corner(profile, k)) : NOWHERE;
}

rd_point rd_profile_trace(const rd_profile *profile, int k, int *count) {
  if (count) *count = profile ? profile->facets + profile->finite : 0;
  if (profile && profile->finite && k == profile->facets)
    return rd_unfold(profile, profile->corner[profile->count - 1]);
  return profile ? rd_unfold(profile, rd_facet_of(profile, k).a) : NOWHERE;
}
int rd_profile_is_solid(const rd_profile *profile, rd_point x) {
  const double farthest = 1e9;   /* periods */
  if (!profile || !(fabs(x.x1) <= farthest * profile->period)) return 0;
  return rd_locate(profile, x).solid;
}

rd_point rd_profile_turn(const rd_profile *profile, rd_point x, int way) {
  if (!profile) return NOWHERE;
  const cplx z = CMPLX(x.x1, x.x2) * cexp(-I * way * profile->slope);
  return (rd_point){.x1 = creal(z), .x2 = cimag(z)};
}

rd_point rd_profile_tread(const rd_profile *profile, int steps, double height) {
  if (!profile) return NOWHERE;
  const cplx level = cexp(-I * profile->slope), up = I * level;
  const int cell = profile->slope < 0 ? -steps : steps;
  cplx middle = *profile->tread + (cell - floor(creal(*profile->tread)));
  if (profile->finite && (steps < 0 || steps >= profile->treads)) return NOWHERE;
  if (profile->finite) middle = profile->tread[steps];
  return rd_unfold(profile, middle + up * height / profile->period);
}

int rd_profile_corners(const rd_profile *profile) {
  return profile ? profile->count - (profile->finite ? 2 : profile->seamless) : 0;
}

int rd_profile_treads(const rd_profile *profile) {
  return profile && profile->finite ? profile->treads : 0;
}

double rd_profile_step(const rd_profile *profile) {
  return profile ? profile->period / rd_steps_in_period(profile) : (double)NAN;
}
