/* Tangled from noweb/engine/boundary/panel.nw: edit there. */
/* Locates point sources, gives them their images, and groups them by cell. */
#include "boundary/sources.h"

/* An image must be safely inside the solid, so far from every other edge. */
static const double IMAGE_SHARE = 1.0 / 3;
/* Higher sources are resolved by the panels anyway, and a deep image would cost terms. */
static const double IMAGE_HEIGHT = 0.2;

rd_point_source rd_point_source_at(rd_proximity near, cplx strength) {
  rd_point_source s = {.copies = 1, .copy = {near.place, near.place}, .strength = strength,
                       .own = {near.arm[0], near.arm[1]}, .gap = near.gap,
                       .clearance = near.next_gap};
  const cplx tangent = near.arm[0].tangent;
  if (near.next_gap == 0) {
    s.strength *= 2 * PI / near.air_angle;
    s.own_edges = 2;
  } else if (near.gap < fmin(IMAGE_SHARE * near.next_gap, IMAGE_HEIGHT)) {
    s.copy[1].offset = near.arm[0].curve ? near.place.offset - 2 * near.gap * I * tangent
                                         : tangent * tangent * conj(near.place.offset);
    s.copies = 2;
    s.own_edges = 1;
  }
  return s;
}

static const double LEAST_SCALE = 1e-100;   /* so that it can be divided by */

rd_sources rd_sources_new(rd_work *w, const rd_profile *p, int count,
                          const rd_source *source, bool each) {
  rd_sources all = {.count = count, .results = each ? count : 1, .each = each,
                    .scale = LEAST_SCALE, .given = source,
                    .source = NEW(w, rd_point_source, count),
                    .column = NEW(w, int, count), .cell = NEW(w, int, count)};
  for (int i = 0; i < count; i++) {
    const rd_location x = rd_locate(p, source[i].at);
    const cplx strength = CMPLX(source[i].strength.re, source[i].strength.im);
    int column = each ? all.columns : 0;
    while (column < all.columns && all.cell[column] != x.cell) column++;
    all.columns = rd_max(all.columns, column + 1);
    all.cell[column] = x.cell;
    all.column[i] = column;
    all.source[i] = rd_point_source_at(rd_proximity_of(p, &x), strength);
    all.scale = fmax(all.scale, cabs(strength));
  }
  return all;
}

void rd_mark_sources(int sources, const rd_source *source, bool each, rd_targets t,
                     rd_complex *u) {
  for (int i = 0; i < t.count; i++) {
    cplx sum = 0;
    double size = 0;
    for (int s = 0; s < sources; s++) {
      if (t.at[i].x1 != source[s].at.x1 || t.at[i].x2 != source[s].at.x2) continue;
      const cplx strength = CMPLX(source[s].strength.re, source[s].strength.im);
      if (each && strength != 0) u[(long)s * t.count + i].re = INFINITY;
      sum += strength;
      size += rd_abs1(strength);
    }
    if (!each && rd_abs1(sum) > 2 * DBL_EPSILON * size) u[i].re = INFINITY;
  }
}
