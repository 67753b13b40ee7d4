/* Tangled from noweb/engine/geometry/locate.nw: edit there. */
/* Folds a point into cell 0, and finds the edge and corner nearest to it. */
#include "geometry/locate.h"

int rd_cell_of(const rd_profile *p, rd_point x) {
  return p->finite ? 0 : (int)lround(x.x1 / p->period - p->middle);
}

cplx rd_fold(const rd_profile *p, rd_point x, int *cell) {
  *cell = rd_cell_of(p, x);
  return CMPLX(fma(-*cell, p->period, x.x1) / p->period, x.x2 / p->period);
}

rd_point rd_unfold(const rd_profile *p, cplx z) {
  return (rd_point){.x1 = creal(z) * p->period, .x2 = cimag(z) * p->period};
}

static bool is_behind(const rd_profile *p, cplx z, const rd_location *s) {
  const rd_foot *const foot = &s->foot;
  if (cimag(z) > p->top || cimag(z) < p->bottom) return cimag(z) < p->bottom;
  const bool at_corner =
      foot->along == 0 || foot->along == rd_side_of(p, foot->edge).length;
  const cplx tangent = at_corner
                           ? rd_tangent_into(p, s->corner) + rd_tangent_from(p, s->corner)
                           : rd_tangent(p, foot->edge, foot->along);
  return rd_cross(tangent, z - foot->at) < 0;
}

rd_location rd_locate(const rd_profile *p, rd_point x) {
  rd_location s = {0};
  cplx z = rd_fold(p, x, &s.cell);
  s.foot = rd_foot_of(p, z);
  const rd_side side = rd_side_of(p, s.foot.edge);
  s.corner = s.foot.along > side.length / 2 ? s.foot.edge + 1 : s.foot.edge;
  s.solid = is_behind(p, z, &s);
  const double typed = 1e-12;              /* the error of a number given to 12 digits */
  const double folded = 4 * DBL_EPSILON;   /* the relative error of turning and folding it */
  const double rounding = folded * (1 + hypot(x.x1, x.x2) / p->period);
  if (s.solid && s.foot.distance <= typed + rounding + (side.curve ? side.curve->slack : 0)) {
    z = s.foot.at;
    s.solid = false;
    s.foot.distance = 0;
  }
  if (!p->seamless && rd_abs2(z - rd_corner(p, s.corner)) <= rounding * rounding) {
    s.foot.distance = 0;
    s.on_corner = true;
  }
  s.place.shift = rd_floor_divide(s.corner, p->count);
  s.place.corner = p->corner[s.corner - s.place.shift * p->count];
  s.place.offset = s.on_corner ? 0 : (z - s.place.shift) - s.place.corner;
  return s;
}
