/* Tangled from noweb/lessons/cell.nw, noweb/engine/periodic/reduced.nw: edit there. */
/* Finds a skeleton for what other cells send, and the cell's response to it. */
#include "periodic/reduced.h"
#include "base/lowrank.h"
#include "periodic/system.h"

static rd_partial with_outgoing(rd_work *w, const rd_cell *c, rd_matrix density) {
  const rd_matrix from_nodes = rd_columns(c->to_outgoing, 0, density.rows);
  return (rd_partial){.density = density, .outgoing = rd_product(w, from_nodes, density)};
}

rd_partial rd_partial_solution(rd_work *w, const rd_cell *c, rd_matrix f) {
  rd_inverse_solve(w, &c->isolated, f);
  return with_outgoing(w, c, f);
}

static rd_inverse invert_cell(rd_work *w, const rd_cell *c) {
  const rd_sources *const all = &c->plan.sources;
  const int images = rd_is_large(c->plan.mesh) ? 2 * c->lattice.near : 0;
  const rd_matrix also = rd_zeros(w, c->plan.mesh->nodes, images * all->columns);
  for (int j = 0; j < images; j++)
    rd_add_source_data(c, rd_neighbour(j), NULL,
                       rd_columns(also, j * all->columns, all->columns));
  for (long i = 0; i < (long)also.rows * also.cols; i++) also.at[i] /= all->scale;
  return rd_inverse_new(w, &c->layer, also);
}

/* A randomized interpolative decomposition of all that can reach a cell. */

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

/* For a cell that has only been begun and inverted. Lists the nodes in `chosen`, which
   needs room for them all, and returns the matrix that interpolates from those to every
   exposed node. */
static rd_matrix find_skeleton(rd_work *w, const rd_cell *c, int *chosen) {
  const rd_inverse *const a = &c->isolated;
  const double eps =
      fmax(FOR_CELL * c->layer.eps, ROUNDING * (BASE_ROUNDINGS + cabs(c->lattice.omega)));
  const rd_matrix near = sketch_near_images(w, c, a->exposed + OVERSAMPLING);
  for (int guess = c->terms + NEAR_ALLOWANCE;; guess *= 2) {
    const void *const mark = rd_mark(w);
    const int count = rd_min(guess, a->exposed + OVERSAMPLING);
    const rd_matrix samples = sample_far_cells(w, c, count);
    rd_add_product(samples, UNIT_SPREAD, near,
                   rd_random_matrix(w, near.cols, NULL, count, 1));
    const rd_matrix u = rd_interpolative(w, samples, eps, chosen);
    if (u.cols + OVERSAMPLING <= count) {
      for (int i = 0; a->node && i < u.cols; i++) chosen[i] = a->node[chosen[i]];
      return u;
    }
    rd_release(w, mark);
  }
}

const rd_cell *rd_cell_reduced(rd_work *w, rd_plan plan, rd_wave wave) {
  const int nodes = plan.mesh->nodes, columns = plan.sources.columns;
  rd_cell *const c = rd_cell_begin(w, plan, wave, true);
  c->isolated = invert_cell(w, c);
  int *const chosen = NEW(w, int, nodes);
  const rd_matrix u = find_skeleton(w, c, chosen);
  c->unknowns = u.cols;
  c->self = rd_identity(w, c->unknowns);
  c->to_outgoing = rd_outgoing_table(w, c, chosen);
  c->local = rd_chosen_rows(w, c->local, c->unknowns, chosen);

  const rd_matrix own_data = rd_zeros(w, nodes, columns);
  rd_add_source_data(c, 0, NULL, own_data);
  c->basis = with_outgoing(w, c, rd_solve_exposed(w, &c->isolated, u));
  c->sources = rd_partial_solution(w, c, own_data);
  rd_add(c->sources.outgoing, 1, rd_columns(c->to_outgoing, nodes, columns));
  rd_add_plane_waves(w, c);
  return c;
}
