/* Tangled from noweb/engine/api/scatter.nw: edit there. */
/* Scattering and absorption coefficients, for random incidence or one angle, in bands. */
#include "api/limits.h"
#include "api/solver.h"
#include "base/atlas.h"
#include "base/parallel.h"
#include "base/refine.h"
#include "periodic/grating.h"
#include "periodic/reflectance.h"

typedef struct {
  const rd_profile *profile;
  bool dispersive;        /* do its walls feel the frequency? */
  int bands;
  const double *centre;   /* in radians for each period */
  double edge;            /* the upper edge of a band, over its centre */
  const double *angle;
  double eps;
  const rd_gauss *across, *rule;   /* across a band, and for the angle b */
  cplx *power;            /* of each band: specular, and i times reflected */
} scatter;

static void sample_diffuse(rd_work *w, const void *job, double k, double omega,
                           cplx *value) {
  const scatter *const s = job;
  *value = rd_mean_reflectance(w, s->profile, (rd_wave){.wavenumber = k, .omega = omega},
                               s->eps);
}

static double allowance(const void *job, rd_rectangle r) {
  const scatter *const s = job;
  const double pessimism = s->edge > 1 && s->dispersive ? 10 : 2;
  const double cosine = s->angle ? 1 : fmin(1, r.high[0] / r.low[1]);
  return pessimism * s->eps / (cosine * cosine * sqrt(1 - r.low[0] / r.high[0]));
}

static void accept_diffuse(rd_work *w, void *job, const rd_chart *c) {
  const scatter *const s = job;
  for (int i = 0; i < s->bands * s->across->count; i++) {
    const int band = i / s->across->count, node = i % s->across->count;
    const double omega = s->centre[band] * pow(s->edge, s->across->x[node]);
    const bool covered = !s->dispersive || c->terms[1] == 1 ||
                         (omega > c->at.low[1] && omega <= c->at.high[1]);
    if (!covered || omega <= c->at.low[0]) continue;
    const double from = acos(fmin(1, c->at.high[0] / omega)),
                 to = acos(c->at.low[0] / omega);
    cplx moment[MAX_NODES] = {0};
    for (int j = 0; j < s->rule->count; j++) {
      const double cosine = cos(from + (to - from) * (1 + s->rule->x[j]) / 2);
      const double weight = (to - from) * s->rule->weight[j] * s->across->weight[node] / PI;
      rd_add_moments(c, omega * cosine, weight * cosine * cosine, moment);
    }
    const void *const mark = rd_mark(w);
    rd_add_integrals(w, c, 1, &omega, moment, &s->power[band], 1);
    rd_release(w, mark);
  }
}

static int terms_for(double eps) { return rd_min(1 - (int)log(eps), MAX_NODES / 2); }

static void find_diffuse(rd_work *w, scatter *s) {
  rd_rectangle r = {.low = {0, INFINITY}};
  for (int band = 0; band < s->bands; band++) {
    r.low[1] = fmin(r.low[1], s->centre[band] / s->edge);
    r.high[1] = fmax(r.high[1], s->centre[band] * s->edge);
  }
  const bool one_line = !s->dispersive || r.low[1] == r.high[1];
  const rd_atlas atlas = {
      .job = s,
      .width = 1,
      .triangular = true,
      .terms = {terms_for(s->eps), one_line ? 1 : terms_for(s->eps) - 2},
      .sample = sample_diffuse,
      .allowance = allowance,
      .accept = accept_diffuse};
  for (int m = (int)(r.high[1] / PI); m >= 0; m--) {
    r.low[0] = m * PI;
    r.high[0] = (m + 1) * PI;
    rd_cover(w, &atlas, r);
  }
}

static void sample_angle(rd_work *w, const void *job, double omega, double y, cplx *value) {
  const scatter *const s = job;
  rd_diffraction *const order = NEW(w, rd_diffraction, RD_ALL_ORDERS);
  const double tightest = 1e-12;
  (void)y;
  const int count =
      rd_find_orders(w, s->profile, omega, *s->angle, fmax(s->eps, tightest), order);
  for (int n = 0; n < count; n++)
    *value += order[n].efficiency * CMPLX(order[n].order == 0, 1);
}

static void accept_angle(rd_work *w, void *job, const rd_chart *c) {
  const scatter *const s = job;
  const double half = (c->at.high[0] - c->at.low[0]) / 2;
  cplx moment[MAX_NODES] = {0};
  for (int j = 0; j < s->rule->count; j++) {
    const double omega = c->at.low[0] + half * (1 + s->rule->x[j]);
    const double weight = half * s->rule->weight[j] / (2 * omega * log(s->edge));
    rd_add_moments(c, omega, weight, moment);
  }
  rd_add_integrals(w, c, 1, &(double){0}, moment, s->power, 1);
}

static void find_band(rd_work *w, const void *job, int band) {
  scatter s = *(const scatter *)job;
  s.bands = 1;
  s.centre += band;
  s.power += band;
  const rd_atlas atlas = {.job = &s,
                          .terms = {terms_for(s.eps), 1},
                          .width = 1,
                          .sample = sample_angle,
                          .allowance = allowance,
                          .accept = accept_angle};
  if (!s.angle) find_diffuse(w, &s);
  else if (s.edge == 1) sample_angle(w, &s, *s.centre, 0, s.power);
  else rd_cover(w, &atlas, (rd_rectangle){.low = {*s.centre / s.edge},
                                          .high = {*s.centre * s.edge}});
}

static void attempt(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  scatter *const s = job;
  s->eps = accuracy->eps;
  s->power = memset(check, 0, (size_t)s->bands * sizeof *check);
  if (!s->angle && (!s->dispersive || s->edge > 1)) find_diffuse(w, s);
  else rd_parallel(w, s->bands, true, find_band, s);
  for (int band = 0; band < s->bands; band++) {
    const double specular = creal(check[band]), reflected = cimag(check[band]);
    const double lost = 1 - reflected;
    check[band] = CMPLX(reflected > 0 ? fmin(1, fmax(0, 1 - specular / reflected)) : 0,
                        rd_conserves_energy(s->profile) ? 0 : fmin(1, fmax(0, lost)));
  }
}

rd_status rd_scatter(const rd_profile *profile, int count, const double *omega,
                     double ratio, const double *angle, double tol, rd_coefficients *result,
                     rd_error *error) {
  RD_BEGIN(w, error);
  rd_need_endless(w, profile);
  RD_NEED_ARRAY(w, count, omega);
  RD_NEED_ARRAY(w, count, result);
  if (!(tol >= 1e-12 && tol <= 1e-2))
    rd_fail(w, RD_BAD_INPUT, "the tolerance must be from 1e-12 to 1e-2, not %g", tol);
  if (!(ratio >= 1 && ratio <= 10))
    rd_fail(w, RD_BAD_INPUT, "the edges of a band must be in a ratio from 1 to 10, not %g",
            ratio);
  if (angle && !(*angle > -PI && *angle < 0))
    rd_fail(w, RD_BAD_INPUT, "the angle must lie between -pi and 0: the wave travels down");
  double *const centre = NEW(w, double, count);
  for (int i = 0; i < count; i++) {
    (void)rd_frequency(w, profile, omega[i] * sqrt(ratio));
    centre[i] = rd_frequency(w, profile, omega[i] / sqrt(ratio)) * sqrt(ratio);
  }
  scatter s = {.profile = profile, .bands = count, .centre = centre, .edge = sqrt(ratio),
               .angle = angle, .across = rd_gauss_new(w, ratio > 1 ? MAX_NODES : 1),
               .rule = rd_gauss_new(w, MAX_NODES),
               .dispersive = rd_feels_frequency(profile)};
  const rd_goal goal = {.tol = tol, .eps = fmin(tol, 4e-3), .scale = 1, .checks = count};
  if (count > 0) rd_require(w, rd_refine(w, goal, attempt, &s), tol);
  for (int i = 0; i < count; i++)
    result[i] = (rd_coefficients){.scattering = creal(s.power[i]),
                                  .absorption = cimag(s.power[i])};
  return rd_end(w, error);
}
