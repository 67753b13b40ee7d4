/* Tangled from noweb/engine/periodic/rayleigh.nw: edit there. */
/* Boundary data from descending orders, and the coefficients of rising ones. */
#include "periodic/rayleigh.h"
#include "base/kernel.h"
#include "boundary/wall.h"
#include "geometry/locate.h"
#include "periodic/reduced.h"

static void descending(const rd_plan *plan, cplx kappa, cplx k, cplx *wave) {
  const rd_mesh *const m = plan->mesh;
  for (int i = 0; i < m->nodes; i++)
    wave[i] = kappa * creal(m->at[i]) + k * (plan->profile->top - cimag(m->at[i]));
  rd_phases(m->nodes, wave);
}

rd_matrix rd_data_of_order(rd_work *w, const rd_cell *c, cplx kappa, cplx k) {
  const rd_mesh *const m = c->plan.mesh;
  const rd_matrix f = rd_zeros(w, m->nodes, 1);
  descending(&c->plan, kappa, k, f.at);
  for (int i = 0; i < m->nodes; i++)
    f.at[i] *= rd_functional_of_wave(rd_node_condition(&c->layer, i), kappa, -k);
  return f;
}

void rd_add_data_from_above(rd_work *w, const rd_cell *c, const rd_bloch *b, cplx x,
                            cplx strength, rd_matrix f) {
  const rd_plan *const plan = &c->plan;
  const double height = cimag(x) - plan->profile->top;
  const int count = rd_order_count(b->omega, height, plan->mesh->eps);
  const void *const mark = rd_mark(w);
  for (int ordinal = count - 1; ordinal >= 0; ordinal--) {
    const rd_order o = rd_order_at(b, ordinal);
    const cplx phase = cexp(I * (o.k * height - o.kappa * creal(x)));
    rd_add(f, strength * I / (2 * o.k) * phase, rd_data_of_order(w, c, o.kappa, o.k));
    rd_release(w, mark);
  }
}

rd_matrix rd_solve_for_sources(rd_work *w, const rd_system *s) {
  const rd_cell *const c = s->cell;
  const rd_plan *const plan = &c->plan;
  const rd_sources *const all = &plan->sources;
  rd_matrix f = {0};   /* made when the first source above is met */
  for (int j = 0; j < all->count; j++) {
    if (rd_is_below(plan, all->given[j].at)) continue;
    if (!f.at) f = rd_zeros(w, plan->mesh->nodes, all->columns);
    const rd_point_source *const source = &all->source[j];
    rd_add_data_from_above(w, c, &s->bloch, rd_from(source->copy[0], 0, 0),
                           source->strength, rd_columns(f, all->column[j], 1));
  }
  if (!f.at) return rd_system_solve(w, s, c->sources);
  const rd_partial partial = rd_partial_solution(w, c, f);
  rd_add(partial.density, 1, c->sources.density);
  rd_add(partial.outgoing, 1, c->sources.outgoing);
  return rd_system_solve(w, s, partial);
}

rd_matrix rd_rayleigh_coefficients(rd_work *w, const rd_system *s, rd_matrix solution,
                                   int count) {
  const rd_plan *const plan = &s->cell->plan;
  const rd_mesh *const m = plan->mesh;
  const rd_matrix weights = rd_zeros(w, m->nodes, count);
  for (int ordinal = 0; ordinal < count; ordinal++) {
    const rd_order o = rd_order_at(&s->bloch, ordinal);
    const cplx front = I / (2 * o.k);
    cplx *const weight = rd_column(weights, ordinal);
    descending(plan, -o.kappa, o.k, weight);
    for (int i = 0; i < m->nodes; i++) weight[i] *= front * m->weight[i];
  }
  return rd_product(w, rd_transpose(weights), rd_rows(solution, 0, m->nodes));
}
