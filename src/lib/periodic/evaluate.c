/* Tangled from noweb/engine/periodic/evaluate.nw: edit there. */
/* Evaluates a solution: by near images and a local expansion, or by Rayleigh orders. */
#include "periodic/evaluate.h"
#include "boundary/layer.h"
#include "periodic/rayleigh.h"

int rd_evaluation_length(const rd_cell *c) {
  return (2 * c->lattice.near + 1) * c->plan.mesh->nodes + c->terms;
}

void rd_evaluation_weights(const rd_cell *c, rd_anchored x, rd_functional l, cplx *weight) {
  for (int m = -c->lattice.near; m <= c->lattice.near; m++) {
    rd_layer_weights(&c->layer, m, x, l, weight);
    weight += c->plan.mesh->nodes;
  }
  const cplx from_centre = rd_from(x, c->centre, 0);
  if (l.direction == 0 && l.value == 1) rd_cell_waves(c, from_centre, l, weight, NULL);
  else rd_cell_waves(c, from_centre, l, NULL, weight);
}

rd_matrix rd_bloch_field_below(rd_work *w, const rd_cell *c, cplx kappa, rd_matrix solution,
                               rd_point x, int home, rd_functional l) {
  const int nodes = c->plan.mesh->nodes, near = c->lattice.near;
  const rd_location spot = rd_locate(c->plan.profile, x);
  const int cell = spot.cell - home;
  const rd_matrix weights = rd_zeros(w, rd_evaluation_length(c), 1);
  const rd_matrix summed = rd_zeros(w, solution.rows, 1);
  rd_evaluation_weights(c, spot.place, l, weights.at);
  for (int m = -near; m <= near; m++)
    rd_add(rd_rows(summed, 0, nodes), cexp(I * kappa * (cell + m)),
           rd_rows(weights, (m + near) * nodes, nodes));
  const cplx phase = spot.solid ? NAN : cexp(I * kappa * cell);
  rd_add(rd_rows(summed, nodes, c->terms), phase,
         rd_rows(weights, weights.rows - c->terms, c->terms));
  return rd_product(w, rd_transpose(solution), summed);
}

cplx rd_bloch_field(rd_work *w, const rd_system *s, rd_matrix solution, rd_point x,
                    int home) {
  const rd_plan *const plan = &s->cell->plan;
  const rd_bloch *const b = &s->bloch;
  if (rd_is_below(plan, x))
    return rd_bloch_field_below(w, s->cell, b->kappa, solution, x, home, RD_VALUE).at[0];
  int cell = 0;
  const double x1 = creal(rd_fold(plan->profile, x, &cell));
  const double height = x.x2 / plan->profile->period - plan->profile->top;
  const int count = rd_order_count(b->omega, height, plan->mesh->eps);
  const cplx *const coefficient = rd_rayleigh_coefficients(w, s, solution, count).at;
  cplx sum = 0;
  for (int ordinal = 0; ordinal < count; ordinal++) {
    const rd_order o = rd_order_at(b, ordinal);
    sum += coefficient[ordinal] * cexp(I * (o.kappa * x1 + o.k * height));
  }
  return sum * cexp(I * b->kappa * (cell - home));
}
