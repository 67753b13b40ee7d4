/* Tangled from noweb/engine/geometry/profile.nw: edit there. */
/* The corners and edges of a profile. */
#include "geometry/profile.h"

/* The corner or edge of cell 0 of which number k is a copy. */
static int in_cell_0(const rd_profile *p, int k) {
  return k - rd_floor_divide(k, p->count) * p->count;
}

cplx rd_corner(const rd_profile *p, int k) {
  return p->corner[in_cell_0(p, k)] + rd_floor_divide(k, p->count);
}

rd_side rd_side_of(const rd_profile *p, int k) {
  rd_side side = p->side[in_cell_0(p, k)];
  if (p->seamless) side.start += k * side.length;
  return side;
}

cplx rd_tangent(const rd_profile *p, int edge, double along) {
  const int k = in_cell_0(p, edge);
  const rd_side *const side = &p->side[k];
  if (side->curve) return rd_unit(rd_velocity(side->curve, side->start + along));
  return rd_unit(rd_corner(p, k + 1) - rd_corner(p, k));
}

cplx rd_tangent_into(const rd_profile *p, int k) {
  return rd_tangent(p, k - 1, p->side[in_cell_0(p, k - 1)].length);
}

cplx rd_edge_point(const rd_profile *p, int edge, double along) {
  const rd_side *const side = &p->side[in_cell_0(p, edge)];
  if (side->curve) return rd_corner(p, edge) + rd_chord(side->curve, side->start, along);
  if (p->finite && edge == 0)   /* a floor, whose start is too far away to measure from */
    return p->corner[1] - (side->length - along) * rd_tangent(p, 0, 0);
  return rd_corner(p, edge) + along * rd_tangent(p, edge, 0);
}
