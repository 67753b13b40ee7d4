/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* Checks the third dimension, and surveys the targets. */
#include "sound/space.h"
#include "geometry/locate.h"

static const double FARTHEST_ASIDE = 1e6, WIDEST_WELL = 1e4;   /* radians of phase */
static const double NARROWEST_WELL = 1e-3;                     /* periods */

rd_space rd_space_in_periods(rd_work *w, const rd_profile *p, rd_space s, double omega) {
  const double d = p->period, width = (s.left + s.right) / d;
  if (!(fabs(s.across) / d * omega <= FARTHEST_ASIDE && fabs(s.across) / d <= MAX_PERIODS))
    rd_fail(w, RD_BAD_INPUT, "the targets are too far to the side: the limits are 1e8 "
            "periods, and 1e6 for omega times the distance");
  if (!s.walls) return (rd_space){.across = s.across / d};
  if (!(s.left >= 0 && s.right >= 0))
    rd_fail(w, RD_BAD_INPUT, "the distances to the stairwell's walls cannot be negative");
  if (!(width >= NARROWEST_WELL && width * omega <= WIDEST_WELL))
    rd_fail(w, RD_BAD_INPUT, "the stairwell must be at least 1e-3 periods wide, and omega "
            "times its width at most 1e4");
  if (s.across < -s.left || s.across > s.right)
    rd_fail(w, RD_BAD_INPUT, "the targets, %g across, are outside the stairwell, which "
            "runs from %g to %g", s.across, 0 - s.left, s.right);
  return (rd_space){.across = s.across / d, .walls = 1, .left = s.left / d,
                    .right = s.right / d};
}

static double gap_between(const rd_profile *p, rd_point x, rd_point y) {
  return hypot(x.x1 - y.x1, x.x2 - y.x2) / p->period;
}

double rd_gap_to_sources(const rd_scene *s, rd_point x) {
  double least = INFINITY;
  for (int i = 0; i < s->sources; i++) {
    const double gap = gap_between(s->profile, x, s->source[i].at);
    if (gap > 0 || s->space.across != 0) least = fmin(least, gap);
  }
  return least;
}

/* Finds the least and the greatest gap, and returns the nearest target in the air. */
static const rd_point *measure(const rd_scene *s, rd_audience *a) {
  const rd_point *nearest = NULL;
  for (const rd_point *x = a->all.at; x < a->all.at + a->all.count; x++) {
    for (int i = 0; i < s->sources; i++)
      a->farthest = fmax(a->farthest, gap_between(s->profile, *x, s->source[i].at));
    const double gap = rd_gap_to_sources(s, *x);
    if (gap >= a->nearest || rd_locate(s->profile, *x).solid) continue;
    a->nearest = gap;
    nearest = x;
  }
  return nearest;
}

rd_audience rd_audience_new(rd_work *w, const rd_scene *s, rd_targets all) {
  rd_audience a = {.all = all, .probes = all, .nearest = INFINITY};
  const rd_point *const nearest = measure(s, &a);
  const rd_targets usual = rd_probes(w, s->profile, all);
  rd_point *const at = NEW(w, rd_point, usual.count + 1);
  int count = 0;
  for (const rd_point *x = usual.at; x < usual.at + usual.count; x++)
    if (rd_gap_to_sources(s, *x) >= a.nearest && !rd_locate(s->profile, *x).solid)
      at[count++] = *x;
  if (usual.at == all.at && count == all.count) return a;
  if (nearest) at[count++] = *nearest;
  a.probes.count = count;
  a.probes.at = at;
  return a;
}
