/* Tangled from noweb/engine/geometry/targets.nw: edit there. */
/* Checks lists of targets, and draws samples from them. */
#include "geometry/targets.h"
#include "base/workspace.h"
#include "geometry/locate.h"

void rd_admit_point(rd_work *w, const rd_profile *p, rd_point x, const char *role) {
  if (!(fabs(x.x1) + fabs(x.x2) <= MAX_PERIODS * p->period))
    rd_fail(w, RD_BAD_INPUT, "the %s (%g, %g) is not within %g periods of the origin",
            role, x.x1, x.x2, (double)MAX_PERIODS);
  if (p->finite && fabs(x.x1) + fabs(x.x2) > FROM_A_FLIGHT * p->period)
    rd_fail(w, RD_BAD_INPUT, "the %s (%g, %g) is not within %g periods of the flight", role,
            x.x1, x.x2, (double)FROM_A_FLIGHT);
}

rd_targets rd_targets_new(rd_work *w, const rd_profile *p, int count, const rd_point *at) {
  rd_need(w, count, at, "target");
  if (count < 1) rd_fail(w, RD_BAD_INPUT, "there are no targets");
  rd_targets t = {.count = count, .at = at, .extreme = {at[0], at[0], at[0], at[0]}};
  for (int i = 0; i < count; i++) {
    rd_admit_point(w, p, at[i], "target");
    if (at[i].x1 < t.extreme[LEFTMOST].x1) t.extreme[LEFTMOST] = at[i];
    if (at[i].x1 > t.extreme[RIGHTMOST].x1) t.extreme[RIGHTMOST] = at[i];
    if (at[i].x2 < t.extreme[LOWEST].x2) t.extreme[LOWEST] = at[i];
    if (at[i].x2 > t.extreme[HIGHEST].x2) t.extreme[HIGHEST] = at[i];
  }
  return t;
}

rd_targets rd_check_points(rd_work *w, const rd_profile *p, rd_targets all) {
  enum { SAMPLE = 61 };   /* as many as can be evaluated in about the time of a solve */
  const double golden_ratio = 0.6180339887498949;
  if (all.count <= SAMPLE) return all;
  rd_point *const at = NEW(w, rd_point, SAMPLE + EXTREMES + SAMPLE);
  int count = 0;
  for (int i = 0; i < SAMPLE; i++)
    at[count++] = all.at[(int)(fmod((i + 0.5) * golden_ratio, 1) * all.count)];
  for (int i = 0; i < EXTREMES; i++) at[count++] = all.extreme[i];
  /* The corners are those of the cell nearest to 0 that lies among the targets. */
  const int cell = rd_min(rd_max(0, rd_cell_of(p, all.extreme[LEFTMOST])),
                          rd_cell_of(p, all.extreme[RIGHTMOST]));
  for (int k = p->finite; k < p->count - p->finite; k += rd_blocks(p->count, SAMPLE))
    at[count++] = rd_unfold(p, p->corner[k] + cell);
  all.count = count;
  all.at = at;
  return all;
}

void rd_blank_solid(const rd_profile *p, rd_targets t, int columns, cplx *u) {
  for (int i = 0; i < t.count; i++) {
    if (!rd_locate(p, t.at[i]).solid) continue;
    for (long j = 0; j < columns; j++) u[j * t.count + i] = 0;
  }
}

void rd_require_field(rd_work *w, const rd_profile *p, rd_targets t, int columns,
                      const cplx *u) {
  for (long j = 0; j < columns; j++)
    for (int i = 0; i < t.count; i++) {
      if (rd_finite(u[j * t.count + i])) continue;
      const bool known_solid = j > 0 && !rd_finite(u[i]);
      if (!known_solid && !rd_locate(p, t.at[i]).solid)
        rd_fail(w, RD_FAILED, "the field at (%g, %g) came out infinite or NaN",
                t.at[i].x1, t.at[i].x2);
    }
}
