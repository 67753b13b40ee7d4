/* Tangled from noweb/engine/periodic/row.nw: edit there. */
/* Evaluates the integrand of array scanning at any complex Bloch wavenumber. */
#include "periodic/row.h"
#include "base/kernel.h"
#include "base/parallel.h"
#include "periodic/evaluate.h"
#include "periodic/lattice.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"

typedef struct {
  const rd_profile *profile;
  bool free_air;
  double omega;
  rd_source source;
  int count;             /* of wavenumbers */
  const cplx *kappa;
  rd_targets targets;
  double eps;            /* of this attempt */
  const rd_cell *cell;   /* likewise; NULL in free air */
  cplx *u;
} row;

static cplx incident(rd_work *w, const row *r, const rd_bloch *b, rd_point x) {
  const rd_point from = r->source.at;
  const cplx gap = CMPLX(x.x1 - from.x1, x.x2 - from.x2) / r->profile->period;
  if (r->free_air) return rd_green(w, b, gap, r->eps);
  const rd_plan *const plan = &r->cell->plan;
  const rd_point_source *const source = plan->sources.source;
  const bool only_near = rd_is_below(plan, x) && rd_is_below(plan, from);
  const int near = r->cell->lattice.near;
  const int cell = rd_cell_of(r->profile, x) - plan->sources.cell[0];
  cplx sum = 0;
  for (int c = 0; c < source->copies; c++) {
    const cplx z = gap + source->copy[0].offset - source->copy[c].offset;
    if (!only_near) sum += rd_green(w, b, z, r->eps);
    for (int n = cell - near; only_near && n <= cell + near; n++)
      sum += cexp(I * n * b->kappa) * (z == n ? I / 4 : rd_phi(b->omega, cabs(z - n)));
  }
  return source->strength * sum;
}

static void require_value(rd_work *w, const row *r, const rd_bloch *b, rd_point x, cplx u) {
  if (rd_finite(u) || (!r->free_air && rd_locate(r->profile, x).solid)) return;
  if (b->root[0] * b->root[1] == 0)
    rd_fail(w, RD_BAD_INPUT, "exactly on a Wood anomaly, the source and target must be "
            "close to a surface: move kappa a little");
  rd_fail(w, RD_BAD_INPUT, "the field at (%g, %g) overflows: it grows exponentially when "
          "kappa is complex, so use a nearer target or a smaller imaginary part",
          x.x1, x.x2);
}

static void row_at(rd_work *w, const void *job, int k) {
  const row *const r = job;
  const rd_bloch b = rd_bloch_at(r->omega, r->kappa[k] * r->profile->period);
  const int home = rd_cell_of(r->profile, r->source.at);
  rd_system system = {0};
  rd_matrix solution = {0};
  if (!r->free_air) {
    system = rd_system_at(w, r->cell, b);
    solution = rd_solve_for_sources(w, &system);
  }
  const void *const mark = rd_mark(w);
  for (int t = 0; t < r->targets.count; t++) {
    const rd_point x = r->targets.at[t];
    cplx u = incident(w, r, &b, x);
    if (!r->free_air) u += rd_bloch_field(w, &system, solution, x, home);
    require_value(w, r, &b, x, u);
    r->u[(long)k * r->targets.count + t] = u;
    rd_release(w, mark);
  }
}

static void attempt_row(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  row *const r = job;
  const long values = (long)r->count * r->targets.count;
  r->eps = accuracy->eps;
  r->u = NEW(w, cplx, values);
  if (!r->free_air) {
    const rd_sources one = rd_sources_new(w, r->profile, 1, &r->source, false);
    const rd_plan plan = rd_plan_new(w, r->profile, one, r->omega, accuracy);
    r->cell = rd_cell_reduced(w, plan, rd_line_wave(r->omega));
  }
  rd_parallel(w, r->count, true, row_at, r);
  memcpy(check, r->u, (size_t)values * sizeof *check);
  if (!r->free_air) rd_blank_solid(r->profile, r->targets, r->count, check);
}

void rd_find_row_field(rd_work *w, const rd_profile *profile, bool free_air, double omega,
                       rd_point source, int count, const cplx *kappa, rd_targets all,
                       double tol, cplx *u) {
  row r = {.profile = profile, .free_air = free_air, .omega = omega,
           .source = {.at = source, .strength = {.re = 1}},
           .count = count, .kappa = kappa, .targets = rd_check_points(w, profile, all)};
  const rd_goal goal = {.tol = tol, .eps = tol, .scale = 1,
                        .checks = count * r.targets.count};
  rd_require(w, rd_refine(w, goal, attempt_row, &r), tol);
  if (r.targets.at != all.at) {
    r.targets = all;
    r.u = u;
    rd_parallel(w, count, true, row_at, &r);
  } else if (count > 0) {
    memcpy(u, r.u, (size_t)goal.checks * sizeof *u);
  }
}

cplx rd_scan_free_field(rd_work *w, double omega, cplx x, double a, int nodes) {
  const double full_accuracy = 1e-16;   /* so that the only error is the rule's */
  const void *const mark = rd_mark(w);
  cplx sum = 0;
  for (int j = 0; j < nodes; j++) {
    const double k = PI * ((2.0 * j + 1) / nodes - 1);
    const rd_bloch b = rd_bloch_at(omega, k - I * a * sin(k));
    sum += rd_green(w, &b, x, full_accuracy) * (1 - I * a * cos(k));
    rd_release(w, mark);
  }
  return sum / nodes;
}
