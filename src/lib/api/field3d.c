/* Tangled from noweb/engine/sound/transform.nw: edit there. */
/* The field of point sources at one frequency in three dimensions, to a tolerance. */
#include "api/field.h"
#include "api/limits.h"
#include "sound/transform.h"
#include "api/solver.h"
#include "base/progress.h"
#include "geometry/locate.h"

static void finish(const rd_profile *p, rd_targets t, int columns, cplx *u) {
  for (int i = 0; i < t.count; i++) {
    const bool solid = rd_locate(p, t.at[i]).solid;
    for (long c = 0; c < columns; c++) {
      cplx *const value = u + c * t.count + i;
      *value = solid ? CMPLX(NAN, NAN) : *value / p->period;
    }
  }
}

rd_status rd_field_3d(const rd_profile *profile, rd_space space, double omega, int sources,
                      const rd_source *source, int each, int targets,
                      const rd_point *target, double tol, rd_complex *u, rd_error *error) {
  RD_BEGIN(w, error);
  const rd_targets all = rd_check_field(w, profile, omega, sources, source, targets,
                                        target);
  const double scaled = rd_frequency(w, profile, omega);
  const rd_space side = rd_space_in_periods(w, profile, space, scaled);
  const int columns = each ? sources : 1;
  RD_NEED(w, u);
  memset(u, 0, (size_t)columns * (size_t)targets * sizeof *u);
  const rd_stage whole = rd_first_stage();
  for (int first = 0; first < sources; first += rd_source_group(profile)) {
    const void *const mark = rd_mark(w);
    const int count = rd_min(rd_source_group(profile), sources - first);
    rd_start_stage(whole, (double)first / sources, (double)(first + count) / sources);
    const rd_plane *const plane = rd_plane_for(w, profile, count, source + first, each);
    const rd_scene scene = {.profile = profile, .plane = plane, .sources = count,
                            .source = source + first, .space = side};
    const rd_audience a = rd_audience_new(w, &scene, all);
    rd_add_transform(w, &scene, &a, scaled, rd_tolerance(w, tol), fmax(1, plane->strength),
                     (cplx *)u + (each ? (long)first * targets : 0));
    rd_release(w, mark);
  }
  finish(profile, all, columns, (cplx *)u);
  rd_require_field(w, profile, all, columns, (cplx *)u);
  if (space.across == 0) rd_mark_sources(sources, source, each, all, u);
  return rd_end(w, error);
}
