/* Tangled from noweb/lessons/modes.nw, noweb/engine/periodic/roots.nw: edit there. */
/* Finds the roots, and follows them as the walls begin to absorb. */
#include "periodic/roots.h"
#include "base/workspace.h"
#include "periodic/path.h"
#include "periodic/reduced.h"

rd_system *rd_mode_systems(rd_work *w, rd_plan plan, double loss_removed, double kappa,
                           cplx omega, int count, const cplx *s) {
  const rd_wave wave = {.wavenumber = omega, .omega = omega, .loss_removed = loss_removed,
                        .is_mode = true};
  const bool full = rd_full_cell_fits(&plan);
  cplx *const exact = NEW(w, cplx, count);
  for (int n = 0; n < count; n++) exact[n] = rd_bloch_below(omega, s[n], kappa).kappa;
  const rd_cell *const cell =
      full ? rd_cells_full(w, plan, wave, count, exact) : rd_cell_reduced(w, plan, wave);
  rd_system *const system = NEW(w, rd_system, count);
  for (int n = 0; n < count; n++)
    system[n] =
        rd_system_unfactored(w, full ? &cell[n] : cell, rd_bloch_below(omega, s[n], kappa));
  return system;
}

cplx rd_determinant(rd_work *w, const rd_system *system) {
  const cplx det = rd_factor(w, system->matrix).det;
  rd_require_finite(w, det, "the determinant");
  return det;
}

static cplx determinant_at(rd_work *w, rd_plan plan, double loss_removed, double kappa,
                           cplx s) {
  const void *const mark = rd_mark(w);
  const cplx omega = kappa - s * s;
  const cplx det =
      rd_determinant(w, rd_mode_systems(w, plan, loss_removed, kappa, omega, 1, &s));
  rd_release(w, mark);
  return det;
}

enum { FULL_NODES = 10, REDUCED_NODES = 14 };   /* one part then does for a staircase */
static const double GOOD_FIT = 1e-3;        /* tail over size; no root can then hide */
static const double SHORTEST_HALF = 0.004;  /* closer roots are left for polishing */
static const double SURVEY_ERROR = 0.005;   /* how far the coarse mesh can move a root */
static const double SHORT_OF_ZERO = 0.9995; /* D has a logarithm at zero frequency */

/* Orders roots from the lowest frequency to the highest. */
static int decreasing(const void *a, const void *b) {
  const cplx s = *(const cplx *)a, t = *(const cplx *)b;
  const double x = copysign(1, creal(s)) * creal(s * s),
               y = copysign(1, creal(t)) * creal(t * t);
  if (x == y) return 0;
  return x > y ? -1 : 1;
}

/* Leaves in `s` the roots of the fit that belong to this part, and counts them. */
static int candidates(const rd_series *fit, double low, double high, double kappa,
                      cplx *s) {
  const double mid = (low + high) / 2, half = (high - low) / 2;
  const double slack = SURVEY_ERROR * sqrt(kappa), start = low > 0 ? low : -slack;
  const double off_axis = 2.5 * half / fit->count;   /* the fit's false roots lie beyond */
  const int roots = rd_series_roots(fit, s);
  int kept = 0;
  for (int k = 0; k < roots; k++) {
    const cplx root = mid + half * s[k];
    const bool on_part = creal(root) >= start && creal(root) < high;
    if (on_part && fabs(cimag(root)) < fmax(fmin(creal(root), off_axis), slack))
      s[kept++] = root;
  }
  return kept;
}

static bool stand_apart(const rd_series *fit, const cplx *det, rd_range part, int found,
                        const cplx *root) {
  const double clearly = 100, least = clearly * rd_series_tail(fit, 0);
  for (int j = 1; j < fit->count; j++)
    if (fmax(cabs(det[j - 1]), cabs(det[j])) < least) return false;
  for (int k = 0; k < found; k++)
    for (int j = 0; j < k; j++) {
      cplx between = 0;
      rd_series_at(fit, (creal(root[j] + root[k]) / 2 - part.mid) / part.half, 0, &between);
      const cplx gap = root[j] - root[k];
      const bool off_axis = fabs(cimag(gap)) > fabs(creal(gap)) / 10;
      if (cabs(between) < least || off_axis) return false;
    }
  return true;
}

static void survey_part(rd_work *w, rd_plan plan, const rd_gauss *g, double low,
                        double high, rd_branches *b) {
  const double mid = (low + high) / 2, half = (high - low) / 2;
  cplx det[MAX_NODES], root[MAX_NODES];
  for (int j = 0; j < g->count; j++)
    det[j] = determinant_at(w, plan, 1, b->kappa, mid + half * g->x[j]);
  const rd_series fit = rd_series_fit(g, det);
  const int found = candidates(&fit, low, high, b->kappa, root),
      split = rd_split_node(g, det);
  const bool good = rd_series_tail(&fit, 0) < GOOD_FIT * cabs(det[split]);
  const bool resolved =
      found > 1 ? stand_apart(&fit, det, (rd_range){.mid = mid, .half = half}, found, root)
                : good;
  if (half > SHORTEST_HALF * sqrt(b->kappa) && !resolved) {
    survey_part(w, plan, g, mid + half * g->x[split], high, b);
    survey_part(w, plan, g, low, mid + half * g->x[split], b);
    return;
  }
  if (b->count + found > MAX_BRANCHES)
    rd_fail(w, RD_BAD_INPUT, "the profile has over %d branches", MAX_BRANCHES);
  qsort(root, (size_t)found, sizeof *root, decreasing);
  for (int k = 0; k < found; k++) {
    cplx value_and_slope[2];
    rd_series_at(&fit, (root[k] - mid) / half, 1, value_and_slope);
    b->slope[b->count] = value_and_slope[1] / half;
    b->s[b->count++] = creal(root[k]);
  }
}

void rd_survey(rd_work *w, rd_plan plan, rd_branches *b) {
  const double more = b->kappa * fmax(0, plan.profile->perimeter - 2);
  const int least = rd_full_cell_fits(&plan) ? FULL_NODES : REDUCED_NODES;
  const int nodes = (int)fmin(least + more, 2 * least);
  if (nodes > least) {
    plan.layer.star_table = NULL;
    plan.layer.reference = b->kappa;
  }
  survey_part(w, plan, rd_gauss_new(w, nodes), 0, SHORT_OF_ZERO * sqrt(b->kappa), b);
}

typedef struct { int count; cplx s[3], f[3]; } history;   /* the newest is last */

static void remember(history *h, cplx s, cplx f) {
  memmove(h->s, h->s + 1, 2 * sizeof *h->s);
  memmove(h->f, h->f + 1, 2 * sizeof *h->f);
  h->s[2] = s;
  h->f[2] = f;
  h->count++;
}

static cplx muller_step(const history *h) {
  const cplx *const s = h->s, *const f = h->f;
  const cplx chord = (f[2] - f[1]) / (s[2] - s[1]);
  cplx bend = 0;
  if (h->count > 2) bend = (chord - (f[1] - f[0]) / (s[1] - s[0])) / (s[2] - s[0]);
  const cplx slope = chord + bend * (s[2] - s[1]);
  return 2 * f[2] / (slope * (1 + csqrt(1 - 4 * bend * f[2] / (slope * slope))));
}

enum { MAX_STEPS = 40 };                  /* a good start needs three or four */
static const double NUDGE = 1e-6;         /* of the range: far above rounding */
static const double LEAST_STEP = 1e-9;    /* of the range: a chord then has six digits */

bool rd_polish_one(rd_work *w, rd_plan plan, double loss_removed, rd_branches *b, int k) {
  const double range = sqrt(b->kappa), eps = fmax(plan.mesh->eps, 1e-15);
  const bool real = loss_removed == 1 || rd_conserves_energy(plan.profile);
  const double gap = fmin(1, rd_gap(b, k) / range);
  const bool lone =
      gap > 2 * SURVEY_ERROR && !plan.profile->flat && (real || b->count == 1);
  const double last_step = range * (lone ? gap * pow(eps, 0.7) : 10 * eps);
  cplx s = lone ? b->s[k] : b->s[k] + NUDGE * range;
  history h = {0};
  while (h.count < MAX_STEPS && creal(s * s) < b->kappa && cabs(s) < 2 * range) {
    cplx f = determinant_at(w, plan, loss_removed, b->kappa, s);
    for (int j = 0; !lone && j < k; j++) f /= s - b->s[j] + 1e-100;
    remember(&h, s, f);
    if (h.count == 1) {
      const double step = lone && real ? creal(f / b->slope[k]) : NUDGE / 2 * range;
      const double share = fmax(LEAST_STEP, fmin(fabs(step) / range, SURVEY_ERROR / 5));
      s -= copysign(share * range, step);
      continue;
    }
    s -= real ? creal(muller_step(&h)) : muller_step(&h);
    if (cabs(s - h.s[2]) <= last_step) {
      b->s[k] = s;
      return true;
    }
  }
  return false;
}

static void drop(rd_branches *b, int k) {
  for (b->count--; k < b->count; k++) {
    b->s[k] = b->s[k + 1];
    b->slope[k] = b->slope[k + 1];
  }
}

void rd_polish(rd_work *w, rd_plan plan, double loss_removed, rd_branches *b) {
  const bool sure = rd_always_traps(plan.profile);
  const bool has_mode = sure || (loss_removed == 1 && !plan.profile->flat && b->count == 1);
  for (int k = 0; k < b->count;) {
    if (rd_polish_one(w, plan, loss_removed, b, k)) k++;
    else if (creal(b->s[k]) <= SURVEY_ERROR * sqrt(b->kappa)) drop(b, k);
    else rd_fail(w, RD_INACCURATE, "the search for a mode did not converge");
  }
  for (int k = b->count - 1; k >= 0; k--)
    if (creal(rd_decay(b->kappa, b->s[k])) <= 0 && !(has_mode && b->count == 1))
      drop(b, k);
  qsort(b->s, (size_t)b->count, sizeof *b->s, decreasing);
  if (!sure) return;
  if (b->count == 0) rd_fail(w, RD_INACCURATE, "the search lost the lowest mode");
  b->s[0] = cabs(b->s[0]);
}

/* Continuation in the absorption of the walls. */

static const double FAR_FROM_GUESS = 0.04;   /* as a share of the range of s */

/* Returns the first root that could not be followed, or else their number. */
static int advance(rd_work *w, rd_plan plan, double loss_removed, double increment,
                   const cplx *pace, rd_branches *b) {
  for (int k = 0; k < b->count; k++) {
    const cplx guess = b->s[k] + increment * pace[k];
    b->s[k] = guess;
    if (!rd_polish_one(w, plan, loss_removed, b, k) ||
        cabs(b->s[k] - guess) > FAR_FROM_GUESS * sqrt(b->kappa))
      return k;
  }
  return b->count;
}

static bool is_lost(double kappa, cplx s) {
  const double most_damping = 0.6, lenient = 0.01;
  const cplx omega = kappa - s * s;
  return creal(s) < -lenient * sqrt(kappa) || -cimag(omega) > most_damping * creal(omega);
}

static void give_up(rd_branches *b, cplx *pace, int k) {
  b->count--;
  b->s[k] = b->s[b->count];
  pace[k] = pace[b->count];
}

void rd_follow(rd_work *w, rd_plan plan, rd_branches *b) {
  const double shortest = 1.0 / 4096;
  cplx pace[MAX_BRANCHES] = {0};   /* of each root, with the absorption */
  double loss_removed = 1, increment = 0.25;
  rd_polish(w, plan, loss_removed, b);
  while (loss_removed > 0 && b->count > 0) {
    rd_branches next = *b;
    increment = fmin(increment, loss_removed);
    const int stuck = advance(w, plan, loss_removed - increment, increment, pace, &next);
    if (stuck < b->count) {
      if (increment > shortest) increment /= 2;
      else give_up(b, pace, stuck);
      continue;
    }
    for (int k = 0; k < b->count; k++) pace[k] = (next.s[k] - b->s[k]) / increment;
    *b = next;
    for (int k = b->count - 1; k >= 0; k--)
      if (is_lost(b->kappa, b->s[k])) give_up(b, pace, k);
    loss_removed -= increment;
    increment *= 2;
  }
}
