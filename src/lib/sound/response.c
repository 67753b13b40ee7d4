/* Tangled from noweb/engine/sound/spectrum.nw, noweb/engine/sound/response.nw: edit there. */
/* Makes the terms of the signals, and refines them until their errors are small. */
#include "sound/response.h"
#include "base/parallel.h"
#include "sound/modes.h"
#include "sound/path.h"

static bool shares_path(const rd_sound *s) {
  return s->points && !rd_feels_frequency(s->problem.profile);
}

/* It has elements, but no samples, scales or allowance yet. */
static rd_interpolant wavenumbers_for(rd_work *w, const rd_hearing *h) {
  const rd_sound *const s = h->sound;
  rd_interpolant f = {.columns = h->targets.count, .relative = s->tol / 100,
                      .finest = FINEST_FIELD * s->problem.plane->sources.scale,
                      .shortest = cimag(s->frequencies.first)};
  if (isinf(h->gap)) return f;
  if (s->points && hypot(h->gap, s->problem.space.across) < 1e-98)
    rd_fail(w, RD_BAD_INPUT, "a target is too close to a source");
  if (shares_path(s)) rd_add_shared_path(w, h, &f);
  else if (s->points && !s->problem.space.walls) rd_add_descent(w, h, &f);
  else rd_add_cross_modes(w, h, &f);
  return f;
}

enum { BLOCK = 64 };   /* frequencies */
typedef struct {
  const rd_hearing *hearing;
  const rd_interpolant *f;
  const rd_gauss *rule;   /* for the shared path, or else NULL */
  rd_expansion terms;
} reading;

static bool add_moments(const reading *r, const rd_element *e, double omega, double *x,
                        cplx *moment) {
  if (r->rule) {
    rd_add_path_moments(r->hearing, r->rule, &e->axis, omega, moment);
    return e->axis.low < omega;
  }
  *x = rd_mode_place(((const rd_cross_mode *)e->function->job)->q, omega);
  if (*x < e->axis.low || *x >= e->axis.high) return false;
  rd_add_basis(&e->axis, 1, x, &(cplx){1}, moment);
  return true;
}

static void add_fields(rd_work *w, const reading *r, double lowest, int count, cplx *sum,
                       int stride) {
  cplx *const moment = NEW(w, cplx, (long)count * AXIS_NODES);
  for (const rd_element *e = r->f->first; e; e = e->next) {
    double x[BLOCK] = {0};
    int rows = 0, end = 0;
    for (int i = 0; i < count; i++) {
      const double omega = lowest + i * r->terms.spacing;
      if (!add_moments(r, e, omega, &x[rows], moment + (long)rows * AXIS_NODES)) continue;
      rows++;
      end = i + 1;
    }
    if (rows > 0) rd_add_combinations(w, e, rows, x, moment, sum + end - rows, stride);
    memset(moment, 0, (size_t)rows * AXIS_NODES * sizeof *moment);
  }
}

static void add_block(rd_work *w, const void *job, int block) {
  const reading *const r = job;
  const rd_expansion *const e = &r->terms;
  const int first = block * BLOCK;
  add_fields(w, r, creal(e->first) + first * e->spacing, rd_min(BLOCK, e->terms - first),
             e->coefficient + first, e->terms);
}

static rd_interpolant *derived_from(rd_work *w, const rd_interpolant *f) {
  rd_interpolant *const derived = NEW(w, rd_interpolant, 1);
  *derived = *f;
  derived->first = NULL;
  derived->budget /= 3;
  return derived;
}

static void sample_copy(rd_work *w, const void *job, double x, double eps, cplx *u) {
  const rd_element *const e = job;
  cplx basis[AXIS_NODES] = {0};
  (void)eps;
  rd_add_basis(&e->axis, 1, &x, &(cplx){1}, basis);
  rd_add_combinations(w, e, 1, &x, basis, u, 1);
}

static double weight_of_copy(const void *job, double x) {
  const rd_function *const original = ((const rd_element *)job)->function;
  return original->weight(original->job, x);
}

static const rd_interpolant *with_lags_restored(rd_work *w, const rd_interpolant *f) {
  rd_interpolant *const copy = derived_from(w, f);
  for (const rd_element *e = f->first; e; e = e->next) {
    rd_function *const function = NEW(w, rd_function, 1);
    *function = (rd_function){.job = e, .sample = sample_copy, .weight = weight_of_copy,
                              .derived = true};
    rd_add_elements(w, copy, function, e->axis.low, e->axis.high, 1, e->front);
  }
  rd_refine_interpolant(w, copy);
  return copy;
}

typedef struct { rd_cross_mode mode; reading path; rd_function function; } in_space;

static void sample_in_space(rd_work *w, const void *job, double x, double eps, cplx *u) {
  (void)eps;
  add_fields(w, &((const in_space *)job)->path, x, 1, u, 1);
}

static double weight_in_space(const void *job, double x) {
  return rd_spectral_weight(((const in_space *)job)->mode.hearing->sound, x);
}

static reading interpolate_in_space(rd_work *w, reading path, const rd_interpolant *plane) {
  const rd_hearing *const h = path.hearing;
  in_space *const job = NEW(w, in_space, 1);
  *job = (in_space){.mode = {.hearing = h}, .path = path};
  job->function = (rd_function){.job = job, .sample = sample_in_space, .derived = true,
                                .weight = weight_in_space, .lag = h->lag[1]};
  rd_interpolant *const f = derived_from(w, plane);
  for (const rd_element *e = plane->first; e; e = e->next)
    if (e->axis.low >= 0)
      rd_add_elements(w, f, &job->function, e->axis.low, e->axis.high, 1,
                      hypot(h->gap, h->tapers.space.across));
  rd_refine_interpolant(w, f);
  return (reading){.hearing = h, .f = f, .terms = path.terms};
}

/* The terms of the signals, once that is refined. There is a column for each target, and
   after those come the columns of their estimated errors. */
static rd_expansion terms_of(rd_work *w, const rd_hearing *h, const rd_interpolant *f) {
  const rd_sound *const s = h->sound;
  const rd_gauss *const rule = rd_gauss_new(w, MOST_POINTS);
  reading r = {.hearing = h, .f = f, .rule = shares_path(s) ? rule : NULL,
               .terms = s->frequencies};
  const int terms = r.terms.terms;
  if (r.rule && h->lag[0]) r.f = with_lags_restored(w, f);
  if (r.rule && !s->problem.space.walls && terms > 3 * f->samples)
    r = interpolate_in_space(w, r, f);
  r.terms.columns = f->columns;
  r.terms.coefficient = NEW(w, cplx, 2L * f->columns * terms);
  rd_parallel(w, rd_blocks(terms, BLOCK), true, add_block, &r);
  cplx *const factor = NEW(w, cplx, terms);
  for (int j = 0; j < terms; j++)
    factor[j] = r.terms.spacing / PI *
                s->waveform.spectrum(&s->waveform, r.terms.first + j * r.terms.spacing);
  for (long first = 0; first < 2L * f->columns * terms; first += terms)
    for (int j = 0; j < terms; j++) r.terms.coefficient[first + j] *= factor[j];
  return r.terms;
}

/* Refines the plane fields until the signals' estimated errors are small enough. */

double rd_likely_peak(const rd_sound *s, double distance) {
  const double width = s->waveform.width, strength = 2 * s->problem.plane->sources.scale;
  const rd_space z = s->problem.space;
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
    const double gap = rd_gap_to_sources(&s->problem, h->targets.at[t]);
    if (!h->ignored[t]) scale[t] = 1 / rd_likely_peak(s, hypot(gap, s->problem.space.across));
  }
  *f = wavenumbers_for(w, h);
  f->scale = scale;
  f->budget = 1.5 * s->tol;
  for (int pass = 1;; pass++) {
    const double done = 1 - pow(0.1, pass);
    rd_start_stage(&w->tracker, whole, 1 - pow(0.1, pass - 1), done);
    rd_refine_interpolant(w, f);
    rd_start_stage(&w->tracker, whole, done, done);
    const void *const mark = rd_mark(w);
    const rd_expansion e = terms_of(w, h, f);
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
