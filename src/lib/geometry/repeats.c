/* Tangled from noweb/engine/geometry/site.nw: edit there. */
/* Finds whether one period of a profile is made of several that are nearly alike. */
#include "geometry/locate.h"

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
