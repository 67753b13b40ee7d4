/* Tangled from noweb/engine/periodic/scatter.nw: edit there. */
/* Integrates the scattering matrix of the propagating orders over directions and bands. */
#include "periodic/scatter.h"
#include "base/patches.h"
#include "base/parallel.h"
#include "periodic/grating.h"
#include "periodic/path.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"

typedef struct { const rd_cell *cell; rd_path path; double eps; cplx mean; } averaging;

static rd_matrix scattering_matrix(rd_work *w, const rd_cell *c, rd_bloch b, int orders) {
  const rd_system system = rd_system_at(w, c, b);
  const rd_matrix f = rd_zeros(w, c->plan.mesh->nodes, orders);
  for (int n = 0; n < orders; n++) {
    const rd_order o = rd_order_at(&b, n);
    rd_add(rd_columns(f, n, 1), 1, rd_data_of_order(w, c, o.kappa, o.k));
  }
  const rd_matrix solution = rd_system_solve(w, &system, rd_partial_solution(w, c, f));
  return rd_rayleigh_coefficients(w, &system, solution, orders);
}

static void sample(rd_work *w, const void *job, double tau, double y, cplx *value) {
  const averaging *const a = job;
  cplx slope = 0;
  (void)y;
  const cplx delta = rd_delta(&a->path, (rd_range){.mid = tau, .half = 1}, 0, &slope);
  const rd_bloch b = rd_bloch_on(&a->path, creal(delta), 0);
  int orders = 0;
  while (creal(rd_order_at(&b, orders).k) > 0) orders++;
  if (orders == 0) return;
  const rd_matrix c = scattering_matrix(w, a->cell, b, orders);
  for (int n = 0; n < orders; n++)
    for (int m = 0; m < orders; m++) {
      const double efficiency = rd_abs2(rd_column(c, n)[m]) * creal(rd_order_at(&b, m).k) /
                                creal(rd_order_at(&b, n).k);
      *value += efficiency * CMPLX(m == n, 1) * creal(slope) / creal(b.omega);
    }
}

static double allowance_in_zone(const void *job, rd_rectangle r) {
  const double pessimism = 3;
  return pessimism * ((const averaging *)job)->eps / (r.high[0] - r.low[0]);
}

static void accept(rd_work *w, void *job, const rd_patch *patch) {
  (void)w;
  ((averaging *)job)->mean +=
      (patch->at.high[0] - patch->at.low[0]) * patch->coefficient[0];
}

static cplx mean_reflectance(rd_work *w, const rd_profile *p, rd_wave wave, double eps) {
  const bool one_order = p->flat || creal(wave.wavenumber) < PI;
  if (one_order && rd_conserves_energy(p)) return CMPLX(1, 1);
  const rd_sources none = {0};
  const rd_mesh *const m =
      rd_period_mesh(w, p, none, wave, &(rd_accuracy){.eps = FOR_DIFFUSE_SOLVER * eps});
  averaging a = {.cell = rd_cell_reduced(w, rd_plan_on(w, p, none, m), wave),
                 .path = rd_path_for(wave.wavenumber), .eps = eps};
  const rd_patchwork whole = {.job = &a, .terms = {3 - (int)log(eps), 1}, .width = 1,
                              .sample = sample, .allowance = allowance_in_zone,
                              .accept = accept};
  rd_cover(w, &whole, (rd_rectangle){.low = {-PI / 2}});
  rd_cover(w, &whole, (rd_rectangle){.high = {a.path.last}});
  return a.mean;
}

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
  *value = mean_reflectance(w, s->profile, (rd_wave){.wavenumber = k, .omega = omega},
                            s->eps);
}

static double allowance(const void *job, rd_rectangle r) {
  const scatter *const s = job;
  const double pessimism = 2;
  const double cosine = s->angle ? 1 : fmin(1, r.high[0] / r.low[1]);
  return pessimism * s->eps / (cosine * cosine * sqrt(1 - r.low[0] / r.high[0]));
}

static void accept_diffuse(rd_work *w, void *job, const rd_patch *c) {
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
  const rd_patchwork whole = {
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
    rd_cover(w, &whole, r);
  }
}

static void sample_angle(rd_work *w, const void *job, double omega, double y, cplx *value) {
  const scatter *const s = job;
  rd_scattered *const order = NEW(w, rd_scattered, rd_most_orders(omega));
  const double tightest = 1e-12;
  (void)y;
  const int count =
      rd_find_orders(w, s->profile, omega, *s->angle, fmax(s->eps / 6, tightest), order);
  for (int n = 0; n < count; n++)
    *value += order[n].efficiency * CMPLX(order[n].order == 0, 1);
}

static void accept_angle(rd_work *w, void *job, const rd_patch *c) {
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
  const rd_patchwork whole = {.job = &s,
                              .terms = {terms_for(s.eps), 1},
                              .width = 1,
                              .sample = sample_angle,
                              .allowance = allowance,
                              .accept = accept_angle};
  if (!s.angle) find_diffuse(w, &s);
  else if (s.edge == 1) sample_angle(w, &s, *s.centre, 0, s.power);
  else rd_cover(w, &whole, (rd_rectangle){.low = {*s.centre / s.edge},
                                          .high = {*s.centre * s.edge}});
}

static void find_all(rd_work *w, scatter *s) {
  if (!s->angle && (!s->dispersive || s->edge > 1)) find_diffuse(w, s);
  else rd_parallel(w, s->bands, true, find_band, s);
  for (int band = 0; band < s->bands; band++) {
    const double specular = creal(s->power[band]), reflected = cimag(s->power[band]);
    const double lost = 1 - reflected;
    s->power[band] =
        CMPLX(reflected > 0 ? fmin(1, fmax(0, 1 - specular / reflected)) : 0,
              rd_conserves_energy(s->profile) ? 0 : fmin(1, fmax(0, lost)));
  }
}

void rd_find_coefficients(rd_work *w, const rd_profile *profile, int count,
                          const double *centre, double ratio, const double *angle,
                          double tol, rd_coefficients *result) {
  scatter s = {.profile = profile, .bands = count, .centre = centre, .edge = sqrt(ratio),
               .angle = angle, .across = rd_gauss_new(w, ratio > 1 ? MAX_NODES : 1),
               .rule = rd_gauss_new(w, MAX_NODES),
               .dispersive = rd_feels_frequency(profile), .eps = fmin(3 * tol, 4e-3),
               .power = NEW(w, cplx, count)};
  if (count > 0) find_all(w, &s);
  for (int i = 0; i < count; i++)
    result[i] = (rd_coefficients){.scattering = creal(s.power[i]),
                                  .absorption = cimag(s.power[i])};
}
