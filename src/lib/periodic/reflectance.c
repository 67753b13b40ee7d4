/* Tangled from noweb/engine/api/scatter.nw: edit there. */
/* Integrates the scattering matrix of the propagating orders over the Brillouin zone. */
#include "periodic/reflectance.h"
#include "base/atlas.h"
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

static double allowance(const void *job, rd_rectangle r) {
  const double pessimism = 3;
  return pessimism * ((const averaging *)job)->eps / (r.high[0] - r.low[0]);
}

static void accept(rd_work *w, void *job, const rd_chart *chart) {
  (void)w;
  ((averaging *)job)->mean +=
      (chart->at.high[0] - chart->at.low[0]) * chart->coefficient[0];
}

cplx rd_mean_reflectance(rd_work *w, const rd_profile *p, rd_wave wave, double eps) {
  const bool one_order = p->flat || creal(wave.wavenumber) < PI;
  if (one_order && rd_conserves_energy(p)) return CMPLX(1, 1);
  const rd_sources none = {0};
  const rd_mesh *const m = rd_period_mesh(w, p, none, wave, &(rd_accuracy){.eps = eps});
  averaging a = {.cell = rd_cell_reduced(w, rd_plan_on(w, p, none, m), wave),
                 .path = rd_path_for(wave.wavenumber), .eps = eps};
  const rd_atlas atlas = {.job = &a, .terms = {3 - (int)log(eps), 1}, .width = 1,
                          .sample = sample, .allowance = allowance, .accept = accept};
  rd_cover(w, &atlas, (rd_rectangle){.low = {-PI / 2}});
  rd_cover(w, &atlas, (rd_rectangle){.high = {a.path.last}});
  return a.mean;
}
