/* Tangled from noweb/engine/base/interpolant.nw: edit there. */
/* Adds nodes, splits elements and checks samples, round by round. */
#include "base/interpolant.h"
#include "base/guard.h"
#include "base/parallel.h"

static void add_nodes(const rd_interpolant *f, rd_element *e, int count) {
  const double most = 0.8;
  rd_axis *const a = &e->axis;
  for (int i = 0; i < count && a->count < AXIS_NODES; i++)
    rd_add_node(a, rd_leja_point(a, e->function->weight, e->function->job));
  const double n = a->count;
  const double s = 4 * n / (exp(1) * (a->high - a->low)) * pow(f->relative, 1 / n);
  a->delay = e->front < 0 ? 0 : e->front + most * s;
}

enum { FIRST_NODES = 4, ADDED = 2 };

void rd_add_elements(rd_work *w, rd_interpolant *f, const rd_function *function, double low,
                     double high, int count, double front) {
  for (int i = 0; i < count; i++) {
    rd_element *const e = NEW(w, rd_element, 1);
    *e = (rd_element){.next = f->first, .function = function, .front = front,
                      .axis = {.low = low + (high - low) * i / count,
                               .high = low + (high - low) * (i + 1) / count},
                      .columns = f->columns, .checked = CHECKED_NODE};
    const double inset = 1e-3 * (e->axis.high - e->axis.low);
    if (front < 0) rd_add_node(&e->axis, e->axis.low + inset);
    if (front < 0) rd_add_node(&e->axis, e->axis.high - inset);
    add_nodes(f, e, FIRST_NODES);
    f->first = e;
  }
}

static double harm(const rd_interpolant *f, const rd_element *e, int node,
                   const cplx *error) {
  double square = 0;
  for (int c = 0; c < f->columns; c++)
    square = fmax(square, rd_abs2(error[c] * f->scale[c]));
  return sqrt(square) * rd_node_weight(e, node);
}

static double first_accuracy(const rd_interpolant *f) {
  double scale = DBL_MIN;
  for (int c = 0; c < f->columns; c++) scale = fmax(scale, f->scale[c]);
  return 2 * f->allowed / scale;
}

static double excess_of(const rd_interpolant *f, const rd_element *e, double allowed,
                        cplx *error) {
  double worst = 0;
  for (int node = e->axis.count - 2; node < e->axis.count; node++) {
    rd_surplus(e, node, error);
    worst = fmax(worst, harm(f, e, node, error));
  }
  return worst / allowed;
}

/* More digits are best had from higher degrees. */
static bool is_full(const rd_interpolant *f, const rd_element *e) {
  return e->axis.count >= fmin(AXIS_NODES, 13 - 0.8 * log(f->relative));
}

static const double FINER = 30;   /* a check is, than a sample */

static void improve(rd_work *w, const rd_interpolant *f, rd_element *e, cplx *error) {
  rd_check_difference(e, error);
  const double noise = 2 * harm(f, e, e->checked, error);   /* as a surplus would see it */
  const bool noisy = noise > f->allowed, full = is_full(f, e);
  if (noisy && e->accuracy > f->finest * rd_node_weight(e, e->checked)) {
    const double cut = fmax(1 / FINER, f->allowed / noise / 4);
    e->accuracy = fmin(e->accuracy * cut, first_accuracy(f));
    memset(e->sample, 0, sizeof e->sample);
    e->check = NULL;
    return;
  }
  e->excess = excess_of(f, e, noisy ? FINER * noise : f->allowed, error);
  if (full && e->axis.high - e->axis.low < f->shortest) e->excess = 0;
  if (e->excess <= 1) return;
  if (full) {
    rd_split_element(w, e);
    add_nodes(f, e->next, ADDED);
  }
  add_nodes(f, e, ADDED);
}

typedef struct { const rd_function *function; double x, eps; cplx *value; } task;
typedef struct {
  int columns, tasks;
  int taken;              /* in this round and the ones before it */
  task *task;
  rd_stage stage;
  double before, after;   /* the progress at the start of the round, and at its end */
} round_of_tasks;

static cplx *request(rd_work *w, round_of_tasks *r, const rd_element *e, int node,
                     double accuracy) {
  task *const t = &r->task[r->tasks++];
  *t = (task){.function = e->function, .x = e->axis.node[node],
              .eps = accuracy / rd_node_weight(e, node),
              .value = NEW(w, cplx, (e->function->derived ? 2L : 1) * e->columns)};
  return t->value;
}

static void run_task(rd_work *w, const void *job, int index) {
  const round_of_tasks *const r = job;
  const long prime = 2654435761;
  const task *const t = &r->task[index * prime % r->tasks];
  const double done = r->before + (r->after - r->before) * (index + 1) / r->tasks;
  rd_start_stage(&w->tracker, r->stage, done, done);
  t->function->sample(w, t->function->job, t->x, t->eps, t->value);
  for (long half = 0; half <= t->function->derived; half++)
    rd_apply_lags(w, t->function, r->columns, -t->x, t->value + half * r->columns);
  for (int c = 0; c < r->columns; c++) rd_require_finite(w, t->value[c], "the signal");
}

static double samples_to_come(const rd_interpolant *f) {
  const double per_factor_e = 7, typical_excess = 0.01 / f->relative;   /* fitted */
  double heaviest = 0, count = 0;
  for (const rd_element *e = f->first; e; e = e->next)
    heaviest = fmax(heaviest, rd_node_weight(e, 0));
  for (const rd_element *e = f->first; e; e = e->next) {
    const double guess = typical_excess * rd_node_weight(e, 0) / heaviest;
    count += per_factor_e * log(fmax(1, isinf(e->excess) ? guess : e->excess));
  }
  return count;
}

static void take_samples(rd_work *w, rd_interpolant *f, round_of_tasks *r) {
  r->tasks = 0;
  for (rd_element *e = f->first; e; e = e->next) {
    if (e->excess <= 1) continue;
    if (e->accuracy == 0) e->accuracy = first_accuracy(f);
    for (int i = 0; i < e->axis.count; i++)
      if (!e->sample[i]) e->sample[i] = request(w, r, e, i, e->accuracy);
    if (!e->check && !e->function->derived)
      e->check = request(w, r, e, e->checked, e->accuracy / FINER);
  }
  r->before = r->after;
  r->taken += r->tasks;
  r->after = fmax(r->before, r->taken / (r->taken + samples_to_come(f) + 1));
  f->samples += r->tasks;
  rd_parallel(w, r->tasks, true, run_task, r);
}

void rd_refine_interpolant(rd_work *w, rd_interpolant *f) {
  enum { SPARE_ELEMENTS = 12 };
  cplx *const error = NEW(w, cplx, f->columns);
  round_of_tasks r = {.columns = f->columns, .stage = w->tracker.stage};
  for (rd_element *e = f->first; e; e = e->next) e->excess = INFINITY;
  for (int room = 0;;) {
    int most = 0, elements = SPARE_ELEMENTS;
    for (const rd_element *e = f->first; e; e = e->next, elements++)
      most += e->excess > 1 ? e->axis.count + 1 : 0;
    if (most == 0) break;
    f->allowed = f->budget / (4 * sqrt(elements));
    if (!r.task || most > room) r.task = NEW(w, task, room = 2 * most);
    take_samples(w, f, &r);
    for (rd_element *e = f->first, *next = NULL; e; e = next) {
      next = e->next;
      if (e->excess > 1) improve(w, f, e, error);
    }
  }
  for (rd_element *e = f->first; e; e = e->next) rd_fill_table(w, e);
}
