/* Tangled from noweb/engine/sound/images.nw: edit there. */
/* Sums the images directly if they are few, and by Poisson's formula if they are many. */
#include "sound/images.h"
#include "base/kernel.h"

enum { N = MOST_POINTS };

static double width(const rd_hearing *h) {
  return h->tapers.space.left + h->tapers.space.right;
}
static double heard(const rd_hearing *h) {
  return h->sound->span + h->sound->waveform.reach;
}
static double radius(const rd_hearing *h) { return 4 * h->tapers.exponent / heard(h); }
static bool are_many(const rd_hearing *h) { return 3 * radius(h) < PI / width(h); }

/* Sets each cos(q z + phase). */
static void cosines(const cplx *q, double z, double phase, cplx *cosine) {
  for (int n = 0; n < N; n++) cosine[n] = q[n] * z + phase;
  rd_phases(N, cosine);
  for (int n = 0; n < N; n++) cosine[n] = (cosine[n] + rd_reciprocal(cosine[n])) / 2;
}

static void add_row(const rd_hearing *h, double z, const cplx *q, cplx *sum) {
  const double first = ceil((-heard(h) - z) / (2 * width(h)));
  const double last = floor((heard(h) - z) / (2 * width(h)));
  cplx middle[N], above[N], below[N];
  cosines(q, z + (first + last) * width(h), 0, middle);
  cosines(q, (last - first + 1) * width(h), -PI / 2, above);
  cosines(q, width(h), -PI / 2, below);
  for (int n = 0; n < N; n++) sum[n] += middle[n] * above[n] * rd_reciprocal(below[n]);
}

static void sum_bump(const rd_hearing *h, const cplx *q, cplx *sum) {
  const rd_space z = h->tapers.space;
  const double mode = PI / width(h) * round(creal(q[N / 2]) * width(h) / PI);
  const double height = 2 / width(h) * cos(mode * z.left) * cos(mode * (z.left + z.across));
  const double narrowness = heard(h) * heard(h) / (16 * h->tapers.exponent);
  cplx s[N], gaussian[N];
  for (int n = 0; n < N; n++) s[n] = q[n] - mode;
  for (int n = 0; n < N; n++) gaussian[n] = I * narrowness * s[n] * s[n];
  rd_phases(N, gaussian);
  cosines(s, 1.5 * heard(h), -PI / 2, sum);
  for (int n = 0; n < N; n++) sum[n] *= height * gaussian[n] * rd_reciprocal(s[n]);
}

static double near_image(const rd_space *z, int i) {
  return z->across + (i == 1 ? 2 * z->left : 0) - (i == 2 ? 2 * z->right : 0);
}

void rd_sum_images(const rd_hearing *h, const cplx *q, cplx *sum) {
  const rd_tapers *const t = &h->tapers;
  const bool walls = t->space.walls;
  const double least = fmin(creal(q[0]), creal(q[N - 1]));
  double all[N] = {0};
  memset(sum, 0, N * sizeof *sum);
  if (walls && least < rd_taper_end(t, width(h))) {
    if (are_many(h)) sum_bump(h, q, sum);
    for (int i = 0; !are_many(h) && i < 2; i++)
      add_row(h, near_image(&t->space, i), q, sum);
    for (int n = 0; n < N; n++) sum[n] *= all[n] = rd_taper(t, width(h), creal(q[n]));
    if (all[0] == 1 && all[N - 1] == 1) return;
  }
  for (int i = 0; i < (walls ? 3 : 1); i++) {
    const double z = near_image(&t->space, i);
    cplx cosine[N];
    if (walls && (fabs(z) >= width(h) || fabs(z) > heard(h))) continue;
    cosines(q, z, 0, cosine);
    for (int n = 0; n < N; n++)
      sum[n] += (rd_taper(t, z, creal(q[n])) - all[n]) * cosine[n];
  }
}

double rd_farthest_image(const rd_hearing *h, double from, double to) {
  const rd_tapers *const t = &h->tapers;
  double farthest = fabs(t->space.across);
  if (!t->space.walls) return farthest;
  if (from >= rd_taper_end(t, width(h))) {
    for (int i = 1; i < 3; i++)
      if (from < rd_taper_end(t, near_image(&t->space, i)))
        farthest = fmax(farthest, fabs(near_image(&t->space, i)));
    return farthest;
  }
  if (!are_many(h)) return heard(h);
  const double last_mode = floor((to + radius(h)) * width(h) / PI) * PI / width(h);
  if (last_mode >= from - radius(h)) return 1.5 * heard(h);
  return to > t->start ? width(h) : -1;
}
