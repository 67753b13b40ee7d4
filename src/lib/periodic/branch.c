/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* Fits the lowest branch by Legendre series, in pieces. */
#include "periodic/branch.h"
#include "base/gauss.h"
#include "boundary/wall.h"
#include "geometry/profile.h"
#include "periodic/modes.h"

typedef struct rd_branch {
  struct rd_branch *next;   /* toward the edge of the zone */
  bool logarithmic;
  double mid, half;         /* the range of its variable */
  rd_series g;
} piece;

static double kappa_at(const piece *a, double x) {
  return a->logarithmic ? exp(a->mid + a->half * x) : a->mid + a->half * x;
}

static const double SHORTEST_PIECE = 1e-5;   /* bounds the recursion at a kink */
static const double LOWEST_KAPPA = 0.0125;
typedef struct { const rd_profile *profile; const rd_gauss *rule; double eps; } fitting;

static piece *fit(rd_work *w, const fitting *f, piece wanted) {
  piece *const a = NEW(w, piece, 1);
  *a = wanted;
  const int n = f->rule->count;
  rd_branches *const b = NEW(w, rd_branches, n);
  for (int j = 0; j < n; j++) b[j].kappa = kappa_at(a, f->rule->x[j]);
  const double noise = 10 * rd_find_modes(w, f->profile, n, b, f->eps, false);
  cplx g[MAX_NODES];
  for (int j = 0; j < n; j++) {
    if (b[j].count == 0)
      rd_fail(w, RD_BAD_INPUT, "this surface does not trap every pitch, and has no chirp");
    g[j] = rd_decay(b[j].kappa, b[j].s[0]) / b[j].kappa;
  }
  a->g = rd_series_fit(f->rule, g);
  const bool lowest = kappa_at(a, 1) <= LOWEST_KAPPA && rd_feels_frequency(f->profile);
  if (rd_series_tail(&a->g, 0) <= fmax(f->eps, noise) || a->half < SHORTEST_PIECE || lowest)
    return a;
  wanted.half /= 2;
  wanted.mid = a->mid + wanted.half;
  wanted.next = fit(w, f, wanted);
  wanted.mid = a->mid - wanted.half;
  return fit(w, f, wanted);
}

/* The greatest kappa of a kink that is between the two given; or else `low`. */
static double last_kink(rd_work *w, const fitting *f, double low, double high) {
  const rd_profile *const p = f->profile;
  const double inside = 0.99;   /* so that the kink at `high` is not found again */
  const double omega = rd_onset_of_loss(p, low, inside * high);
  rd_branches *const b = NEW(w, rd_branches, 1);
  double kappa = omega;
  for (int i = 0; omega > 0 && i < 2; i++) {
    *b = (rd_branches){.kappa = kappa};
    (void)rd_find_modes(w, p, 1, b, f->eps, false);
    kappa = omega + creal(b->s[0] * b->s[0]);
  }
  return kappa > low && kappa < high ? kappa : low;
}

const rd_branch *rd_branch_fit(rd_work *w, const rd_profile *p, int nodes, double eps) {
  fitting f = {.profile = p, .rule = rd_gauss_new(w, nodes), .eps = eps};
  if (!rd_feels_frequency(p)) return fit(w, &f, (piece){.mid = PI / 2, .half = PI / 2});
  const double cut[] = {0.6 * PI, 0.1 * PI, LOWEST_KAPPA};
  piece *a = NULL;
  double high = PI;
  for (const double *least = cut; high > LOWEST_KAPPA; least += high == *least) {
    const double low = last_kink(w, &f, *least, high);
    a = fit(w, &f, (piece){.next = a, .logarithmic = true, .mid = log(high * low) / 2,
                           .half = log(high / low) / 2});
    high = low;
  }
  f.rule = rd_gauss_new(w, nodes / 3 + 2);
  return fit(w, &f, (piece){.next = a, .mid = LOWEST_KAPPA / 2, .half = LOWEST_KAPPA / 2});
}

rd_ray rd_ray_at(const rd_branch *a, int skip, double kappa) {
  while (a->next && kappa > kappa_at(a, 1)) a = a->next;
  rd_series series = a->g;
  cplx value[3];
  series.count -= skip;
  const double x = ((a->logarithmic ? log(kappa) : kappa) - a->mid) / a->half;
  rd_series_at(&series, x, 2, value);
  const double per_x = a->logarithmic ? a->half * kappa : a->half;   /* d kappa / dx */
  const cplx g = value[0], g1 = value[1] / per_x, c = rd_sqrt(1 - g * g);
  const cplx g2 = value[2] / (per_x * per_x) - (a->logarithmic ? g1 / kappa : 0);
  return (rd_ray){.kappa = kappa, .omega = kappa * creal(c), .g = creal(g),
                  .damping = -kappa * cimag(c),
                  .lag = creal(g * g / (1 + c) + kappa * g * g1 / c),
                  .slope = creal((2 * g * g1 + kappa * (g * g2 + g1 * g1 / (c * c))) / c)};
}
