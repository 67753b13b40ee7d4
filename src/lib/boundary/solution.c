/* Tangled from noweb/engine/boundary/solution.nw: edit there. */
/* Solves the integral equation with the free-air kernel, and evaluates the result. */
#include "boundary/solution.h"
#include "base/kernel.h"
#include "base/parallel.h"

rd_solution *rd_solve_alone(rd_work *w, const rd_profile *p, rd_sources sources,
                            const rd_mesh *m, rd_wave wave) {
  rd_solution *const s = NEW(w, rd_solution, 1);
  *s = (rd_solution){.profile = p, .sources = sources, .wavenumber = wave.wavenumber,
                     .radius = INFINITY};
  if (!m) return s;
  s->layer = rd_layer_new(w, rd_layer_plan_new(w, m), wave, INFINITY);
  const rd_matrix data = rd_zeros(w, m->nodes, sources.results);
  for (int i = 0; i < sources.count; i++)
    rd_add_boundary_data(&s->layer, &sources.source[i], 0, m->nodes, NULL,
                         rd_column(data, sources.column[i]));
  const rd_inverse inverse = rd_inverse_new(w, &s->layer, (rd_matrix){0});
  rd_inverse_solve(w, &inverse, data);
  s->density = rd_equivalent_new(w, &s->layer, &inverse, data);
  return s;
}

/* The functional of the field of a source and its image, at the vector `gap` from it. */
static cplx incident(const rd_point_source *source, cplx k, rd_functional l, cplx gap) {
  cplx sum = 0, h[2];
  for (int c = 0; c < source->copies; c++) {
    const cplx v = gap + (source->copy[0].offset - source->copy[c].offset);
    if (v != 0) rd_hankel(k * cabs(v), h);
    sum += v == 0 ? l.value * rd_phi_finite(k)
                  : I / 4 * (l.value * h[0] - k * h[1] * rd_dot(l.direction, rd_unit(v)));
  }
  return source->strength * sum;
}

void rd_add_solution_at(rd_work *w, const rd_solution *s, rd_anchored x, bool on_surface,
                        rd_functional l, cplx *u) {
  for (int i = 0; i < s->sources.count; i++) {
    const rd_point_source *const source = &s->sources.source[i];
    const rd_anchored y = source->copy[0];
    u[s->sources.column[i]] +=
        incident(source, s->wavenumber, l, rd_from(x, y.corner, y.shift) - y.offset);
  }
  if (s->layer.mesh) rd_add_layer_field(w, &s->density, x, on_surface, l, u, 1);
}

static cplx gap_to(const rd_solution *s, int source, rd_point x) {
  const rd_point y = s->sources.given[source].at;
  return CMPLX(x.x1 - y.x1, x.x2 - y.x2) / s->profile->period;
}

/* Adds to u[result * spacing]. */
static void add_target(rd_work *w, const rd_solution *s, rd_point at, cplx *u,
                       long spacing) {
  if (rd_abs2(gap_to(s, 0, at)) > s->radius * s->radius) return;
  const rd_location x = rd_locate(s->profile, at);
  for (int i = 0; i < s->sources.count; i++) {
    const cplx direct =
        incident(&s->sources.source[i], s->wavenumber, RD_VALUE, gap_to(s, i, at));
    u[s->sources.column[i] * spacing] += x.solid ? CMPLX(NAN, NAN) : direct;
  }
  const int cells = x.place.shift + x.cell - s->sources.cell[0];
  const rd_anchored moved = {.corner = x.place.corner + cells, .offset = x.place.offset};
  if (s->layer.mesh && !x.solid)
    rd_add_layer_field(w, &s->density, moved, false, RD_VALUE, u, spacing);
}

enum { RUN = 32 };
typedef struct { const rd_solution *solution; rd_targets targets; cplx *u; } evaluation;

static void evaluate_run(rd_work *w, const void *job, int run) {
  const evaluation *const e = job;
  const int count = e->targets.count;
  rd_report(&w->tracker, (double)run * RUN / count);
  for (int i = run * RUN; i < rd_min(count, (run + 1) * RUN); i++)
    add_target(w, e->solution, e->targets.at[i], e->u + i, count);
}

void rd_add_solution(rd_work *w, const rd_solution *s, rd_targets t, cplx *u) {
  evaluation e = {.solution = s, .targets = t};
  e.u = u;
  rd_parallel(w, rd_blocks(t.count, RUN), true, evaluate_run, &e);
}
