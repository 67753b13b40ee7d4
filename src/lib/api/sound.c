/* Tangled from noweb/engine/api/pulse.nw: edit there. */
/* Makes a sound from the arguments of a public call. */
#include "api/sound.h"
#include "api/limits.h"
#include "api/solver.h"

rd_sound rd_sound_new(rd_work *w, const rd_profile *p, const rd_space *space, int sources,
                      const rd_source *source, double width, double tol) {
  RD_NEED(w, p);
  rd_check_sources(w, p, sources, source);
  rd_check_causal(w, p);
  for (const rd_source *s = source; s < source + sources; s++)
    if (fabs(s->strength.im) > 1e-9 * fabs(s->strength.re))
      rd_fail(w, RD_BAD_INPUT, "a source of a pulse can have no phase but 0 or pi");
  if (!(width > 0 && width / p->period < 1e4)) rd_fail(w, RD_BAD_INPUT, BAD_PULSE);
  rd_sound s = {.points = space != NULL, .tol = rd_tolerance(w, tol),
                .scene = {.profile = p, .sources = sources, .source = source}};
  rd_check_detail(w, p, tol);
  s.waveform = rd_gaussian(width / p->period, rd_exponent_for(tol));
  s.scene.plane = rd_plane_for(w, p, sources, source, false);
  if (space) s.scene.space = rd_space_in_periods(w, p, *space, s.waveform.highest);
  return s;
}

static double longest_way(rd_work *w, const rd_scene *c, rd_targets t) {
  double longest = 0;
  for (const rd_point *x = t.at; x < t.at + t.count; x++)
    for (const rd_source *s = c->source; s < c->source + c->sources; s++) {
      double length = 0;
      rd_error why;
      rd_check(w, rd_path_length(c->profile, s->at, *x, &length, &why), &why);
      longest = fmax(longest, length / c->profile->period);
    }
  return hypot(longest, c->space.across);
}

static void admit(rd_work *w, const rd_sound *s) {
  enum { TRIED = 8 };
  const double margin = 0.01, coarsest = 1e-3;
  for (int i = TRIED; i > 0; i--) {
    const double omega = s->waveform.highest * i / TRIED;
    const double eps = fmin(coarsest, margin * s->tol / rd_spectral_weight(s, omega));
    s->scene.plane->admit(w, s->scene.plane, omega, (rd_accuracy){.eps = eps});
  }
}

enum { MOST_ECHOES = 10000 };

double rd_set_span(rd_work *w, rd_sound *s, rd_targets t, double last) {
  rd_scene *const c = &s->scene;
  const double way = longest_way(w, c, t);
  s->span = fmax(last, way + 4 * s->waveform.width);
  const rd_space z = c->space;
  if (fmin(2 * z.left + z.across, 2 * z.right - z.across) > s->span + s->waveform.reach)
    c->space = (rd_space){.across = z.across};
  if (c->space.walls && s->span > MOST_ECHOES * 2 * (c->space.left + c->space.right))
    rd_fail(w, RD_BAD_INPUT, "sound would cross the stairwell and return over %d times: "
            "use a shorter duration", MOST_ECHOES);
  s->frequencies = rd_frequencies_for(w, c->profile, &s->waveform, s->span, s->tol);
  rd_check_source_heights(w, c->profile, s->waveform.highest, c->sources, c->source);
  admit(w, s);
  return way;
}
