/* Tangled from noweb/lessons/space.nw, noweb/engine/sound/transform.nw: edit there. */
/* Chooses the wavenumbers of the transform along the noses, and sums their fields. */
#include "sound/transform.h"
#include "sound/space.h"
#include "base/parallel.h"

typedef struct batch {
  struct batch *next;
  int count;
  cplx k[MAX_NODES], weight[MAX_NODES];
} batch;

typedef struct {
  const rd_space_problem *problem;
  const rd_target_set *targets;
  cplx air, omega;       /* the wavenumber in the air, and the frequency */
  double last_pole;      /* no wave along the noses has a greater q */
  double tol, eps;
  const rd_gauss *rule;   /* on each panel */
  rd_tapers tapers;
  batch *first;          /* of those that are accepted */
  cplx *sum;             /* their field at the check points */
  int checks;            /* how many values that is */
  rd_complex *marks;     /* infinite for those that are on a source */
  bool near_resonance;   /* was any solution? */
  rd_stage stage;        /* of this attempt */
  double covered;        /* the length of the path so far, as it counts for progress */
} transform;

static cplx wavenumber(cplx air, cplx q) {
  const cplx square = (air - q) * (air + q);
  return csqrt(CMPLX(creal(square), fabs(cimag(square))));
}

typedef struct { const transform *t; const batch *b; cplx *value; bool *resonant; } samples;

static void sample_one(rd_work *w, const void *job, int j) {
  const samples *const s = job;
  const transform *const t = s->t;
  const rd_wave wave = {.wavenumber = s->b->k[j], .omega = t->omega};
  const rd_plane *const plane = t->problem->plane;
  cplx *const value = s->value + (long)j * t->checks;
  s->resonant[j] = rd_plane_field(w, plane, wave, t->eps, t->targets->check_points, value);
  for (int i = 0; i < t->checks; i++)
    if (isinf(t->marks[i].re)) value[i] = 0;
}

/* Returns the values at the check points, for one wavenumber after another. */
static const cplx *sample(rd_work *w, transform *t, const batch *b) {
  const samples s = {.t = t, .b = b, .value = NEW(w, cplx, (long)b->count * t->checks),
                     .resonant = NEW(w, bool, b->count)};
  rd_parallel(w, b->count, true, sample_one, &s);
  for (int j = 0; j < b->count; j++) t->near_resonance = t->near_resonance || s.resonant[j];
  return s.value;
}

static void accept(rd_work *w, transform *t, batch *b, const cplx *value, double length) {
  t->covered += length;
  const double done = tanh(t->covered / (2 * t->last_pole));
  rd_start_stage(&w->tracker, t->stage, done, done);
  for (long j = 0; j < b->count; j++)
    for (int i = 0; i < t->checks; i++)
      t->sum[i] += b->weight[j] * value[j * t->checks + i];
  b->next = t->first;
  t->first = b;
}

static const double TAIL_PESSIMISM = 100;   /* integration gains so much on interpolation */
static const double NOISE = 1e-11;          /* a higher tail is never put down to noise */
static const double RESONANT_NOISE = 1e-5;  /* the same, near a cutoff */
enum { LOOK_BACK = 4 };                     /* terms */

static bool is_resolved(const transform *t, const cplx *value, double length) {
  const int n = t->rule->count;
  double now = 0, before = 0;
  for (int i = 0; i < t->checks; i++) {
    cplx c[MAX_NODES] = {0};
    double size = t->problem->plane->sources.scale;
    for (int j = 0; j < n; j++) {
      const cplx u = value[(long)j * t->checks + i];
      for (int m = n - 2 - LOOK_BACK; m < n; m++) c[m] += rd_series_shares(t->rule, j)[m] * u;
      size = fmax(size, cabs(u));
    }
    now = fmax(now, (cabs(c[n - 1]) + cabs(c[n - 2])) / size);
    before = fmax(before, (cabs(c[n - 1 - LOOK_BACK]) + cabs(c[n - 2 - LOOK_BACK])) / size);
  }
  if (now * fmin(1, length) <= TAIL_PESSIMISM * t->eps) return true;
  return now < (t->near_resonance ? RESONANT_NOISE : NOISE) && now > before / 3;
}

static void require_room(rd_work *w, const transform *t, cplx from, cplx to) {
  const double change = rd_abs2(to) / rd_abs2(t->omega);
  if (from == 0 && t->near_resonance && change * t->tol < 4 * DBL_EPSILON)
    rd_fail(w, RD_UNBOUNDED, "omega is at or too near a cutoff, where the field is "
            "unbounded: the tolerance %g cannot be reached", t->tol);
  if (cabs(to - from) < 1e-13 * (cabs(to) + cabs(t->omega)))
    rd_fail(w, RD_INACCURATE, "the integral along the noses did not converge");
}

static void cover(rd_work *w, transform *t, cplx from, cplx to) {
  batch *const b = NEW(w, batch, 1);
  const void *const mark = rd_mark(w);
  b->count = t->rule->count;
  for (int j = 0; j < b->count; j++)
    b->k[j] = wavenumber(t->air, from + (to - from) * (1 + t->rule->x[j]) / 2);
  const cplx *const value = sample(w, t, b);
  const bool resolved = is_resolved(t, value, cabs(to - from));
  if (resolved) {
    rd_transform_weights(w, &t->tapers, t->rule, from, to, b->weight);
    accept(w, t, b, value, cabs(to - from));
  }
  rd_release(w, mark);
  if (resolved) return;
  require_room(w, t, from, to);
  cover(w, t, from, (from + to) / 2);
  cover(w, t, (from + to) / 2, to);
}

static const double GROWTH = 3;   /* of graded panels; each node then gains a factor 3.7 */

static void cover_dip(rd_work *w, transform *t) {
  const double omega = cabs(t->omega), z = fabs(t->problem->space.across);
  const double depth = z * omega > 4 ? 2 / z : omega / 2;
  const double heard = 4 * sqrt(omega / fmax(1, t->targets->farthest));
  t->tapers.start = t->last_pole + 2 * depth;
  cplx corner = depth * (1 - I);
  cover(w, t, corner, t->last_pole + corner);
  cover(w, t, t->last_pole + corner, t->tapers.start);
  while (creal(corner) > heard) {
    cover(w, t, corner / GROWTH, corner);
    corner /= GROWTH;
  }
  cover(w, t, 0, corner);
}

static void sum_modes(rd_work *w, transform *t, double end) {
  const rd_space s = t->problem->space;
  const double width = s.left + s.right, step = PI / width;
  t->tapers.start = t->last_pole + step;
  const int last = (int)(fmin(end, rd_taper_end(&t->tapers, width)) / step);
  for (int m = 0; m <= last;) {
    batch *const b = NEW(w, batch, 1);
    for (; m <= last && b->count < MAX_NODES; m++) {
      const double q = m * step, amplitude = rd_mode_amplitude(&t->tapers, q);
      if (amplitude == 0) continue;
      b->k[b->count] = wavenumber(t->air, q);
      const double least = 2 * sqrt(DBL_EPSILON) * cabs(t->omega);
      if (cabs(b->k[b->count]) < least && !rd_feels_frequency(t->problem->profile))
        rd_fail(w, RD_UNBOUNDED, "omega is a resonance across the stairwell, where the field "
                "is unbounded");
      if (cabs(b->k[b->count]) < least && t->problem->profile->finite)
        rd_fail(w, RD_INACCURATE, "omega is a resonance across the stairwell, where rounding "
                "decides the field of a flight: change the frequency by a part in a million");
      if (cabs(b->k[b->count]) < least) b->k[b->count] = I * least;
      b->weight[b->count++] = amplitude;
    }
    const void *const mark = rd_mark(w);
    accept(w, t, b, sample(w, t, b), b->count * step);
    rd_release(w, mark);
  }
}

static void attempt(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  transform *const t = job;
  const rd_target_set *const a = t->targets;
  t->eps = fmax(accuracy->eps, DBL_EPSILON);
  const double exponent = -log(t->eps), omega = t->last_pole;
  accuracy->order = rd_max(accuracy->order + 1, (int)(0.75 * exponent) + LOOK_BACK);
  t->rule = rd_gauss_new(w, rd_min(accuracy->order, MAX_NODES));
  t->tapers = (rd_tapers){.space = t->problem->space, .exponent = exponent};
  t->first = NULL;
  t->stage = w->tracker.stage;
  t->covered = 0;
  rd_start_stage(&w->tracker, t->stage, 0, 0);   /* no plane problem's own reports count */
  t->sum = memset(check, 0, (size_t)t->checks * sizeof *check);
  const double unheard = a->nearest > 0 ? hypot(omega,
                                                exponent / a->nearest) : (double)INFINITY;
  if (t->problem->space.walls) sum_modes(w, t, unheard);
  else cover_dip(w, t);
  const double end = fmin(unheard, rd_taper_end(&t->tapers, t->problem->space.across));
  if (end > 1e100) rd_fail(w, RD_BAD_INPUT, "a target is too close to a source");
  double q = t->tapers.start;
  while (q < end) {
    const double next = fmin(end, omega + GROWTH * (q - omega));
    cover(w, t, q, next);
    q = next;
  }
}

void rd_add_transform(rd_work *w, const rd_space_problem *s, const rd_target_set *a,
                      rd_wave wave, double tol, double scale, cplx *u) {
  const rd_plane *const plane = s->plane;
  const double bound = rd_surface_wave_bound(plane->outline, wave.omega);
  transform t = {.problem = s, .targets = a, .air = wave.wavenumber, .omega = wave.omega,
                 .tol = tol, .last_pole = hypot(cabs(wave.wavenumber), bound),
                 .checks = a->check_points.count * plane->sources.results};
  const double eps = tol * fmin(1, scale / plane->sources.scale);
  const double likely = plane->likely_magnification(plane, wave, a->all);
  const rd_goal goal = {.tol = tol, .scale = scale, .checks = t.checks,
                        .eps = eps / fmax(3, likely)};   /* errors add up along the path */
  if (t.checks == 0) return;
  const double checked =
      a->check_points.at == a->all.at ? 1 : 1 / (1.5 + a->all.count / 1e4);
  const rd_stage whole = w->tracker.stage;
  rd_start_stage(&w->tracker, whole, 0, 0);
  t.marks = NEW(w, rd_complex, t.checks);
  if (s->space.across == 0)
    rd_mark_sources(s->sources, s->source, plane->sources.results > 1, a->check_points,
                    t.marks);
  const double rough = 1e-5;
  if (cimag(t.air) == 0)
    t.near_resonance = rd_plane_field(w, plane, wave, rough, a->check_points,
                                      NEW(w, cplx, t.checks));
  rd_start_stage(&w->tracker, whole, 0, checked);
  const double reached = rd_refine(w, goal, attempt, &t);
  rd_require_bounded(w, t.near_resonance, reached, tol);
  if (a->check_points.at == a->all.at) {
    for (int i = 0; i < t.checks; i++) u[i] += t.sum[i];
    return;
  }
  const long values = (long)a->all.count * plane->sources.results;
  int fields = 0, done = 0;
  for (const batch *b = t.first; b; b = b->next) fields += b->count;
  for (const batch *b = t.first; b; b = b->next)
    for (int j = 0; j < b->count; j++, done++) {
      const double share = checked + (1 - checked) * done / fields;
      rd_start_stage(&w->tracker, whole, share, share);
      const void *const mark = rd_mark(w);
      wave.wavenumber = b->k[j];
      cplx *const value = NEW(w, cplx, values);
      (void)rd_plane_field(w, plane, wave, t.eps, a->all, value);
      for (long i = 0; i < values; i++) u[i] += b->weight[j] * value[i];
      rd_release(w, mark);
    }
}
