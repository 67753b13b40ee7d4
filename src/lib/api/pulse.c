/* Tangled from noweb/engine/api/pulse.nw: edit there. */
/* The public calls for pulses: signals and snapshots, from lines or from points. */
#include "api/pulse.h"
#include "geometry/locate.h"
#include "sound/response.h"

#define BAD_PULSE "a pulse needs a sample, a positive finite interval, " \
                  "and a positive width of under 1e4 periods"

void rd_set_pulse(rd_problem *problem, double width) {
  if (!problem) return;
  problem->width = width;
  problem->band = 0;
}

void rd_set_band(rd_problem *problem, double omega) {
  if (!problem) return;
  problem->width = 0;
  problem->band = omega;
}

static rd_waveform waveform_of(const rd_problem *problem) {
  const double period = problem->profile->period, exponent = rd_exponent_for(problem->tol);
  return problem->band != 0 ? rd_flat_band(problem->band * period, exponent)
                            : rd_gaussian(problem->width / period, exponent);
}

double rd_pulse_lead(const rd_problem *problem) {
  const double lead = problem ? waveform_of(problem).reach * problem->profile->period : 0;
  return lead > 0 ? lead : (double)NAN;
}

rd_sound rd_sound_new(rd_work *w, const rd_problem *problem) {
  enum { MANY_FACETS = 1000 };
  const rd_profile *const p = rd_take_up(w, problem);
  rd_problem together = *problem;
  together.each = false;
  rd_check_sources(w, problem);
  rd_check_causal(w, p);
  for (const rd_source *s = problem->source; s < problem->source + problem->sources; s++)
    if (fabs(s->strength.im) > 1e-9 * fabs(s->strength.re))
      rd_fail(w, RD_BAD_INPUT, "a source of a pulse can have no phase but 0 or pi");
  rd_sound s = {.points = problem->points, .tol = rd_tolerance(w, problem->tol),
                .waveform = waveform_of(problem), .air = problem->air,
                .problem = {.profile = p, .sources = problem->sources,
                            .source = problem->source,
                            .plane = rd_plane_for(w, &together, 0, problem->sources)}};
  if (!(s.waveform.width > 0 && s.waveform.width < 1e4))
    rd_fail(w, RD_BAD_INPUT, BAD_PULSE);
  if (p->facets > MANY_FACETS) rd_admit(w, s.problem.plane, rd_steps_in_period(p), s.tol);
  if (s.points)
    s.problem.space = rd_space_in_periods(w, p, problem->space, s.waveform.highest);
  return s;
}

static double longest_way(rd_work *w, const rd_space_problem *c, rd_targets t) {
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
    rd_admit(w, s->problem.plane, omega, eps);
  }
}

enum { MOST_ECHOES = 10000 };

double rd_set_span(rd_work *w, const rd_problem *problem, rd_sound *s, rd_targets t,
                   double last) {
  rd_space_problem *const c = &s->problem;
  const double way = longest_way(w, c, t);
  s->span = fmax(last, way + 4 * s->waveform.width);
  const rd_space z = c->space;
  if (fmin(2 * z.left + z.across, 2 * z.right - z.across) > s->span + s->waveform.reach)
    c->space = (rd_space){.across = z.across};
  if (c->space.walls && s->span > MOST_ECHOES * 2 * (c->space.left + c->space.right))
    rd_fail(w, RD_BAD_INPUT, "sound would cross the stairwell and return over %d times: "
            "use a shorter duration", MOST_ECHOES);
  s->frequencies = rd_frequencies_for(w, c->profile, &s->waveform, s->span, s->tol);
  rd_check_heights(w, problem, s->waveform.highest, NULL);
  admit(w, s);
  return way;
}

static int strip_size(const rd_sound *s, rd_targets all) {
  const double most_terms = 3e6, phase_worth_a_strip = 4000;
  const double spread = (all.extreme[RIGHTMOST].x1 - all.extreme[LEFTMOST].x1) /
                        s->problem.profile->period;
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
  const double d = s->problem.profile->period, unit = s->points ? d * d : d;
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
  const rd_stage whole = w->tracker.stage;
  for (int first = 0; first < all.count; first += size) {
    const void *const mark = rd_mark(w);
    const int count = rd_min(size, all.count - first);
    rd_start_stage(&w->tracker, whole, 1.0 * first / all.count,
                   1.0 * (first + count) / all.count);
    record_strip(w, s, rd_targets_new(w, s->problem.profile, count, all.at + first),
                 least_peak, r);
    r.pressure += count * r.per_target;
    rd_release(w, mark);
  }
  rd_start_stage(&w->tracker, whole, 1, 1);
}

static void check_listeners(rd_work *w, const rd_space_problem *c, rd_targets t) {
  for (const rd_point *x = t.at; x < t.at + t.count; x++) {
    if (rd_locate(c->profile, *x).solid)
      rd_fail(w, RD_BAD_INPUT, "the target (%g, %g) is inside the solid", x->x1, x->x2);
    if (rd_is_on_source(c, *x))
      rd_fail(w, RD_BAD_INPUT, "the target (%g, %g) is on a source", x->x1, x->x2);
  }
}

rd_status rd_solve_impulse(const rd_problem *problem, int targets, const rd_point *target,
                           double interval, int first, int samples, double *pressure,
                           rd_error *error) {
  RD_BEGIN(w, error);
  rd_sound s = rd_sound_new(w, problem);
  const double step = interval / problem->profile->period;
  if (!(step > 0 && step < 1e100) || samples < 1) rd_fail(w, RD_BAD_INPUT, BAD_PULSE);
  if ((first + 1.0) * step < -s.waveform.reach)
    rd_fail(w, RD_BAD_INPUT, "the first sample is before the pulse begins");
  const rd_targets all = rd_targets_new(w, problem->profile, targets, target);
  RD_NEED(w, pressure);
  check_listeners(w, &s.problem, all);
  (void)rd_set_span(w, problem, &s, all, (samples - 1.0 + first) * step);
  recording r = {.count = samples, .time = NEW(w, double, samples), .per_time = 1,
                 .per_target = samples};
  r.pressure = pressure;
  for (int i = 0; i < r.count; i++) r.time[i] = ((double)first + i) * step;
  record(w, &s, all, 0, r);
  return rd_end(w, error);
}

static void mark_targets(const rd_space_problem *c, rd_targets t, recording r) {
  for (long n = 0; n < t.count; n++) {
    const bool solid = rd_locate(c->profile, t.at[n]).solid;
    if (!solid && !rd_is_on_source(c, t.at[n])) continue;
    for (long i = 0; i < r.count; i++)
      r.pressure[i * r.per_time + n] = solid ? (double)NAN : (double)INFINITY;
  }
}

rd_status rd_solve_snapshots(const rd_problem *problem, int targets, const rd_point *target,
                             int times, const double *time, double *pressure,
                             rd_error *error) {
  RD_BEGIN(w, error);
  rd_sound s = rd_sound_new(w, problem);
  const rd_profile *const profile = problem->profile;
  const rd_targets all = rd_targets_new(w, profile, targets, target);
  RD_NEED(w, time);
  RD_NEED(w, pressure);
  if (times < 1) rd_fail(w, RD_BAD_INPUT, "there are no times");
  recording r = {.count = times, .time = NEW(w, double, times),
                 .per_time = targets, .per_target = 1};
  r.pressure = pressure;
  for (int i = 0; i < r.count; i++) {
    r.time[i] = time[i] / profile->period;
    if (!(r.time[i] >= (i > 0 ? r.time[i - 1] : 0) && r.time[i] < 1e100))
      rd_fail(w, RD_BAD_INPUT, "the times must be finite, not negative, and in order");
  }
  const rd_targets check_points = rd_target_set_new(w, &s.problem, all).check_points;
  const double way = rd_set_span(w, problem, &s, check_points, r.time[r.count - 1]);
  record(w, &s, all, rd_likely_peak(&s, way + s.waveform.width) / 20, r);
  mark_targets(&s.problem, all, r);
  return rd_end(w, error);
}

static rd_problem from_the_ear(const rd_problem *problem, const rd_source *ear) {
  const rd_space s = problem->space;
  rd_problem back = *problem;
  back.sources = 1;
  back.source = ear;
  back.space = (rd_space){.across = -s.across, .walls = s.walls, .left = s.left + s.across,
                          .right = s.right - s.across};
  return back;
}

rd_status rd_solve_climb(const rd_problem *problem, rd_point ear, double pace,
                         double interval, int first, int each, int samples, double *mix,
                         rd_error *error) {
  RD_BEGIN(w, error);
  const int feet = rd_sound_new(w, problem).problem.sources;
  RD_NEED_ARRAY(w, samples, mix);
  if (!(pace > 0 && isfinite(pace)) || each < 1)
    rd_fail(w, RD_BAD_INPUT, "a climb needs a positive pace, and a sample for each foot");
  const rd_source at_ear = {.at = ear, .strength = {.re = 1}};
  const rd_problem back = from_the_ear(problem, &at_ear);
  rd_point *const foot = NEW(w, rd_point, feet);
  for (int i = 0; i < feet; i++) foot[i] = problem->source[i].at;
  double *const fall = NEW(w, double, (long)feet * each);
  rd_error why;
  rd_check(w, rd_solve_impulse(&back, feet, foot, interval, first, each, fall, &why), &why);
  double *const faded = NEW(w, double, each);
  for (int n = 0; n < samples; n++) mix[n] = 0;
  for (int i = 0; i < feet && i * pace < samples; i++) {
    memset(faded, 0, (size_t)each * sizeof *faded);
    rd_add_faded(each, fall + (long)i * each, faded);
    for (long n = 0, start = lround(i * pace); n < each && start + n < samples; n++)
      mix[start + n] += problem->source[i].strength.re * faded[n];
  }
  return rd_end(w, error);
}
