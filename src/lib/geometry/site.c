/* Tangled from noweb/engine/geometry/site.nw: edit there. */
/* Facts about a profile, in the user's own unit and coordinates. */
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

/* Finds whether one period of a profile is made of several that are nearly alike. */

/* The largest miss, in periods. It stops early once that is over `allowed`. */
static double miss_of_parts(const rd_profile *p, int parts, double allowed) {
  const int slide[] = {parts / 2, 1, -1};   /* in parts */
  const int sample = 10000, stride = p->facets / (2 * sample) * 2 + 1;
  double miss = 0;
  for (size_t i = 0; i < sizeof slide / sizeof *slide; i++)
    for (int k = 0; k < p->facets && miss <= allowed; k += stride) {
      const double by = (double)slide[i] / parts;
      const rd_facet *const f = &p->facet[k];
      const cplx middle = rd_edge_point(p, f->edge, (f->from + f->to) / 2);
      miss = fmax(miss, rd_locate(p, rd_unfold(p, f->a + by)).foot.distance);
      miss = fmax(miss, rd_locate(p, rd_unfold(p, middle + by)).foot.distance);
    }
  return miss;
}

static int summits(const rd_profile *p) {
  int count = 0;
  bool rising = false;
  for (int lap = 0; lap < 2; lap++)   /* the first only finds how the period ends */
    for (const rd_facet *f = p->facet; f < p->facet + p->facets; f++) {
      const double rise = cimag(f->b - f->a);
      if (lap > 0 && rising && rise < 0) count++;
      if (rise != 0) rising = rise > 0;
    }
  return count;
}

int rd_profile_repeats(const rd_profile *profile, double *mismatch) {
  const double share_of_length = 0.05, share_of_depth = 0.15;
  const double rounding = 1e-9;   /* a smaller miss is reported as none */
  if (mismatch) *mismatch = 0;
  if (!profile) return 0;
  if (profile->finite) return 1;
  const double depth = profile->top - profile->bottom;
  for (int k = 1; k < profile->count; k++)
    if (profile->side[k].lining != profile->side[0].lining) return 1;
  for (int parts = summits(profile); parts > 1; parts--) {
    const double allowed = fmin(share_of_length / parts, share_of_depth * depth);
    const double miss = miss_of_parts(profile, parts, allowed);
    if (miss > allowed) continue;
    if (mismatch && miss > rounding) *mismatch = miss * profile->period;
    return parts;
  }
  return 1;
}
