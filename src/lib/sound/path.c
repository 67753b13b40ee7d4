/* Tangled from noweb/engine/sound/path.nw, noweb/engine/sound/images.nw: edit there. */
/* Samples the shared path, and integrates along it over a source and its images. */
#include "sound/path.h"
#include "base/kernel.h"

static cplx wavenumber(const rd_sound *s, double x) {
  const cplx k = rd_air_wavenumber(&s->air, rd_damped(s, fmax(0, x)));
  return x < 0 ? k * exp(-x) : k;
}

static void sample(rd_work *w, const void *job, double x, double eps, cplx *u) {
  const rd_hearing *const h = job;
  rd_add_plane_field(w, h, rd_line_wave(wavenumber(h->sound, x)), 1, eps, u);
}

static double weight(const void *job, double x) {
  const rd_hearing *const h = job;
  const rd_space z = h->tapers.space;
  const double width = z.left + z.right;
  const cplx k = wavenumber(h->sound, x);
  double gain = fmin(cabs(k), h->sound->waveform.highest) /
                sqrt(2 * PI * (1 + creal(k) * h->gap));
  if (z.walls) gain = gain * sqrt(1 + h->sound->span / width) + 2 / width;
  return rd_spectral_weight(h->sound, fmax(0, x)) * gain * (x < 0 ? cabs(k) : 1);
}

void rd_add_shared_path(rd_work *w, const rd_hearing *h, rd_interpolant *f) {
  const rd_tapers *const t = &h->tapers;
  const double highest = h->sound->waveform.highest, longest = 3;
  const double end = fmin(t->exponent / h->gap, rd_taper_end(t, t->space.across));
  const double rise = log(end / cabs(wavenumber(h->sound, 0)));
  rd_function *const leg = NEW(w, rd_function, 2);
  leg[0] = leg[1] = (rd_function){.job = h, .sample = sample, .weight = weight};
  leg[1].lag = h->lag[0];
  rd_add_elements(w, f, &leg[0], -rise, 0, (int)ceil(rise / longest), -1);
  rd_add_elements(w, f, &leg[1], 0, highest, rd_first_elements(h, highest), h->gap);
}

typedef struct {
  const rd_hearing *hearing;
  const rd_gauss *rule;
  const rd_axis *axis;
  cplx omega, air;   /* the frequency, and K there */
} integral;
typedef struct { double x; cplx q, slope; } place;   /* the slope is that of q */

static place place_at(const integral *g, double v) {
  const rd_air *const air = &g->hearing->sound->air;
  if (g->axis->low < 0) {
    const cplx k = wavenumber(g->hearing->sound, v), q = csqrt((g->air - k) * (g->air + k));
    return (place){.x = v, .q = q, .slope = -k * k / q};
  }
  const double sine = sin(v / 2), cosine = cos(v / 2), omega = creal(g->omega);
  const cplx here = g->omega - 2 * omega * sine * sine, k = rd_air_wavenumber(air, here);
  const cplx rho = rd_sqrt(2 * omega * (g->air + k) * rd_air_slope(air, g->omega, here));
  const cplx dk_dx = rd_air_slope(air, here, here);
  return (place){.x = creal(here), .q = rho * sine,
                 .slope = 2 * omega * k * rd_reciprocal(rho) * dk_dx * cosine};
}

static void integrate(const integral *g, double from, double to, cplx *moment) {
  const double most_phase = 80, most_ratio = 3, shortest = 1e-9;
  const place a = place_at(g, from), b = place_at(g, to);
  const double z = rd_farthest_image(g->hearing, fmin(creal(a.q), creal(b.q)),
                                     fmax(creal(a.q), creal(b.q)));
  if (z < 0) return;
  const double phase = cabs(b.q - a.q) * z + fabs(b.x - a.x) * g->axis->delay;
  const bool near_branch = g->axis->low < 0 && cabs(a.q) > most_ratio * cabs(b.q);
  if ((phase > most_phase || near_branch) && to - from > shortest) {
    integrate(g, from, (from + to) / 2, moment);
    integrate(g, (from + to) / 2, to, moment);
    return;
  }
  double x[MOST_POINTS];
  cplx q[MOST_POINTS], factor[MOST_POINTS], images[MOST_POINTS];
  for (int n = 0; n < MOST_POINTS; n++) {
    const place p = place_at(g, from + (to - from) * (1 + g->rule->x[n]) / 2);
    x[n] = p.x;
    q[n] = p.q;
    factor[n] = (to - from) / 2 * g->rule->weight[n] / PI * p.slope;
  }
  rd_sum_images(g->hearing, q, images);
  for (int n = 0; n < MOST_POINTS; n++) factor[n] *= images[n];
  rd_add_basis(g->axis, MOST_POINTS, x, factor, moment);
}

void rd_add_path_moments(const rd_hearing *h, const rd_gauss *rule, const rd_axis *axis,
                         double omega, cplx *moment) {
  const cplx frequency = rd_damped(h->sound, omega);
  const integral g = {.hearing = h, .rule = rule, .axis = axis, .omega = frequency,
                      .air = rd_air_wavenumber(&h->sound->air, frequency)};
  if (axis->low < 0) integrate(&g, axis->low, axis->high, moment);
  else if (axis->low < omega)
    integrate(&g, acos(fmin(1, axis->high / omega)), acos(axis->low / omega), moment);
}

/* Sums the images directly if they are few, and by Poisson's formula if they are many. */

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
