/* Tangled from noweb/engine/sound/spectrum.nw: edit there. */
/* Chooses the way to the field in space, and takes it at each frequency. */
#include "sound/spectrum.h"
#include "base/parallel.h"
#include "sound/descent.h"
#include "sound/modes.h"
#include "sound/path.h"

static bool shares_path(const rd_sound *s) {
  return s->points && !rd_feels_frequency(s->scene.profile);
}

rd_interpolant rd_wavenumbers_for(rd_work *w, const rd_hearing *h) {
  const rd_sound *const s = h->sound;
  rd_interpolant f = {.columns = h->targets.count, .relative = s->tol / 100,
                      .finest = FINEST_FIELD * s->scene.plane->sources.scale,
                      .shortest = cimag(s->frequencies.first)};
  if (isinf(h->gap)) return f;
  if (s->points && hypot(h->gap, s->scene.space.across) < 1e-98)
    rd_fail(w, RD_BAD_INPUT, "a target is too close to a source");
  if (shares_path(s)) rd_add_shared_path(w, h, &f);
  else if (s->points && !s->scene.space.walls) rd_add_descent(w, h, &f);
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

rd_expansion rd_terms_of(rd_work *w, const rd_hearing *h, const rd_interpolant *f) {
  const rd_sound *const s = h->sound;
  const rd_gauss *const rule = rd_gauss_new(w, MOST_POINTS);
  reading r = {.hearing = h, .f = f, .rule = shares_path(s) ? rule : NULL,
               .terms = s->frequencies};
  const int terms = r.terms.terms;
  if (r.rule && h->lag[0]) r.f = with_lags_restored(w, f);
  if (r.rule && !s->scene.space.walls && terms > 3 * f->samples)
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
