/* Tangled from noweb/engine/geometry/profile.nw, noweb/engine/geometry/facets.nw: edit there. */
/* The corners, edges and facets of a profile. */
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

/* Finds the nearest points of a surface. */

rd_facet rd_facet_of(const rd_profile *p, int j) {
  const int cell = rd_floor_divide(j, p->facets);
  rd_facet f = p->facet[j - cell * p->facets];
  f.edge += cell * p->count;
  f.a += cell;
  f.b += cell;
  f.before += cell * p->perimeter;
  return f;
}

int rd_next_facet(const rd_profile *p, int j, cplx a, cplx b, double radius) {
  for (int cell = rd_floor_divide(j, p->facets); j <= rd_last_facet(p); cell++) {
    const int found =
        rd_next_box(&p->boxes, j - cell * p->facets, a - cell, b - cell, radius);
    j = cell * p->facets + found;
    if (found < p->facets) break;
  }
  return j;
}

static double along_curve(const rd_profile *p, const rd_facet *f, cplx x, double along) {
  enum { MAX_STEPS = 30 };   /* three or four do, except near a centre of curvature */
  /* the next step would be its square */
  const double least_factor = 0.1, converged = 1e-9;
  const rd_side side = p->side[f->edge - rd_floor_divide(f->edge, p->count) * p->count];
  for (int n = 0; n < MAX_STEPS; n++) {
    const cplx velocity = rd_velocity(side.curve, side.start + along);
    const cplx gap = x - rd_edge_point(p, f->edge, along);
    const double height = rd_cross(velocity, gap) / cabs(velocity);
    const double factor = 1 - rd_curvature(side.curve, side.start + along) * height;
    const double step =
        rd_dot(velocity, gap) / rd_abs2(velocity) / fmax(factor, least_factor);
    const double last = along;
    along = fmin(fmax(along + step, f->from), f->to);
    if (fabs(along - last) < converged * (f->to - f->from)) break;
  }
  return along;
}

rd_foot rd_foot_on(const rd_profile *p, int j, cplx x) {
  const rd_facet f = rd_facet_of(p, j);
  const double part = rd_dot(x - f.a, f.b - f.a) / rd_abs2(f.b - f.a);
  rd_foot foot = {.edge = f.edge, .along = f.from + part * (f.to - f.from),
                  .at = f.a + part * (f.b - f.a)};
  if (p->finite && j == 0)   /* the floor is measured from its near end */
    foot.at = f.b + rd_dot(x - f.b, f.b - f.a) / rd_abs2(f.b - f.a) * (f.b - f.a);
  if (f.bulge > 0) {
    foot.along = along_curve(p, &f, x, fmin(fmax(foot.along, f.from), f.to));
    foot.at = rd_edge_point(p, f.edge, foot.along);
  }
  if (foot.along <= f.from) foot = (rd_foot){.edge = f.edge, .along = f.from, .at = f.a};
  if (foot.along >= f.to) foot = (rd_foot){.edge = f.edge, .along = f.to, .at = f.b};
  foot.distance = sqrt(rd_abs2(x - foot.at));
  foot.before = f.before + sqrt(rd_abs2(foot.at - f.a));
  return foot;
}

rd_foot rd_foot_of(const rd_profile *p, cplx x) {
  const double generous = 1 + 1e-9;   /* so that rounding loses no facet */
  double bound = INFINITY;
  const int cells = p->finite ? 0 : 1;
  for (int cell = -cells; cell <= cells; cell++) {
    const int j = rd_close_box(&p->boxes, x - cell);
    bound = fmin(bound, p->facet[j].bulge > 0 ? sqrt(rd_abs2(x - cell - p->facet[j].a))
                                              : rd_foot_on(p, j, x - cell).distance);
  }
  double radius = generous * bound + DBL_EPSILON * (MAX_EXTENT + 4 * rd_abs1(x));
  rd_foot nearest = {.distance = INFINITY};
  for (int j = rd_first_facet(p);
       (j = rd_next_facet(p, j, x, x, radius)) <= rd_last_facet(p); j++) {
    const rd_foot foot = rd_foot_on(p, j, x);
    if (foot.distance >= nearest.distance) continue;
    nearest = foot;
    radius = generous * foot.distance;
  }
  return nearest;
}

double rd_clearance(const rd_profile *p, cplx x, int first, rd_foot own, double most) {
  const double doubles_back = 2;   /* half a circle is 1.57 diameters */
  const double rounding = 1e-12 + 8 * DBL_EPSILON * fmax(fabs(own.before), p->perimeter);
  const double widening = 8;
  double radius = 4.0 / p->facets / widening;
  do {
    radius *= widening;
    for (int j = rd_first_facet(p);
         (j = rd_next_facet(p, j, x, x, fmin(radius, most))) <= rd_last_facet(p); j++) {
      const rd_foot foot = rd_foot_on(p, j, x);
      const bool is_own = p->seamless || (foot.edge >= first && foot.edge <= own.edge);
      const double way_round = fabs(foot.before - own.before);
      if (!is_own || way_round > doubles_back * foot.distance + rounding)
        most = fmin(most, foot.distance);
    }
  } while (most > radius);
  return most;
}
