/* Tangled from noweb/engine/periodic/patches.nw: edit there. */
/* Solves the integral equation on a patch round each source, with the free-air kernel. */
#include "periodic/patches.h"
#include "base/hankel.h"
#include "boundary/inverse.h"
#include "boundary/mesher.h"
#include "geometry/clip.h"

bool rd_patches_will_do(const rd_profile *p, double fading, double eps) {
  enum { FEW_CORNERS = 4 };
  return fading > 0 && -log(eps) / fading < (p->count <= FEW_CORNERS ? 2 : 1);
}

typedef struct { rd_layer layer; rd_matrix density; } patch;   /* no rows if it is empty */

static bool is_all_quiet(const rd_outline *o, const rd_point_source *source) {
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++)
    if (!rd_is_own(source, o->vertex[e->start].arm[1].label) ||
        !rd_is_mirror(&o->vertex[e->start].arm[1]))
      return false;
  return true;
}

static patch solve_patch(rd_work *w, const rd_profile *p, const rd_point_source *source,
                         rd_wave wave, double radius, double eps) {
  const double smallest = 1e-13;   /* a smaller patch is lost in rounding */
  if (radius < smallest) return (patch){0};
  const rd_outline *const o = rd_outline_near(w, p, rd_from(source->copy[0], 0, 0), radius);
  if (is_all_quiet(o, source)) return (patch){0};
  const rd_mesh *const m = rd_mesh_new(w, o, 1, source, wave, &(rd_accuracy){.eps = eps});
  const patch s = {.layer = rd_layer_new(w, rd_layer_plan_new(w, m), wave, INFINITY),
                   .density = rd_zeros(w, m->nodes, 1)};
  rd_add_boundary_data(&s.layer, source, 0, m->nodes, NULL, s.density.at);
  const rd_inverse inverse = rd_inverse_new(w, &s.layer, (rd_matrix){0});
  rd_inverse_solve(w, &inverse, s.density);
  return s;
}

static cplx scattered(rd_work *w, const patch *s, const rd_location *x, int home) {
  if (s->density.rows == 0) return 0;
  const void *const mark = rd_mark(w);
  const rd_anchored moved = {.corner = x->place.corner + (x->place.shift + x->cell - home),
                             .offset = x->place.offset};
  const rd_matrix weights = rd_zeros(w, 1, s->density.rows);
  rd_layer_weights(&s->layer, 0, moved, RD_VALUE, weights.at);
  const cplx u = rd_product(w, weights, s->density).at[0];
  rd_release(w, mark);
  return u;
}

static cplx incident(const rd_point_source *source, cplx k, cplx from_source) {
  cplx sum = 0;
  for (int c = 0; c < source->copies; c++) {
    const double r = cabs(from_source + (source->copy[0].offset - source->copy[c].offset));
    sum += r == 0 ? rd_phi_finite(k) : rd_phi(k, r);
  }
  return source->strength * sum;
}

void rd_add_patches(rd_work *w, const rd_profile *p, const rd_sources *sources,
                    rd_wave wave, double fading, double eps, rd_targets t, cplx *u) {
  const double radius = -log(eps) / fading;
  for (int s = 0; s < sources->count; s++) {
    const void *const mark = rd_mark(w);
    const rd_point_source *const source = &sources->source[s];
    const rd_point from = sources->given[s].at;
    const patch solved = solve_patch(w, p, source, wave, radius, eps);
    cplx *const result = u + (sources->each ? (long)s * t.count : 0);
    for (int i = 0; i < t.count; i++) {
      const cplx gap = CMPLX(t.at[i].x1 - from.x1, t.at[i].x2 - from.x2) / p->period;
      if (rd_abs2(gap) > radius * radius) continue;
      const rd_location x = rd_locate(p, t.at[i]);
      if (x.solid) continue;
      result[i] += incident(source, wave.wavenumber, gap) +
                   scattered(w, &solved, &x, sources->cell[sources->column[s]]);
    }
    rd_release(w, mark);
  }
}
