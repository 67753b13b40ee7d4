/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* Lists the samples of a scan on the paper's staircase, and the contours laid on it. */
#include "periodic/batch.h"
#include "periodic/contour.h"
#include <stdio.h>

static void print(int kind, const rd_path *path, cplx delta, double tau, cplx det, cplx u) {
  const cplx kappa = rd_bloch_on(path, delta, 0).kappa;
  (void)printf("%d %.8f %.8f %.6f %.6f %.6f\n", kind, creal(kappa), cimag(kappa), tau,
               cabs(det), cabs(u));
}

static void print_samples(const rd_scan *scan) {
  for (const rd_piece *p = scan->first; p; p = p->next)
    for (int j = 0; j < p->rule->count; j++) {
      const double x = p->rule->x[j];
      cplx slope = 0;
      const cplx delta = rd_delta(&scan->path, p->tau, x, &slope);
      print(0, &scan->path, delta, p->tau.mid + p->tau.half * x, p->det[j],
            rd_column(p->solution[0], j)[0] * 2 * PI / slope);
    }
}

static rd_status study(const rd_profile *profile) {
  RD_BEGIN(w, NULL);
  const double omega = 2.4, cells[] = {2, 32};   /* with the near images */
  const rd_source source = {.at = {-0.2, 0.1}, .strength = {.re = 1}};
  const rd_plan plan = rd_plan_new(w, profile,
                                   rd_sources_new(w, profile, 1, &source, false),
                                   omega, &(rd_accuracy){.eps = 1e-8});
  const rd_wave wave = rd_line_wave(omega);
  rd_scan *const scan = rd_scan_new(w, plan, wave, rd_path_for(omega), INFINITY);
  rd_find_poles(w, scan);
  (void)puts("# kind re_kappa im_kappa tau abs_det abs_density");
  print_samples(scan);
  for (int k = 0; k < 2; k++)
    for (const rd_segment *s = rd_contour(w, scan, (rd_demand){.cells = cells[k]}); s;) {
      const rd_batch b = rd_batch_at(w, scan, s);
      for (int i = 0; i < b.count; i++) print(k + 1, &scan->path, b.delta[i], 0, 0, 0);
      s = b.after;
    }
  return rd_end(w, NULL);
}

int main(void) {
  rd_profile *profile = NULL;
  if (rd_profile_staircase(sqrt(0.5), sqrt(0.5), &profile, NULL) != RD_OK) return 1;
  const rd_status status = study(profile);
  rd_profile_free(profile);
  return status == RD_OK && fflush(stdout) == 0 ? 0 : 1;
}
