/* Tangled from noweb/engine/periodic/reduced.nw: edit there. */
/* Eliminates all that happens within one cell. */
#include "periodic/reduced.h"
#include "periodic/diagonal.h"
#include "periodic/skeleton.h"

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

const rd_cell *rd_cell_reduced(rd_work *w, rd_plan plan, rd_wave wave) {
  const int nodes = plan.mesh->nodes, columns = plan.sources.columns;
  rd_cell *const c = rd_cell_begin(w, plan, wave, true);
  c->isolated = invert_cell(w, c);
  int *const chosen = NEW(w, int, nodes);
  const rd_matrix u = rd_skeleton(w, c, chosen);
  c->rank = u.cols;
  c->self = rd_identity(w, c->rank);
  c->to_outgoing = rd_outgoing_table(w, c, chosen);
  c->local = rd_chosen_rows(w, c->local, c->rank, chosen);

  const rd_matrix own_data = rd_zeros(w, nodes, columns);
  rd_add_source_data(c, 0, NULL, own_data);
  c->basis = with_outgoing(w, c, rd_solve_exposed(w, &c->isolated, u));
  c->sources = rd_partial_solution(w, c, own_data);
  rd_add(c->sources.outgoing, 1, rd_columns(c->to_outgoing, nodes, columns));
  rd_add_plane_waves(w, c);
  return c;
}
