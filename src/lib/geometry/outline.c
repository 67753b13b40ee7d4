/* Tangled from noweb/engine/geometry/outline.nw: edit there. */
/* Describes one period of a profile as an outline. */
#include "geometry/outline.h"

rd_arm rd_arm_at(const rd_profile *p, int edge, double along) {
  const rd_side side = rd_side_of(p, edge);
  return (rd_arm){.label = rd_label(p, edge), .tangent = rd_tangent(p, edge, along),
                  .curve = side.curve, .parameter = side.start + along,
                  .lining = side.lining};
}

static void set_arms(const rd_profile *p, int k, rd_arm arm[2]) {
  arm[0] = rd_arm_at(p, k - 1, rd_side_of(p, k - 1).length);
  arm[1] = rd_arm_at(p, k, 0);
}

const rd_outline *rd_outline_of(rd_work *w, const rd_profile *p) {
  const int n = p->count;
  rd_outline *const o = NEW(w, rd_outline, 1);
  *o = (rd_outline){.vertices = n, .vertex = NEW(w, rd_vertex, n),
                    .edges = n, .edge = NEW(w, rd_edge, n),
                    .reach = p->reach, .label_step = rd_label(p, n)};
  for (int k = 0; k < n; k++) {
    rd_vertex *const v = &o->vertex[k];
    *v = (rd_vertex){.at = p->corner[k], .is_corner = !p->seamless,
                     .clearance = p->clearance[k]};
    set_arms(p, k, v->arm);
    v->arm[0].edge = (k + n - 1) % n;
    v->arm[1].edge = k;
    o->edge[k] = (rd_edge){.start = k, .end = (k + 1) % n, .length = p->side[k].length};
  }
  return o;
}

rd_proximity rd_proximity_of(const rd_profile *p, const rd_location *x) {
  const rd_arm arm = rd_arm_at(p, x->foot.edge, x->foot.along);
  rd_proximity near = {.place = x->place, .gap = x->foot.distance, .arm = {arm, arm}};
  if (x->on_corner) {
    set_arms(p, x->corner, near.arm);
    near.air_angle = PI - carg(near.arm[1].tangent * conj(near.arm[0].tangent));
    return near;
  }
  const double curvature = arm.curve ? fabs(rd_curvature(arm.curve, arm.parameter)) : 0;
  near.next_gap = rd_clearance(p, rd_from(x->place, 0, 0), x->foot.edge, x->foot,
                               1 / fmax(1, curvature));
  near.next_gap = fmax(near.next_gap, DBL_MIN);
  return near;
}
