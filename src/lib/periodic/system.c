/* Tangled from noweb/lessons/cell.nw, noweb/engine/periodic/system.nw, noweb/engine/periodic/diagonal.nw: edit there. */
/* Fills in and solves the system that couples a cell to its copies. */
#include "periodic/system.h"

/* Each array runs from -P to P. */
static void expand_grazing_orders(const rd_lattice *t, cplx *plus, cplx *minus) {
  cplx power = 1;   /* of -i s */
  for (int n = 0; n <= t->order; n++) {
    plus[n] = power;
    minus[-n] = power;
    plus[-n] = conj(power);
    minus[n] = conj(power);
    power *= -I * t->scale;
  }
}

rd_matrix rd_translation(rd_work *w, const rd_lattice *t, const rd_bloch *b) {
  const int order = t->order, terms = 2 * order + 1;
  const rd_matrix a = rd_zeros(w, terms, terms + GRAZING_ORDERS);
  const cplx *const sum = rd_lattice_sums(w, t, b);
  cplx *const entry = NEW(w, cplx, 4 * order + 1) + 2L * order;   /* from -2P to 2P */
  double *const power = NEW(w, double, terms);                    /* of the scale */
  for (int n = 0; n <= 2 * order; n++) {
    entry[n] = I / 4 * sum[n];
    entry[-n] = rd_sign(n % 2) * entry[n];
    power[n] = n > 0 ? power[n - 1] * t->scale : 1;
  }
  for (int n = -order; n <= order; n++) {
    cplx *const column = rd_column(a, n + order) + order;
    memcpy(column - order, entry + n - order, (size_t)terms * sizeof *column);
    for (int l = -order; t->scale < 1 && l <= order; l++)
      column[l] *= power[abs(l) + abs(n) - abs(l + n)];
  }
  if (t->damped) return a;
  expand_grazing_orders(t, rd_column(a, terms) + order, rd_column(a, terms + 1) + order);
  return a;
}

/* Assembles and solves the bordered system. */

static void add_arrivals(rd_matrix sum, double sign, const rd_system *s,
                         rd_matrix outgoing) {
  const rd_cell *const c = s->cell;
  const cplx constant = sign * I / 4 * csqrt(2 / s->bloch.omega);
  for (int j = 0; j < (outgoing.rows - c->terms) / rd_max(c->unknowns, 1); j++) {
    const cplx phase = cexp(I * rd_neighbour(j) * s->bloch.kappa);
    rd_add(rd_rows(sum, 0, c->unknowns), sign * phase,
           rd_rows(outgoing, c->terms + j * c->unknowns, c->unknowns));
  }
  rd_add_product(rd_rows(sum, c->unknowns, GRAZING_ORDERS), constant,
                 rd_transpose(rd_columns(s->translation, c->terms, GRAZING_ORDERS)),
                 rd_rows(outgoing, 0, c->terms));
}

static void add_far_cells(rd_work *w, rd_matrix sum, double sign, const rd_system *s,
                          rd_matrix outgoing) {
  const rd_cell *const c = s->cell;
  const rd_matrix lambda = rd_product(w, rd_columns(s->translation, 0, c->terms),
                                      rd_rows(outgoing, 0, c->terms));
  rd_add_product(rd_rows(sum, 0, c->unknowns), sign, c->local, lambda);
}

static void make_border(const rd_system *s) {
  const rd_cell *const c = s->cell;
  const rd_matrix last = rd_columns(s->matrix, c->unknowns, GRAZING_ORDERS);
  rd_add_product(rd_rows(last, 0, c->unknowns), -1, c->local,
                 rd_columns(s->translation, c->terms, GRAZING_ORDERS));
  for (int side = 0; side < GRAZING_ORDERS; side++)
    rd_column(last, side)[c->unknowns + side] = s->bloch.root[side];
}

rd_system rd_system_unfactored(rd_work *w, const rd_cell *c, rd_bloch b) {
  const int unknowns = c->unknowns + GRAZING_ORDERS;
  rd_system s = {.cell = c, .bloch = b, .on_anomaly = b.root[0] * b.root[1] == 0};
  s.translation = rd_translation(w, &c->lattice, &b);
  s.matrix = rd_zeros(w, unknowns, unknowns);
  make_border(&s);
  const rd_matrix first_columns = rd_columns(s.matrix, 0, c->unknowns);
  const rd_matrix block = rd_rows(first_columns, 0, c->unknowns);
  rd_add(block, 1, c->self);
  add_arrivals(first_columns, -1, &s, c->basis.outgoing);
  if (c->fourier.rows > 0) rd_subtract_far_cells(w, c, s.translation, block);
  else add_far_cells(w, block, -1, &s, c->basis.outgoing);
  return s;
}

rd_system rd_system_at(rd_work *w, const rd_cell *c, rd_bloch b) {
  rd_system s = rd_system_unfactored(w, c, b);
  s.lu = rd_factor(w, s.on_anomaly ? rd_copy(w, s.matrix) : s.matrix);
  return s;
}

static rd_matrix solution_from(rd_work *w, const rd_system *s, rd_matrix unknown,
                               const rd_partial *partial) {
  const rd_cell *const c = s->cell;
  const int nodes = c->plan.mesh->nodes;
  const rd_matrix y = rd_rows(unknown, 0, c->unknowns);
  const rd_matrix solution = rd_zeros(w, nodes + c->terms, y.cols);
  const rd_matrix mu_and_a = rd_zeros(w, c->terms + GRAZING_ORDERS, y.cols);
  const rd_matrix density = rd_rows(solution, 0, nodes);
  const rd_matrix mu = rd_rows(mu_and_a, 0, c->terms);
  rd_add_product(density, 1, c->basis.density, y);
  rd_add_product(mu, 1, rd_rows(c->basis.outgoing, 0, c->terms), y);
  if (partial) {
    rd_add(density, 1, partial->density);
    rd_add(mu, 1, rd_rows(partial->outgoing, 0, c->terms));
  }
  rd_add(rd_rows(mu_and_a, c->terms, GRAZING_ORDERS), 1,
         rd_rows(unknown, c->unknowns, GRAZING_ORDERS));
  rd_add_product(rd_rows(solution, nodes, c->terms), 1, s->translation, mu_and_a);
  return solution;
}

static const double MATRIX_ROUNDING = 1e-13;   /* its error, on the finest of meshes */

rd_matrix rd_system_solve(rd_work *w, const rd_system *s, rd_partial partial) {
  const rd_matrix unknown = rd_zeros(w, s->matrix.rows, partial.outgoing.cols);
  add_arrivals(unknown, 1, s, partial.outgoing);
  add_far_cells(w, unknown, 1, s, partial.outgoing);
  if (s->on_anomaly) {
    const double noise = fmax(MATRIX_ROUNDING, s->cell->plan.mesh->eps);
    rd_solve_least_norm(w, rd_copy(w, s->matrix), unknown, noise);
  } else {
    rd_solve(w, &s->lu, unknown);
  }
  return solution_from(w, s, unknown, &partial);
}

enum { INVERSE_ITERATIONS = 2 };   /* the second makes up for an unlucky start */

void rd_null_vector(rd_work *w, const rd_lu *lu, bool left, rd_matrix x) {
  for (int i = 0; i < x.rows; i++) x.at[i] = cexp(I * i * i);
  rd_lift_zero_pivots(lu);
  for (int pass = 0; pass < INVERSE_ITERATIONS; pass++)
    (left ? rd_solve_transposed : rd_solve)(w, lu, x);
}

rd_matrix rd_null_solution(rd_work *w, const rd_system *s) {
  const rd_matrix unknown = rd_zeros(w, s->matrix.rows, 1);
  rd_null_vector(w, &s->lu, false, unknown);
  return solution_from(w, s, unknown, NULL);
}

/* Applies the translation matrix as a product of plane waves. */

void rd_add_plane_waves(rd_work *w, rd_cell *c) {
  const int order = c->lattice.order, angles = 4 * order + 1;
  const bool moderate = 2 * order < creal(c->lattice.omega) * (c->lattice.near + 1);
  if (!moderate || c->terms < 1.5 * c->unknowns) return;   /* they would break even at 1 */
  c->fourier = rd_zeros(w, angles, c->terms);
  for (int n = -order; n <= order; n++)
    for (int j = 0; j < angles; j++)
      rd_column(c->fourier, n + order)[j] = -2 * PI * (n * j % angles) / angles;
  rd_phases(angles * c->terms, c->fourier.at);
  c->waves_in = rd_product(w, c->local, rd_transpose(c->fourier));
  c->waves_out = rd_product(w, c->fourier, rd_rows(c->basis.outgoing, 0, c->terms));
}

void rd_subtract_far_cells(rd_work *w, const rd_cell *c, rd_matrix translation,
                           rd_matrix matrix) {
  const int angles = c->fourier.rows, last = c->terms - 1;
  const rd_matrix ends = rd_zeros(w, c->terms, 2);
  const rd_matrix scaled = rd_zeros(w, c->unknowns, angles);
  for (int l = 0; l <= last; l++) {
    rd_column(ends, 0)[l] = conj(rd_column(translation, 0)[l]);
    rd_column(ends, 1)[l] = l > 0 ? conj(rd_column(translation, last)[l]) : 0;
  }
  const rd_matrix sums = rd_product(w, c->fourier, ends);
  for (int j = 0; j < angles; j++) {
    const cplx weight = conj(rd_column(c->fourier, 0)[j] * rd_column(sums, 0)[j] +
                             rd_column(c->fourier, last)[j] * rd_column(sums, 1)[j]);
    rd_add(rd_columns(scaled, j, 1), weight / angles, rd_columns(c->waves_in, j, 1));
  }
  rd_add_product(matrix, -1, scaled, c->waves_out);
}
