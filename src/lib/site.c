#include "place.h"

double rd_profile_period(const rd_profile *profile) { return profile->period; }

rd_point rd_profile_corner(const rd_profile *profile, int k, int *count) {
  if (count) *count = profile->count;
  return rd_unfold(profile, rd_corner(profile, k));
}

int rd_profile_is_solid(const rd_profile *profile, rd_point x) {
  return fabs(x.x1) <= 1e9 * profile->period && rd_locate(profile, x).solid;
}

rd_point rd_profile_turn(const rd_profile *profile, rd_point x, int way) {
  const cplx z = CMPLX(x.x1, x.x2) * cexp(-I * way * profile->slope);
  return (rd_point){creal(z), cimag(z)};
}
rd_point rd_profile_tread(const rd_profile *profile, int steps, double height) {
  const cplx level = cexp(-I * profile->slope);
  double best = -INFINITY;
  cplx middle = 0;
  for (int k = 0; k < profile->count; k++) {
    const cplx a = rd_corner(profile, k), b = rd_corner(profile, k + 1);
    const double score = rd_dot(level, b - a) + 1e-6 * cimag(a + b) + 1e-9 * cimag(a - b);
    if (score > best) middle = (a + b) / 2;
    best = fmax(best, score);
  }
  middle += (profile->slope < 0 ? -steps : steps) - floor(creal(middle));
  return rd_unfold(profile, middle + I * level * height / profile->period);
}
