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

static const double OUTER = 1.3;   /* radii; this leaves room for a star of full size */
typedef struct {
  const rd_profile *p;
  cplx centre;
  double radius;
  rd_outline *o;
  int room;   /* for edges */
} cutting;

static bool is_inner_corner(const cutting *c, int k) {
  return !c->p->seamless && cabs(rd_corner(c->p, k) - c->centre) < c->radius;
}

/* Adds the corner k, which ends the edge in hand. */
static void add_corner(const cutting *c, int k) {
  const int n = c->p->count;
  rd_vertex *const v = &c->o->vertex[c->o->vertices++];
  *v = (rd_vertex){.at = rd_corner(c->p, k), .is_corner = true,
                   .arm = {rd_arm_at(c->p, k - 1, rd_side_of(c->p, k - 1).length),
                           rd_arm_at(c->p, k, 0)},
                   .clearance = fmin(c->p->clearance[k - n * rd_floor_divide(k, n)],
                                     (OUTER - 1) * c->radius)};
  v->arm[0].edge = c->o->edges;
  v->arm[1].edge = c->o->edges + 1;
}

static void add_loose_end(const cutting *c, int edge, double along) {
  const rd_arm arm = rd_arm_at(c->p, edge, along);
  c->o->vertex[c->o->vertices++] =
      (rd_vertex){.at = rd_edge_point(c->p, edge, along), .arm = {arm, arm}};
}

/* How far along the edge the walk from `along` first gets in, or out; or else its
   length. */
static double walk(const cutting *c, int edge, double along, bool inward) {
  const double short_step = 0.05, safe_share = 0.5, shortest = 1e-15;
  const rd_side side = rd_side_of(c->p, edge);
  while (along < side.length) {
    const double distance = cabs(rd_edge_point(c->p, edge, along) - c->centre);
    if ((distance < OUTER * c->radius) == inward) return along;
    const double step = inward ? safe_share * (distance - c->radius)
                               : short_step * c->radius;
    const double speed = side.curve ? cabs(rd_velocity(side.curve, side.start + along)) : 1;
    along += fmax(fmin(step / speed, side.length / 8), shortest * side.length);
  }
  return side.length;
}

static void clip_edge(const cutting *c, int edge) {
  const double length = rd_side_of(c->p, edge).length;
  rd_outline *const o = c->o;
  double from = walk(c, edge, 0, true);
  while (from < length && o->edges < c->room) {
    const double to = walk(c, edge, from, false);
    if (from > 0 || !is_inner_corner(c, edge)) add_loose_end(c, edge, from);
    if (to == length && is_inner_corner(c, edge + 1)) add_corner(c, edge + 1);
    else add_loose_end(c, edge, to);
    o->edge[o->edges++] =
        (rd_edge){.start = o->vertices - 2, .end = o->vertices - 1, .length = to - from};
    from = walk(c, edge, to, true);
  }
}

const rd_outline *rd_outline_near(rd_work *w, const rd_profile *p, cplx x, double radius) {
  const int cells = p->reach + (int)ceil(OUTER * radius) + 1,
            room = (2 * cells + 1) * p->facets;
  rd_outline *const o = NEW(w, rd_outline, 1);
  o->edge = NEW(w, rd_edge, room);
  o->vertex = NEW(w, rd_vertex, 2L * room);
  const cutting c = {.p = p, .centre = x, .radius = radius, .o = o, .room = room};
  const int last = p->finite ? p->count - 2 : cells * p->count;
  for (int edge = p->finite ? 0 : -last; edge <= last; edge++) clip_edge(&c, edge);
  return o;
}
