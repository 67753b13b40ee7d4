/* Tangled from noweb/engine/periodic/cell.nw: edit there. */
/* Tabulates what one period does to itself and to the others. */
#include "periodic/cell.h"
#include "geometry/locate.h"
#include "periodic/lattice.h"

void rd_cell_waves(const rd_cell *c, cplx x, rd_functional l, cplx *value,
                   cplx *l_of_wave) {
  const int order = c->lattice.order;
  const double s = c->lattice.scale;
  cplx *const wave = (l_of_wave ? l_of_wave : value) + order;
  const rd_next_waves next = rd_local_waves(c->lattice.omega, s, x, order, wave);
  if (!l_of_wave) return;
  if (value) memcpy(value, l_of_wave, (size_t)c->terms * sizeof *value);
  const cplx of_lower = c->lattice.omega / 2 * l.direction;
  const cplx of_upper = c->lattice.omega / 2 * conj(l.direction);
  cplx lower = next.below;
  for (int n = -order; n <= order; n++) {
    const double lower_scale = n > 0 ? 1 / s : s;
    const double upper_scale = n < 0 ? 1 / s : s;
    const cplx here = wave[n], upper = n < order ? wave[n + 1] : next.above;
    wave[n] =
        of_lower * lower_scale * lower - of_upper * upper_scale * upper + l.value * here;
    lower = here;
  }
}

typedef struct { cplx centre; double radius; } disc;

static disc disc_round_nodes(const rd_profile *p, const rd_mesh *m, double top) {
  disc d = {.centre = CMPLX(p->middle, (top + p->bottom) / 2)};
  for (int i = 0; i < m->nodes; i++) d.radius = fmax(d.radius, cabs(m->at[i] - d.centre));
  return d;
}

static disc disc_of_cell(const rd_plan *plan, bool with_air) {
  const rd_profile *const p = plan->profile;
  const double top = with_air ? plan->matching_height : p->top;
  disc d = disc_round_nodes(p, plan->mesh, top);
  if (with_air) d.radius = fmax(d.radius, hypot(0.5, (top - p->bottom) / 2));
  for (int j = 0; j < plan->sources.count; j++) {
    const rd_point_source *const source = &plan->sources.source[j];
    if (source->copies == 2)
      d.radius = fmax(d.radius, cabs(rd_from(source->copy[1], d.centre, 0)));
  }
  return d;
}

static double *bound_terms(rd_work *w, const rd_lattice *t, double radius) {
  double *const bound = NEW(w, double, 2 * t->order + 1);
  const double growth = t->damped ? exp(cimag(t->omega) * radius) : 1;
  double leading = 1;   /* the first term of the Taylor series, scaled */
  for (int n = 0; n <= t->order; n++) {
    bound[t->order + n] = growth * fmin(1, leading);
    bound[t->order - n] = bound[t->order + n];
    leading *= cabs(t->omega) * radius / (2 * t->scale * (n + 1));
  }
  return bound;
}

static void tabulate_nodes(rd_work *w, rd_cell *c) {
  const rd_mesh *const m = c->plan.mesh;
  const int order = c->lattice.order;
  const rd_matrix data = rd_zeros(w, c->terms, m->nodes);
  c->multipole = rd_zeros(w, c->terms, m->nodes + c->plan.sources.columns);
  for (int i = 0; i < m->nodes; i++) {
    cplx *const column = rd_column(c->multipole, i);
    rd_cell_waves(c, m->at[i] - c->centre, rd_node_condition(&c->layer, i), column,
                  rd_column(data, i));
    for (int n = -order; n <= order; n++)
      column[n + order] *= m->weight[i] * rd_sign(n % 2);
  }
  c->local = rd_copy(w, rd_transpose(data));
}

static void tabulate_sources(rd_work *w, const rd_cell *c) {
  const rd_sources *const all = &c->plan.sources;
  const rd_matrix wave = rd_zeros(w, c->terms, 1);
  for (int j = 0; j < all->count; j++) {
    if (!rd_is_below(&c->plan, all->given[j].at)) continue;
    const rd_point_source *const source = &all->source[j];
    const int column = c->plan.mesh->nodes + all->column[j];
    for (int copy = 0; copy < source->copies; copy++) {
      rd_cell_waves(c, -rd_from(source->copy[copy], c->centre, 0), RD_VALUE, wave.at, NULL);
      rd_add(rd_columns(c->multipole, column, 1), source->strength, wave);
    }
  }
}

rd_cell *rd_cell_begin(rd_work *w, rd_plan plan, rd_wave wave, bool with_air) {
  const cplx omega = wave.wavenumber;
  const disc d = disc_of_cell(&plan, with_air);
  rd_check_disc(w, omega, d.radius);
  if (plan.layer.reference == 0) plan.layer.reference = cabs(omega);
  rd_cell *const c = NEW(w, rd_cell, 1);
  c->plan = plan;
  c->centre = d.centre;
  const double reference = fmin(plan.layer.reference, 2 * cabs(omega));   /* stay close */
  c->lattice = rd_lattice_new(w, omega, reference, d.radius, plan.mesh->eps);
  c->terms = 2 * c->lattice.order + 1;
  c->bound = bound_terms(w, &c->lattice, d.radius);
  const double farthest = with_air ? (double)INFINITY : 2 * d.radius + c->lattice.near;
  c->layer = rd_layer_new(w, plan.layer, wave, farthest);
  tabulate_nodes(w, c);
  tabulate_sources(w, c);
  return c;
}

void rd_add_source_data(const rd_cell *c, int shift, const int *chosen, rd_matrix f) {
  const rd_sources *const all = &c->plan.sources;
  for (int j = 0; j < all->count; j++)
    if (rd_is_below(&c->plan, all->given[j].at))
      rd_add_boundary_data(&c->layer, &all->source[j], shift, f.rows, chosen,
                           rd_column(f, all->column[j]));
}

void rd_add_near_image(rd_work *w, const rd_cell *c, int shift, const int *chosen,
                       rd_matrix out) {
  const int nodes = c->plan.mesh->nodes;
  rd_add_kernel(w, &c->layer, shift, chosen, rd_columns(out, 0, nodes));
  rd_add_source_data(c, shift, chosen, rd_columns(out, nodes, out.cols - nodes));
}

static const double LARGEST_TABLE = 2.4e8;   /* entries, of 16 bytes */

rd_matrix rd_outgoing_table(rd_work *w, const rd_cell *c, const int *chosen) {
  const int images = 2 * c->lattice.near;
  const int columns = c->multipole.cols;
  if ((double)images * c->unknowns * columns > LARGEST_TABLE)
    rd_fail(w, RD_BAD_INPUT, "the profile is too deep and detailed: use fewer "
            "corners or a looser tolerance");
  const rd_matrix table = rd_zeros(w, c->terms + images * c->unknowns, columns);
  rd_add(rd_rows(table, 0, c->terms), 1, c->multipole);
  for (int j = 0; j < images; j++)
    rd_add_near_image(w, c, rd_neighbour(j), chosen,
                      rd_rows(table, c->terms + j * c->unknowns, c->unknowns));
  return table;
}

const rd_cell *rd_cells_full(rd_work *w, rd_plan plan, rd_wave wave, int count,
                             const cplx *kappa) {
  rd_cell *const c = NEW(w, rd_cell, count);
  *c = *rd_cell_begin(w, plan, wave, false);
  c->unknowns = plan.mesh->nodes;
  c->basis.outgoing = c->multipole;
  const int near = c->lattice.near;
  const rd_matrix factors = rd_zeros(w, 2 * near + 1, count);
  rd_matrix *const sum = NEW(w, rd_matrix, count);
  for (int n = 0; n < count; n++) {
    sum[n] = n == 0 ? rd_layer_matrix(w, &c->layer) : rd_copy(w, sum[0]);
    c[n] = c[0];
    c[n].self = sum[n];
    for (int m = -near; m <= near; m++)
      rd_column(factors, n)[m + near] = -cexp(I * m * kappa[n]);
  }
  rd_add_kernels(w, &c->layer, factors, sum);
  return c;
}

bool rd_full_cell_fits(const rd_plan *plan) {
  enum { BREAK_EVEN = 900, MOST = 6000 };   /* nodes; the first was measured with L = 2 */
  const rd_mesh *const m = plan->mesh;
  const rd_profile *const p = plan->profile;
  const int near = rd_near_cells(disc_round_nodes(p, m, p->top).radius);
  if (m->eps < 1e-11) return m->nodes <= MOST;   /* compression's noise would show */
  return m->nodes <= rd_min(MOST, BREAK_EVEN * rd_max(1, near - 1));
}
