/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* Integrates Legendre polynomials against a tapered cosine. */
#include "sound/weights.h"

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
