/* Tangled from noweb/engine/sound/response.nw: edit there. */
/* Refines the plane fields until the signals' estimated errors are small enough. */
#include "sound/response.h"
#include "sound/spectrum.h"

double rd_likely_peak(const rd_sound *s, double distance) {
  const double width = s->waveform.width, strength = 2 * s->scene.plane->sources.scale;
  const rd_space z = s->scene.space;
  if (!s->points) return strength * 0.1 / sqrt((distance + width) * width);
  const double images = z.walls ? 1 + 2 * sqrt(distance * width) / (z.left + z.right) : 1;
  return images * strength / (4 * PI * distance * width * sqrt(2 * PI));
}

static void find_peaks(rd_work *w, const rd_sound *s, rd_expansion e, double *peak) {
  const void *const mark = rd_mark(w);
  const int count = (int)(s->span / s->waveform.width) + 1;
  double *const time = NEW(w, double, count);
  double *const signal = NEW(w, double, (long)count * e.columns);
  for (int i = 0; i < count; i++) time[i] = i * s->waveform.width;
  rd_sum_expansion(w, e, count, time, signal);
  for (long i = 0; i < (long)count * e.columns; i++)
    peak[i % e.columns] = fmax(peak[i % e.columns], fabs(signal[i]));
  rd_release(w, mark);
}

static double error_of(rd_expansion e, long target, int samples) {
  const double deviations = 4;   /* how far a random sum may stray */
  const cplx *const error = e.coefficient + (e.columns + target) * e.terms;
  double sum = 0;
  for (int j = 0; j < e.terms; j++) sum += sqrt(rd_abs2(error[j]));
  return sum * (1 + deviations * GAIN / sqrt(samples + 1));
}

rd_expansion rd_respond(rd_work *w, const rd_hearing *h, double least_peak,
                        rd_interpolant *f) {
  enum { PASSES = 5 };
  const double share = 0.8;   /* of the tolerance; aliasing and truncation have the rest */
  const rd_sound *const s = h->sound;
  const rd_stage whole = w->tracker.stage;
  const int targets = h->targets.count;
  double *const scale = NEW(w, double, targets), *const peak = NEW(w, double, targets);
  for (int t = 0; t < targets; t++) {
    const double gap = rd_gap_to_sources(&s->scene, h->targets.at[t]);
    if (!h->ignored[t]) scale[t] = 1 / rd_likely_peak(s, hypot(gap, s->scene.space.across));
  }
  *f = rd_wavenumbers_for(w, h);
  f->scale = scale;
  f->budget = 1.5 * s->tol;
  for (int pass = 1;; pass++) {
    const double done = 1 - pow(0.1, pass);
    rd_start_stage(&w->tracker, whole, 1 - pow(0.1, pass - 1), done);
    rd_refine_interpolant(w, f);
    rd_start_stage(&w->tracker, whole, done, done);
    const void *const mark = rd_mark(w);
    const rd_expansion e = rd_terms_of(w, h, f);
    double reached = 0, as_scaled = 0;
    for (int t = 0; t < targets; t++) peak[t] = fmax(DBL_MIN, least_peak);
    find_peaks(w, s, e, peak);
    for (int t = 0; t < targets; t++) {
      const double error = error_of(e, t, f->samples);
      reached = fmax(reached, error / peak[t]);
      if (error > share * s->tol * peak[t]) as_scaled = fmax(as_scaled, error * scale[t]);
    }
    if (reached <= share * s->tol || pass == PASSES) {
      rd_require(w, reached, s->tol);
      return e;
    }
    const double most_rise = 100, aim = 0.3;
    for (int t = 0; t < targets; t++) scale[t] = fmin(1 / peak[t], most_rise * scale[t]);
    f->budget *= fmax(1 / most_rise, fmin(1, aim * s->tol / as_scaled));
    rd_release(w, mark);
  }
}
