/* Tangled from noweb/engine/api/pulse.nw: edit there. */
/* The public calls for pulses: signals and snapshots, from lines or from points. */
#include "base/progress.h"
#include "geometry/locate.h"
#include "sound/response.h"
#include "api/sound.h"

static int strip_size(const rd_sound *s, rd_targets all) {
  const double most_terms = 3e6, phase_worth_a_strip = 4000;
  const double spread = (all.extreme[RIGHTMOST].x1 - all.extreme[LEFTMOST].x1) /
                        s->scene.profile->period;
  if (spread * s->waveform.highest > phase_worth_a_strip * all.count) return 1;
  const int most = rd_max(1, (int)(most_terms / s->frequencies.terms));
  int line = 1;
  while (line < all.count && all.at[line].x2 == all.at[0].x2) line++;
  return line < most ? most / line * line : most;
}

typedef struct {
  int count;
  double *time;       /* in periods */
  double *pressure;   /* the caller's, at [i * per_time + target * per_target] */
  long per_time, per_target;
} recording;

static void record_strip(rd_work *w, const rd_sound *s, rd_targets strip, double least_peak,
                         recording r) {
  const double d = s->scene.profile->period, unit = s->points ? d * d : d;
  const rd_hearing h = rd_hearing_new(w, s, strip);
  const rd_expansion terms = rd_respond(w, &h, least_peak, &(rd_interpolant){0});
  double *const sum = NEW(w, double, (long)r.count * strip.count);
  rd_sum_expansion(w, terms, r.count, r.time, sum);
  for (long i = 0; i < r.count; i++)
    for (long t = 0; t < strip.count; t++)
      r.pressure[i * r.per_time + t * r.per_target] = sum[i * strip.count + t] / unit;
}

static void record(rd_work *w, const rd_sound *s, rd_targets all, double least_peak,
                   recording r) {
  const int size = strip_size(s, all);
  const rd_stage whole = rd_first_stage();
  for (int first = 0; first < all.count; first += size) {
    const void *const mark = rd_mark(w);
    const int count = rd_min(size, all.count - first);
    rd_start_stage(whole, (double)first / all.count, (double)(first + count) / all.count);
    record_strip(w, s, rd_targets_new(w, s->scene.profile, count, all.at + first),
                 least_peak, r);
    r.pressure += count * r.per_target;
    rd_release(w, mark);
  }
  rd_start_stage(whole, 1, 1);
}

static void check_listeners(rd_work *w, const rd_scene *c, rd_targets t) {
  for (const rd_point *x = t.at; x < t.at + t.count; x++) {
    if (rd_locate(c->profile, *x).solid)
      rd_fail(w, RD_BAD_INPUT, "the target (%g, %g) is inside the solid", x->x1, x->x2);
    if (rd_is_on_source(c, *x))
      rd_fail(w, RD_BAD_INPUT, "the target (%g, %g) is on a source", x->x1, x->x2);
  }
}

static rd_status impulse(const rd_profile *p, const rd_space *space, int sources,
                         const rd_source *source, int targets, const rd_point *target,
                         rd_pulse pulse, double tol, double *pressure, rd_error *error) {
  RD_BEGIN(w, error);
  rd_sound s = rd_sound_new(w, p, space, sources, source, pulse.width, tol);
  const double interval = pulse.interval / p->period;
  if (!(interval > 0 && interval < 1e100) || pulse.samples < 1)
    rd_fail(w, RD_BAD_INPUT, BAD_PULSE);
  const rd_targets all = rd_targets_new(w, p, targets, target);
  RD_NEED(w, pressure);
  check_listeners(w, &s.scene, all);
  (void)rd_set_span(w, &s, all, (pulse.samples - 1) * interval);
  recording r = {.count = pulse.samples, .time = NEW(w, double, pulse.samples),
                 .per_time = 1, .per_target = pulse.samples};
  r.pressure = pressure;
  for (int i = 0; i < r.count; i++) r.time[i] = i * interval;
  record(w, &s, all, 0, r);
  return rd_end(w, error);
}

rd_status rd_impulse(const rd_profile *profile, int sources, const rd_source *source,
                     int targets, const rd_point *target, rd_pulse pulse, double tol,
                     double *pressure, rd_error *error) {
  rd_listener *const before = rd_borrow_listener(pulse.progress);
  const rd_status status =
      impulse(profile, NULL, sources, source, targets, target, pulse, tol, pressure, error);
  rd_report_to(before);
  return status;
}

rd_status rd_impulse_3d(const rd_profile *profile, rd_space space, int sources,
                        const rd_source *source, int targets, const rd_point *target,
                        rd_pulse pulse, double tol, double *pressure, rd_error *error) {
  rd_listener *const before = rd_borrow_listener(pulse.progress);
  const rd_status status = impulse(profile, &space, sources, source, targets, target, pulse,
                                   tol, pressure, error);
  rd_report_to(before);
  return status;
}

static void mark_targets(const rd_scene *c, rd_targets t, recording r) {
  for (long n = 0; n < t.count; n++) {
    const bool solid = rd_locate(c->profile, t.at[n]).solid;
    if (!solid && !rd_is_on_source(c, t.at[n])) continue;
    for (long i = 0; i < r.count; i++)
      r.pressure[i * r.per_time + n] = solid ? (double)NAN : (double)INFINITY;
  }
}

static rd_status snapshots(const rd_profile *profile, const rd_space *space, int sources,
                           const rd_source *source, int targets, const rd_point *target,
                           rd_pulse pulse, const double *time, double tol, double *pressure,
                           rd_error *error) {
  RD_BEGIN(w, error);
  rd_sound s = rd_sound_new(w, profile, space, sources, source, pulse.width, tol);
  const rd_targets all = rd_targets_new(w, profile, targets, target);
  RD_NEED(w, time);
  RD_NEED(w, pressure);
  if (pulse.samples < 1) rd_fail(w, RD_BAD_INPUT, "there are no times");
  recording r = {.count = pulse.samples, .time = NEW(w, double, pulse.samples),
                 .per_time = targets, .per_target = 1};
  r.pressure = pressure;
  for (int i = 0; i < r.count; i++) {
    r.time[i] = time[i] / profile->period;
    if (!(r.time[i] >= (i > 0 ? r.time[i - 1] : 0) && r.time[i] < 1e100))
      rd_fail(w, RD_BAD_INPUT, "the times must be finite, not negative, and in order");
  }
  const rd_targets probes = rd_audience_new(w, &s.scene, all).probes;
  const double way = rd_set_span(w, &s, probes, r.time[r.count - 1]);
  record(w, &s, all, rd_likely_peak(&s, way + s.waveform.width) / 20, r);
  mark_targets(&s.scene, all, r);
  return rd_end(w, error);
}

rd_status rd_snapshots(const rd_profile *profile, const rd_space *space, int sources,
                       const rd_source *source, int targets, const rd_point *target,
                       rd_pulse pulse, const double *time, double tol, double *pressure,
                       rd_error *error) {
  rd_listener *const before = rd_borrow_listener(pulse.progress);
  const rd_status status = snapshots(profile, space, sources, source, targets, target,
                                     pulse, time, tol, pressure, error);
  rd_report_to(before);
  return status;
}
