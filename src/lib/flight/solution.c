/* Tangled from noweb/engine/flight/solve.nw: edit there. */
/* Solves the integral equation with the free-air kernel, and evaluates the result. */
#include "flight/solution.h"
#include "base/hankel.h"
#include "base/parallel.h"
#include "base/progress.h"

const rd_flight_solution *rd_flight_solve(rd_work *w, const rd_flight *f, const rd_mesh *m,
                                          rd_wave wave) {
  rd_flight_solution *const s = NEW(w, rd_flight_solution, 1);
  *s = (rd_flight_solution){.flight = f, .wavenumber = wave.wavenumber};
  if (!m) return s;
  s->layer = rd_layer_new(w, rd_layer_plan_new(w, m), wave, INFINITY);
  const rd_matrix data = rd_zeros(w, m->nodes, f->each ? f->count : 1);
  for (int i = 0; i < f->count; i++)
    rd_add_boundary_data(&s->layer, &f->source[i], 0, m->nodes, NULL,
                         rd_column(data, f->each ? i : 0));
  const rd_inverse inverse = rd_inverse_new(w, &s->layer, (rd_matrix){0});
  rd_inverse_solve(w, &inverse, data);
  s->density = rd_equivalent_new(w, &s->layer, &inverse, data);
  return s;
}

static cplx free_field(cplx k, rd_functional l, cplx v) {
  if (v == 0) return l.value * rd_phi_finite(k);
  cplx h[2];
  rd_hankel(k * cabs(v), h);
  return I / 4 * (l.value * h[0] - k * h[1] * rd_dot(l.direction, rd_unit(v)));
}

void rd_add_flight_at(rd_work *w, const rd_flight_solution *s, rd_anchored x,
                      bool on_surface, rd_functional l, cplx *u, long stride) {
  const rd_flight *const f = s->flight;
  for (long i = 0; i < f->count; i++)
    for (const rd_anchored *y = f->source[i].copy;
         y < f->source[i].copy + f->source[i].copies; y++)
      u[f->each ? i * stride : 0] +=
          f->source[i].strength *
          free_field(s->wavenumber, l, rd_from(x, y->corner, 0) - y->offset);
  if (s->layer.mesh) rd_add_layer_field(w, &s->density, x, on_surface, l, u, stride);
}

enum { RUN = 32 };
typedef struct {
  const rd_flight_solution *solution;
  rd_targets targets;
  cplx *u;
} evaluation;

static void evaluate_run(rd_work *w, const void *job, int run) {
  const evaluation *const e = job;
  const rd_flight *const f = e->solution->flight;
  const int count = e->targets.count;
  rd_report((double)run * RUN / count);
  for (int i = run * RUN; i < rd_min(count, (run + 1) * RUN); i++) {
    const rd_location x = rd_locate(f->profile, e->targets.at[i]);
    for (long r = 0; x.solid && r < (f->each ? f->count : 1); r++)
      e->u[r * count + i] = CMPLX(NAN, NAN);
    if (x.solid) continue;
    rd_add_flight_at(w, e->solution, x.place, false, RD_VALUE, e->u + i, count);
  }
}

void rd_add_flight_field(rd_work *w, const rd_flight_solution *s, rd_targets t, cplx *u) {
  evaluation e = {.solution = s, .targets = t};
  e.u = u;
  rd_parallel(w, rd_blocks(t.count, RUN), true, evaluate_run, &e);
}
