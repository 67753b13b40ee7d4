/* Tangled from noweb/engine/periodic/reduced.nw: edit there. */
/* A randomized interpolative decomposition of all that can reach a cell. */
#include "periodic/skeleton.h"
#include "base/lowrank.h"
#include "periodic/translation.h"

static const double ANY_KAPPA = 1;

static rd_matrix sample_far_cells(rd_work *w, const rd_cell *c, int count) {
  const rd_bloch b = rd_bloch_at(c->lattice.omega, ANY_KAPPA);
  const rd_matrix t = rd_translation(w, &c->lattice, &b);
  const rd_matrix mu = rd_random_matrix(w, c->terms, c->bound, count, 0);
  const rd_matrix lambda = rd_product(w, rd_columns(t, 0, c->terms), mu);
  rd_add(rd_columns(lambda, 0, GRAZING_ORDERS), 1 / cabs(b.omega),
         rd_columns(t, c->terms, GRAZING_ORDERS));
  const rd_inverse *const a = &c->isolated;
  return rd_product(
      w, a->node ? rd_chosen_rows(w, c->local, a->exposed, a->node) : c->local, lambda);
}

static rd_matrix sketch_near_images(rd_work *w, const rd_cell *c, int count) {
  const rd_mesh *const m = c->plan.mesh;
  const rd_matrix sketch = rd_zeros(w, c->isolated.exposed, count);
  for (int j = 0; j < 2 * c->lattice.near; j++) {
    const void *const mark = rd_mark(w);
    const rd_matrix kernel = rd_zeros(w, sketch.rows, c->multipole.cols);
    rd_add_near_image(w, c, rd_neighbour(j), c->isolated.node, kernel);
    for (int i = 0; i < kernel.cols; i++) {
      const double size =
          i < m->nodes ? 1 / (m->weight[i] * sqrt(m->nodes)) : 1 / c->plan.sources.scale;
      for (int row = 0; row < kernel.rows; row++) rd_column(kernel, i)[row] *= size;
    }
    rd_add_sketch(w, sketch, 1, kernel, j + 1);
    rd_release(w, mark);
  }
  return sketch;
}

enum { NEAR_ALLOWANCE = 24 };   /* samples at first, beyond one for each local term */
enum { OVERSAMPLING = 8 };      /* spare samples; each makes a miss far less likely */
static const double ROUNDING = 2e-16;   /* of one operation */
static const double UNIT_SPREAD = 0.66;    /* undoes the spread of the two random steps */
static const double BASE_ROUNDINGS = 30;   /* in a sample at low frequency */

rd_matrix rd_skeleton(rd_work *w, const rd_cell *c, int *chosen) {
  const rd_inverse *const a = &c->isolated;
  const double noise = ROUNDING * (BASE_ROUNDINGS + cabs(c->lattice.omega));
  const rd_matrix near = sketch_near_images(w, c, a->exposed + OVERSAMPLING);
  for (int guess = c->terms + NEAR_ALLOWANCE;; guess *= 2) {
    const void *const mark = rd_mark(w);
    const int count = rd_min(guess, a->exposed + OVERSAMPLING);
    const rd_matrix samples = sample_far_cells(w, c, count);
    rd_add_product(samples, UNIT_SPREAD, near,
                   rd_random_matrix(w, near.cols, NULL, count, 1));
    const rd_matrix u = rd_interpolative(w, samples, fmax(c->layer.eps / 2, noise), chosen);
    if (u.cols + OVERSAMPLING <= count) {
      for (int i = 0; a->node && i < u.cols; i++) chosen[i] = a->node[chosen[i]];
      return u;
    }
    rd_release(w, mark);
  }
}
