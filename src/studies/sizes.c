/* Tangled from noweb/engine/api/sizes.nw: edit there. */
/* Prints the sizes and errors that the lessons quote. */
#include "boundary/mesher.h"
#include "boundary/quadrature.h"
#include "flight/plane.h"
#include "geometry/outline.h"
#include "periodic/estimate.h"
#include "periodic/modes.h"
#include "periodic/plane.h"
#include "periodic/reduced.h"
#include <stdio.h>

static const double OMEGA = 2.4;
static const rd_source SOURCE = {.at = {-0.2, 0.1}, .strength = {.re = 1}};

static rd_sources source_on(rd_work *w, const rd_profile *p) {
  return rd_sources_new(w, p, 1, &SOURCE, false);
}

static rd_plan plan_for(rd_work *w, const rd_profile *p, double eps) {
  return rd_plan_new(w, p, source_on(w, p), OMEGA, &(rd_accuracy){.eps = eps});
}

static void near(rd_work *w, const rd_profile *p) {
  const rd_mesh *const m = plan_for(w, p, 1e-10).mesh;
  const rd_panel *const s = &m->panel[1];
  const rd_functional l = {.direction = rd_panel_normal(s, 0)};
  const rd_kernel *const laplace = rd_kernel_new(w, 1e-20, 0);
  (void)puts("# height plain halving");
  for (int power = 0; power < 5; power++) {
    const double h = pow(10, -power);
    const cplx x = rd_panel_point(s, 0) + h * rd_panel_length(s) * l.direction;
    cplx error[2], weight[MAX_ORDER];
    for (int halve = 0; halve < 2; halve++) {
      rd_panel_weights(m, laplace, *s, x, l, halve * rd_panel_depth(m), weight);
      error[halve] = atan(0.5 / h) / PI;
      for (int j = 0; j < m->rule->count; j++) error[halve] += weight[j];
    }
    (void)printf("%g %.0e %.0e\n", h, cabs(error[0]), cabs(error[1]));
  }
}

static void corners(rd_work *w, const rd_profile *p) {
  (void)puts("# eps order levels unknowns graded");
  for (int digits = 4; digits <= 13; digits += 3) {
    const rd_plan plan = plan_for(w, p, pow(10, -digits));
    const rd_layer layer = rd_layer_new(w, plan.layer, rd_line_wave(OMEGA), INFINITY);
    const int order = plan.mesh->rule->count, halvings = (int)(1.5 * digits * log2(10));
    (void)printf("1e-%d %d %d %d %d\n", digits, order, layer.star->levels, plan.mesh->nodes,
                 plan.mesh->nodes + 2 * plan.mesh->stars * halvings * order);
  }
}

static void cell(rd_work *w, const rd_profile *p) {
  (void)puts("# eps nodes terms skeleton");
  for (int row = 0; row < 6; row++) {
    const double eps = row < 3 ? 1e-8 : pow(1e-4, row - 2);
    rd_plan plan = plan_for(w, p, eps);
    if (row < 3) {
      const rd_grading g = {.panels = 4, .order = 10, .levels = 4 + 12 * row, .ratio = 2};
      rd_mesh *const m = NEW(w, rd_mesh, 1);
      *m = *rd_mesh_graded(w, rd_outline_of(w, p), g);
      m->eps = eps;
      plan = rd_plan_on(w, p, plan.sources, m);
    }
    const rd_cell *const c = rd_cell_reduced(w, plan, rd_line_wave(OMEGA));
    (void)printf("%g %d %d %d\n", eps, plan.mesh->nodes, c->terms, c->unknowns);
  }
}

static void clusters(rd_work *w, const rd_profile *flight) {
  const rd_plane *const f = rd_flight_plane(w, flight, source_on(w, flight));
  const rd_wave wave = rd_line_wave(OMEGA);
  rd_accuracy accuracy = {.eps = 1e-6};
  const rd_mesh *const m = f->mesh(w, f, wave, (rd_targets){0}, &accuracy);
  const rd_layer layer = rd_layer_new(w, rd_layer_plan_new(w, m), wave, INFINITY);
  const rd_tree t = rd_inverse_new(w, &layer, (rd_matrix){0}).surface.tree;
  (void)printf("# %d unknowns\n", m->nodes);
  (void)puts("# height clusters eliminated candidates skeleton");
  for (int height = 0; height <= t.cluster->height; height++) {
    int count = 0, originals = 0, candidates = 0, rank = 0;
    for (const rd_cluster *c = t.cluster; c < t.cluster + t.count; c++) {
      if (c->height != height) continue;
      count++;
      originals += c->original == c;
      candidates = rd_max(candidates, c->skeleton[INCOMING].candidates);
      rank = rd_max(rank, c->skeleton[INCOMING].rank);
    }
    (void)printf("%d %d %d %d %d\n", height, count, originals, candidates, rank);
  }
}

static void magnification(rd_work *w, const rd_profile *p) {
  rd_branches *const edge = NEW(w, rd_branches, 1);
  edge->kappa = PI;
  (void)rd_find_modes(w, p, 1, edge, 1e-10, false);
  const double cutoff = PI - creal(edge->s[0] * edge->s[0]);
  const rd_plane *const plane = rd_periodic_plane(w, p, source_on(w, p));
  const rd_targets t = rd_targets_new(w, p, 1, &(rd_point){0.22, -0.16});
  (void)puts("# below_cutoff estimate error");
  for (int j = -2; j <= 40; j++) {
    const rd_wave wave = rd_line_wave(cutoff - pow(10, -j / 8.0));
    rd_accuracy accuracy[] = {{.eps = 1e-8}, {.eps = 1e-14}};
    cplx u[2] = {0};
    for (int k = 0; k < 2; k++)
      plane->evaluate(w, plane->solve(w, plane, wave, t, &accuracy[k]), t, &u[k]);
    (void)printf("%.3e %.2e %.2e\n", pow(10, -j / 8.0), accuracy[0].error,
                 cabs(u[0] - u[1]) / fmax(1, cabs(u[1])));
  }
}

static void window(void) {
  const double step = 0.1;
  (void)puts("# L cut faded");
  for (int length = 10; length <= 40; length *= 2) {
    double cut = -PI / 2, faded = -PI / 2;
    for (int j = 0; j < length / step; j++) {
      const double x = (j + 0.5) * step, term = step * sin(2 * x) / x;
      cut += term;
      faded += term * erfc(sqrt(length / 2.0) * (2 * x / length - 1)) / 2;
    }
    (void)printf("%d %.0e %.0e\n", length, fabs(cut), fabs(faded));
  }
}

static void damping(void) {
  const double length = 140, h = 2 * PI / length;
  (void)puts("# eta_W error");
  for (int exponent = 0; exponent <= 16; exponent += 4) {
    double worst = 0;
    for (int t = 8; t <= 20; t++) {
      cplx sum = 0;
      for (int j = 0; j * h < 7; j++) {
        const cplx omega = CMPLX((j + 0.5) * h, exponent / length);
        sum += cexp(-omega * omega / 2 - I * omega * t) / (1 - omega * omega);
      }
      worst = fmax(worst, fabs(h / PI * creal(sum) - exp(-0.5) * sin(t)));
    }
    (void)printf("%d %.0e\n", exponent, worst);
  }
}

static rd_status study(const char *name, const rd_profile *p, const rd_profile *flight) {
  RD_BEGIN(w, NULL);
  if (!strcmp(name, "near")) near(w, p);
  else if (!strcmp(name, "corners")) corners(w, p);
  else if (!strcmp(name, "cell")) cell(w, p);
  else if (!strcmp(name, "clusters")) clusters(w, flight);
  else if (!strcmp(name, "magnification")) magnification(w, p);
  else if (!strcmp(name, "window")) window();
  else if (!strcmp(name, "damping")) damping();
  else rd_fail(w, RD_BAD_INPUT, "no such experiment");
  return rd_end(w, NULL);
}

int main(int argc, char **argv) {
  rd_profile *p = NULL, *flight = NULL;
  const bool failed = argc != 2 || rd_profile_staircase(sqrt(0.5), sqrt(0.5), &p, NULL) ||
                      rd_profile_finish(p, (rd_finish){.flight = 1000}, &flight, NULL) ||
                      study(argv[1], p, flight) || fflush(stdout);
  if (failed) (void)fputs("study-sizes: name one of the lessons' experiments\n", stderr);
  rd_profile_free(p);
  rd_profile_free(flight);
  return failed;
}
