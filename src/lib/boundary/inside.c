/* Tangled from noweb/engine/boundary/inside.nw: edit there. */
/* Descends through the levels of a star, toward a target. */
#include "boundary/inside.h"
#include "boundary/quadrature.h"

static const double OUTSIDE_RHO = 5.6;   /* just under 3 + sqrt(8): a star's tips are out */

static bool arms_are_near(const rd_panel *one, const rd_panel *other, cplx x) {
  return rd_panel_is_near(one, x, OUTSIDE_RHO) || rd_panel_is_near(other, x, OUTSIDE_RHO);
}

bool rd_star_is_near(const rd_panel *star, cplx x) {
  return arms_are_near(&star[0], &star[2], x);
}

typedef struct {
  const rd_mesh *mesh;
  const rd_kernel *kernel;
  cplx x;
  rd_functional l;
  bool asymmetric;
  rd_panel arm[2];                 /* the inner panels of the level in hand */
  cplx weight[2][6 * MAX_ORDER];   /* for each parity, on up to three panels an arm */
} observer;

static void observe(observer *o, bool outer, int depth, int slot) {
  const int p = o->mesh->rule->count;
  cplx on_arm[2][MAX_ORDER];
  for (int a = 0; a < 2; a++) {
    const double h = o->arm[a].to;
    const rd_panel s = outer ? rd_panel_part(o->arm[a], h, 2 * h) : o->arm[a];
    rd_panel_weights(o->mesh, o->kernel, s, o->x, o->l, depth,
                     o->asymmetric ? o->weight[0] + (2L * slot + a) * p : on_arm[a]);
  }
  for (int i = 0; !o->asymmetric && i < p; i++) {
    o->weight[0][slot * p + i] = on_arm[0][i] + on_arm[1][i];
    o->weight[1][slot * p + i] = on_arm[0][i] - on_arm[1][i];
  }
}

void rd_star_weights(const rd_mesh *m, const rd_kernel *k, const rd_star *star,
                     const rd_panel *panel, cplx x, rd_functional l, cplx *weight) {
  const int p = m->rule->count, depth = rd_panel_depth(m);
  observer o = {.mesh = m, .kernel = k, .x = x, .l = l, .asymmetric = star->asymmetric,
                .arm = {panel[0], panel[2]}};
  const int parts = star->asymmetric ? 1 : 2;
  int bottom = 0;
  while (bottom < 2 * depth && arms_are_near(&o.arm[0], &o.arm[1], x)) {
    bottom++;
    for (int a = 0; a < 2; a++) o.arm[a] = rd_panel_part(o.arm[a], 0, o.arm[a].to / 2);
  }
  for (int level = bottom; level >= 0; level--) {
    if (level == bottom) observe(&o, false, 0, 0);
    observe(&o, true, depth, level == bottom ? 1 : 2);
    for (int a = 0; a < 2; a++) o.arm[a].to *= 2;
    for (int parity = 0; parity < parts; parity++) {
      const rd_level *const maps = &star->level[parity][rd_min(level, star->levels)];
      const rd_matrix map = level == bottom ? maps->compressed : maps->descent;
      rd_row_times(o.weight[parity], map, weight);
      memcpy(o.weight[parity], weight, (size_t)map.cols * sizeof(cplx));
    }
  }
  cplx *const other = weight + 2L * p;
  rd_row_times(o.weight[0], star->block[0], weight);
  if (star->asymmetric) {
    memcpy(o.weight[0], other, (size_t)p * sizeof(cplx));
    memcpy(other, weight + p, (size_t)p * sizeof(cplx));
    memcpy(weight + p, o.weight[0], (size_t)p * sizeof(cplx));
    return;
  }
  rd_row_times(o.weight[1], star->block[1], other);
  for (int i = 0; i < 2 * p; i++) {
    const cplx even = weight[i], odd = other[i];
    weight[i] = (even + odd) / 2;
    other[i] = (even - odd) / 2;
  }
}
