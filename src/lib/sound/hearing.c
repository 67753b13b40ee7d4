/* Tangled from noweb/engine/sound/hearing.nw: edit there. */
/* Surveys the targets, and calls the solver. */
#include "sound/hearing.h"
#include "geometry/locate.h"

bool rd_is_on_source(const rd_space_problem *c, rd_point x) {
  for (const rd_source *s = c->source; s < c->source + c->sources; s++)
    if (s->at.x1 == x.x1 && s->at.x2 == x.x2 && s->strength.re != 0)
      return c->space.across == 0;
  return false;
}

static double echo_time(const rd_hearing *h, double farthest) {
  const rd_space_problem *const c = &h->sound->problem;
  const rd_profile *const p = c->profile;
  const cplx x = CMPLX(c->source->at.x1, c->source->at.x2) / p->period;
  const double height = fmin(cimag(x), h->targets.extreme[HIGHEST].x2 / p->period);
  const double few_steps = 4.0 / rd_steps_in_period(p);
  const double last =
      p->finite ? 2 * fmax(cabs(x - p->corner[1]), cabs(x - p->corner[p->count - 2]))
                : 2 * (height - p->bottom) + farthest / 3;
  return fmin(fmax(0, last) + few_steps, 2 * h->sound->span);
}

int rd_first_elements(const rd_hearing *h, double length) {
  const double phase = 60;   /* of the last echo, that a full element can follow */
  return 1 + (int)(length * (2 / h->sound->waveform.highest + h->echoes / phase));
}

static double *lags(rd_work *w, const rd_hearing *h, double z) {
  double *const lag = NEW(w, double, h->targets.count);
  for (int i = 0; i < h->targets.count; i++) {
    const double gap = rd_gap_to_sources(&h->sound->problem, h->targets.at[i]);
    lag[i] = h->ignored[i] ? 0 : hypot(gap, z) - hypot(h->gap, z);
  }
  return lag;
}

rd_hearing rd_hearing_new(rd_work *w, const rd_sound *s, rd_targets t) {
  enum { TRIED = 16 };
  const rd_space_problem *const c = &s->problem;
  const double highest = s->waveform.highest, margin = 1.25;
  rd_hearing h = {.sound = s, .targets = t, .ignored = NEW(w, bool, t.count),
                  .gap = INFINITY};
  double farthest = 0;
  for (int i = 0; i < t.count; i++) {
    h.ignored[i] = rd_locate(c->profile, t.at[i]).solid || rd_is_on_source(c, t.at[i]);
    if (h.ignored[i]) continue;
    h.gap = fmin(h.gap, rd_gap_to_sources(c, t.at[i]));
    farthest = fmax(farthest, rd_gap_to_sources(c, t.at[i]));
  }
  h.echoes = echo_time(&h, farthest);
  for (int i = 0; farthest > h.gap && i < 2; i++)
    h.lag[i] = lags(w, &h, i * c->space.across);
  for (int j = 1; j <= TRIED; j++)
    h.wave_bound =
        fmax(h.wave_bound, rd_surface_wave_bound(c->plane->outline, highest * j / TRIED));
  h.tapers = (rd_tapers){.space = c->space, .exponent = rd_exponent_for(s->tol),
                         .start = hypot(margin * highest, h.wave_bound)};
  return h;
}

double rd_spectral_weight(const rd_sound *s, double omega) {
  return cabs(s->waveform.spectrum(&s->waveform, rd_damped(s, omega))) / PI;
}

void rd_add_plane_field(rd_work *w, const rd_hearing *h, rd_wave wave, cplx factor,
                        double eps, cplx *u) {
  const double coarsest = 1e-3;
  const rd_plane *const plane = h->sound->problem.plane;
  eps = fmax(FINEST_FIELD, fmin(coarsest, eps / cabs(factor) / plane->sources.scale));
  if (exp(-rd_fading(plane, wave) * h->gap) < eps / 10) return;
  const void *const mark = rd_mark(w);
  cplx *const field = NEW(w, cplx, h->targets.count);
  (void)rd_plane_field(w, plane, wave, eps, h->targets, field);
  for (int t = 0; t < h->targets.count; t++)
    if (!h->ignored[t]) u[t] += factor * field[t];
  rd_release(w, mark);
}
