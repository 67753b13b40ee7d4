/* Tangled from noweb/lessons/walls.nw, noweb/engine/boundary/mesh.nw, noweb/engine/boundary/quadrature.nw: edit there. */
/* Places the nodes of a mesh, and finds the weights of a panel at its own nodes. */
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

/* Builds the rules, by a change of variable that flattens the logarithm. */

enum { POWER = 6, EXTRA_NODES = 4 };
static const double NEAR_PART = 0.25;

/* `reach` is the signed distance to the end of the panel. */
static void add_side(rd_self_rule *r, const rd_gauss *near, const rd_gauss *far,
                     double reach) {
  for (int j = 0; j < near->count; j++, r->count++) {
    const double v = (1 + near->x[j]) / 2;
    r->step[r->count] = reach * NEAR_PART * pow(v, POWER);
    r->weight[r->count] = fabs(r->step[r->count]) * POWER / v * near->weight[j] / 2;
  }
  for (int j = 0; j < far->count; j++, r->count++) {
    r->step[r->count] = reach * (NEAR_PART + (1 - NEAR_PART) * (1 + far->x[j]) / 2);
    r->weight[r->count] = fabs(reach) * (1 - NEAR_PART) * far->weight[j] / 2;
  }
}

const rd_self_rule *rd_self_rules(rd_work *w, const rd_gauss *g) {
  const int p = g->count;
  const rd_gauss *const near = rd_gauss_new(w, p + EXTRA_NODES);
  rd_self_rule *const rule = NEW(w, rd_self_rule, p);
  for (int node = 0; node < p; node++) {
    rd_self_rule *const r = &rule[node];
    for (int side = 0; side < 2; side++) add_side(r, near, g, rd_sign(side) - g->x[node]);
    r->share = NEW(w, double, (long)r->count * p);
    for (int i = 0; i < r->count; i++) {
      cplx share[MAX_NODES];
      rd_interpolate(g, NULL, g->x[node] + r->step[i], share);
      for (int j = 0; j < p; j++) r->share[i * p + j] = creal(share[j]);
    }
  }
  return rule;
}
