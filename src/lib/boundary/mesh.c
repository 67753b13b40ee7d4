/* Tangled from noweb/engine/boundary/mesh.nw: edit there. */
/* Puts nodes on panels. */
#include "boundary/mesh.h"
#include "boundary/wall.h"

rd_panel rd_panel_on(const rd_outline *o, int vertex, int arm, double from, double to) {
  const rd_panel s = {.vertex = vertex, .arm = &o->vertex[vertex].arm[arm],
                      .sense = -rd_sign(arm)};
  return rd_panel_part(s, from, to);
}

static double *interpolation_to_halves(rd_work *w, const rd_gauss *g) {
  const int p = g->count;
  double *const table = NEW(w, double, 2L * p * p), *entry = table;
  for (int half = 0; half < 2; half++)
    for (int i = 0; i < p; i++) {
      cplx share[MAX_ORDER];
      rd_interpolate(g, NULL, (g->x[i] - rd_sign(half)) / 2, share);
      for (int j = 0; j < p; j++) *entry++ = creal(share[j]);
    }
  return table;
}

const rd_mesh *rd_mesh_with_nodes(rd_work *w, rd_mesh panels, int order) {
  rd_mesh *const m = NEW(w, rd_mesh, 1);
  *m = panels;
  m->rule = rd_gauss_new(w, order);
  m->to_halves = interpolation_to_halves(w, m->rule);
  m->nodes = m->panels * order;
  m->offset = NEW(w, cplx, m->nodes);
  m->at = NEW(w, cplx, m->nodes);
  m->normal = NEW(w, cplx, m->nodes);
  m->weight = NEW(w, double, m->nodes);
  for (int i = 0; i < m->nodes; i++) {
    const rd_panel *const s = &m->panel[i / order];
    const double t = m->rule->x[i % order];
    m->offset[i] = rd_panel_point(s, t);
    m->at[i] = m->outline->vertex[s->vertex].at + m->offset[i];
    m->normal[i] = rd_panel_normal(s, t);
    m->weight[i] = rd_panel_speed(s, t) * m->rule->weight[i % order];
    if (!m->self && !rd_is_mirror(s->arm)) m->self = rd_self_rules(w, m->rule);
  }
  return m;
}

rd_node *rd_mesh_nodes(rd_work *w, const rd_mesh *m, double period) {
  rd_node *const node = rd_keep(w, m->nodes, sizeof *node);
  for (int i = 0; i < m->nodes; i++)
    node[i] =
        (rd_node){.at = {.x1 = creal(m->at[i]) * period, .x2 = cimag(m->at[i]) * period},
                  .weight = m->weight[i] * period,
                  .panel = i / m->rule->count + 1};
  return node;
}
