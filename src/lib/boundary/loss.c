/* Tangled from noweb/engine/boundary/loss.nw: edit there. */
/* Lists the lined panels, graded toward the corners. */
#include "boundary/loss.h"

int rd_lossy_stretches(const rd_layer *layer, rd_stretch *list) {
  const rd_mesh *const m = layer->mesh;
  int count = 0;
  for (int j = 0; j < m->panels; j++) {
    const rd_panel s = m->panel[j];
    const double loss = creal(layer->robin[j]);
    const double error = loss * rd_panel_length(&s) / pow(m->rule->count, 3);
    const bool singular = j < STAR_PANELS * m->stars && j % 2 == 0;
    const int levels = singular && error > m->eps ? (int)ceil(log2(error / m->eps) / 3) : 0;
    for (int level = 0; loss > 0 && level <= levels; level++, count++) {
      const double to = ldexp(s.to, -2 * level), from = level < levels ? to / 4 : s.from;
      if (list)
        list[count] = (rd_stretch){.panel = rd_panel_part(s, from, to), .loss = loss};
    }
  }
  return count;
}
