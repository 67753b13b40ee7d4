/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* Surveys the targets, and integrates Legendre polynomials against a tapered cosine. */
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

double rd_gap_to_sources(const rd_space_problem *s, rd_point x) {
  double least = INFINITY;
  for (int i = 0; i < s->sources; i++) {
    const double gap = gap_between(s->profile, x, s->source[i].at);
    if (gap > 0 || s->space.across != 0) least = fmin(least, gap);
  }
  return least;
}

/* Finds the least and the greatest gap, and returns the nearest target in the air. */
static const rd_point *measure(const rd_space_problem *s, rd_target_set *a) {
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

rd_target_set rd_target_set_new(rd_work *w, const rd_space_problem *s, rd_targets all) {
  rd_target_set a = {.all = all, .check_points = all, .nearest = INFINITY};
  const rd_point *const nearest = measure(s, &a);
  const rd_targets usual = rd_check_points(w, s->profile, all);
  rd_point *const at = NEW(w, rd_point, usual.count + 1);
  int count = 0;
  for (const rd_point *x = usual.at; x < usual.at + usual.count; x++)
    if (rd_gap_to_sources(s, *x) >= a.nearest && !rd_locate(s->profile, *x).solid)
      at[count++] = *x;
  if (usual.at == all.at && count == all.count) return a;
  if (nearest) at[count++] = *nearest;
  a.check_points.count = count;
  a.check_points.at = at;
  return a;
}

/* Integrates Legendre polynomials against a tapered cosine. */

double rd_taper(const rd_tapers *t, double z, double q) {
  const double root = sqrt(t->exponent);
  return q <= t->start ? 1 : erfc((q - t->start) * fabs(z) / (2 * root) - root) / 2;
}

double rd_taper_end(const rd_tapers *t, double z) {
  return z == 0 ? (double)INFINITY : t->start + 4 * t->exponent / fabs(z);
}

typedef struct {
  const rd_tapers *tapers;
  const rd_gauss *fine;           /* for the cheap integrals */
  cplx from, to;
  int count;
  cplx moment[MAX_NODES];  /* the integral of each polynomial */
} panel;

static const double STRETCH_PHASE = 24;   /* radians; the fine rule has room for the rest */

/* Adds the moments of sign cos(q z) / pi, with the taper for `reach`, at least |z|. */
static void add_moments(panel *p, double sign, double z, double reach) {
  const cplx span = p->to - p->from;
  const double part = fmin(1,
                           (rd_taper_end(p->tapers, reach) - creal(p->from)) / creal(span));
  const int stretches = part > 0 ? (int)(part * cabs(span) * reach / STRETCH_PHASE) + 1 : 0;
  const double share = part / rd_max(stretches, 1);
  for (int s = 0; s < stretches; s++)
    for (int j = 0; j < p->fine->count; j++) {
      const double along = share * (s + (1 + p->fine->x[j]) / 2);
      const cplx q = p->from + along * span;
      const cplx weight = sign / PI * span * share * p->fine->weight[j] / 2 * ccos(q * z) *
                          rd_taper(p->tapers, reach, creal(q));
      double polynomial[MAX_NODES];
      rd_legendre(p->count, 2 * along - 1, polynomial);
      for (int n = 0; n < p->count; n++) p->moment[n] += weight * polynomial[n];
    }
}

void rd_transform_weights(rd_work *w, const rd_tapers *t, const rd_gauss *rule, cplx from,
                          cplx to, cplx *weight) {
  const rd_space s = t->space;
  const double width = s.left + s.right;
  const double image[] = {s.across, s.across + 2 * s.left, s.across - 2 * s.right};
  panel p = {.tapers = t, .fine = rd_gauss_new(w, MAX_NODES), .from = from, .to = to,
             .count = rule->count};
  if (!s.walls) add_moments(&p, 1, s.across, fabs(s.across));
  for (int i = 0; s.walls && i < 3; i++) {
    if (fabs(image[i]) >= width) continue;
    add_moments(&p, 1, image[i], fabs(image[i]));
    add_moments(&p, -1, image[i], width);
  }
  for (int j = 0; j < rule->count; j++) {
    const cplx *const share = rd_series_shares(rule, j);
    weight[j] = 0;
    for (int n = 0; n < rule->count; n++) weight[j] += share[n] * p.moment[n];
  }
}

double rd_mode_amplitude(const rd_tapers *t, double q) {
  const rd_space s = t->space;
  const double width = s.left + s.right;
  const double shape = cos(q * s.left) * cos(q * (s.left + s.across));
  if (fabs(shape) < 4 * DBL_EPSILON * q * width) return 0;
  return (q > 0 ? 2 : 1) / width * shape * rd_taper(t, width, q);
}
