/* Tangled from noweb/engine/periodic/plan.nw: edit there. */
/* Locates point sources, and groups them by cell. */
#include "periodic/sources.h"
#include "geometry/locate.h"
#include "geometry/outline.h"

static int column_for(rd_sources *all, int cell) {
  if (!all->each)
    for (int column = 0; column < all->columns; column++)
      if (all->cell[column] == cell) return column;
  all->cell[all->columns] = cell;
  all->columns++;
  return all->columns - 1;
}

static const double LEAST_SCALE = 1e-100;   /* so that it can be divided by */

rd_sources rd_sources_new(rd_work *w, const rd_profile *p, int count,
                          const rd_source *source, bool each) {
  rd_sources all = {.count = count, .each = each, .scale = LEAST_SCALE, .given = source,
                    .source = NEW(w, rd_point_source, count),
                    .column = NEW(w, int, count), .cell = NEW(w, int, count)};
  for (int i = 0; i < count; i++) {
    const rd_location x = rd_locate(p, source[i].at);
    const cplx strength = CMPLX(source[i].strength.re, source[i].strength.im);
    all.source[i] = rd_point_source_at(rd_proximity_of(p, &x), strength);
    all.column[i] = column_for(&all, x.cell);
    all.scale = fmax(all.scale, cabs(strength));
  }
  return all;
}
