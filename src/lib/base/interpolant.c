/* Tangled from noweb/lessons/pulse.nw, noweb/engine/base/leja.nw, noweb/engine/base/interpolant.nw: edit there. */
/* Chooses Leja nodes, splits elements and checks samples, round by round. */
#include "base/interpolant.h"
#include "base/kernel.h"
#include "base/matrix.h"
#include "base/parallel.h"

static double per_length(const rd_axis *a) { return 4 / (a->high - a->low); }

void rd_add_node(rd_axis *a, double x) {
  double product = 1;
  for (int i = 0; i < a->count; i++) {
    const double apart = (x - a->node[i]) * per_length(a);
    a->barycentric[i] /= -apart;
    product *= apart;
  }
  a->node[a->count] = x;
  a->barycentric[a->count++] = 1 / product;
}

double rd_leja_point(const rd_axis *a, double (*weight)(const void *job, double x),
                     const void *job) {
  enum { PLACES = 6 * AXIS_NODES };
  double best = a->low, largest = -1;
  for (int n = 0; n < PLACES; n++) {
    const double x = a->low + (a->high - a->low) * pow(sin(PI / 2 * (n + 0.5) / PLACES), 2);
    double size = weight(job, x);
    for (int i = 0; i < a->count; i++) size *= fabs(x - a->node[i]) * per_length(a);
    if (size <= largest) continue;
    largest = size;
    best = x;
  }
  return best;
}

VECTORISED void add_moments(const rd_axis *a, int points, const double *x,
                            const cplx *factor, const cplx *phase, cplx *moment) {
  const double scale = per_length(a), tiny = 1e-100;
  double re[MOST_POINTS], im[MOST_POINTS], pi[MOST_POINTS];
  for (int n = 0; n < points; n++) pi[n] = 1;
  for (int i = 0; i < a->count; i++)
    for (int n = 0; n < points; n++) pi[n] *= (x[n] - a->node[i]) * scale + tiny;
  for (int n = 0; n < points; n++) {
    re[n] = pi[n] * creal(factor[n] * phase[n]);
    im[n] = pi[n] * cimag(factor[n] * phase[n]);
  }
  for (int i = 0; i < a->count; i++) {
    double sum_re = 0, sum_im = 0;
#pragma omp simd reduction(+ : sum_re, sum_im)
    for (int n = 0; n < points; n++) {
      const double share = 1 / ((x[n] - a->node[i]) * scale + tiny);
      sum_re += share * re[n];
      sum_im += share * im[n];
    }
    moment[i] += a->barycentric[i] * phase[points + i] * CMPLX(sum_re, sum_im);
  }
}

void rd_add_basis(const rd_axis *a, int points, const double *x, const cplx *factor,
                  cplx *moment) {
  cplx phase[MOST_POINTS + AXIS_NODES];
  for (int n = 0; n < points; n++) phase[n] = a->delay * (x[n] - a->low);
  for (int i = 0; i < a->count; i++) phase[points + i] = a->delay * (a->low - a->node[i]);
  rd_phases(points + a->count, phase);
  add_moments(a, points, x, factor, phase, moment);
}

/* Combines the samples of an element, and splits it. */

double rd_node_weight(const rd_element *e, int node) {
  const rd_axis *const a = &e->axis;
  return e->function->weight(e->function->job, a->node[node]) * (a->high - a->low);
}

void rd_surplus(const rd_element *e, int node, cplx *surplus) {
  cplx basis[AXIS_NODES] = {0};
  rd_axis before = {.low = e->axis.low, .high = e->axis.high, .delay = e->axis.delay};
  for (int i = 0; i < node; i++) rd_add_node(&before, e->axis.node[i]);
  rd_add_basis(&before, 1, &e->axis.node[node], &(cplx){1}, basis);
  memcpy(surplus, e->sample[node], (size_t)e->columns * sizeof *surplus);
  for (int i = 0; i < node; i++)
    for (int c = 0; c < e->columns; c++) surplus[c] -= basis[i] * e->sample[i][c];
}

void rd_check_difference(const rd_element *e, cplx *difference) {
  for (int c = 0; c < e->columns; c++)
    difference[c] = e->check ? e->sample[e->checked][c] - e->check[c] : 0;
}

static void inherit(const rd_element *whole, double low, double high, rd_element *half) {
  *half = (rd_element){.next = whole->next, .function = whole->function,
                       .axis = {.low = low, .high = high}, .front = whole->front,
                       .columns = whole->columns, .accuracy = whole->accuracy / 2,
                       .excess = whole->excess, .checked = CHECKED_NODE};
  for (int i = 0; i < whole->axis.count; i++) {
    if (whole->axis.node[i] < low || whole->axis.node[i] >= high) continue;
    half->sample[half->axis.count] = whole->sample[i];
    if (i == whole->checked) {
      half->checked = half->axis.count;
      half->check = whole->check;
    }
    rd_add_node(&half->axis, whole->axis.node[i]);
  }
}

void rd_split_element(rd_work *w, rd_element *e) {
  const rd_element whole = *e;
  const double middle = (e->axis.low + e->axis.high) / 2;
  rd_element *const upper = NEW(w, rd_element, 1);
  inherit(&whole, whole.axis.low, middle, e);
  inherit(&whole, middle, whole.axis.high, upper);
  e->next = upper;
}

void rd_fill_table(rd_work *w, rd_element *e) {
  const int last = e->axis.count - 1, n = e->columns;
  e->table = NEW(w, cplx, 2L * n * (last + 1));
  const void *const mark = rd_mark(w);
  cplx *const difference = NEW(w, cplx, n);
  const double checked_weight = rd_node_weight(e, e->checked);
  rd_check_difference(e, difference);
  for (int i = 0; i <= last; i++) {
    cplx *const value = e->table + 2L * n * i, *const error = value + n;
    const double phase = fmax(0, e->front) * (e->axis.node[i] - e->axis.node[e->checked]);
    const cplx factor = cexp(I * phase) * checked_weight / rd_node_weight(e, i);
    memcpy(value, e->sample[i], (size_t)n * sizeof *value);
    if (i == last) rd_surplus(e, last, error);
    for (int c = 0; c < n; c++)
      error[c] += e->function->derived ? e->sample[i][n + c] : factor * difference[c];
  }
  rd_release(w, mark);
}

void rd_apply_lags(rd_work *w, const rd_function *f, int columns, double x, cplx *value) {
  if (!f->lag) return;
  const void *const mark = rd_mark(w);
  cplx *const phase = NEW(w, cplx, columns);
  for (int c = 0; c < columns; c++) phase[c] = f->lag[c] * x;
  rd_phases(columns, phase);
  rd_entrywise(columns, phase, value, value);
  rd_release(w, mark);
}

void rd_add_combinations(rd_work *w, const rd_element *e, int rows, const double *x,
                         cplx *moment, cplx *sum, int stride) {
  const void *const mark = rd_mark(w);
  const rd_matrix table = rd_matrix_of(e->table, 2 * e->columns, e->axis.count);
  const rd_matrix result =
      rd_product(w, table, rd_rows(rd_matrix_of(moment, AXIS_NODES, rows), 0, table.cols));
  for (int row = 0; row < rows; row++)
    for (long half = 0; half < 2; half++)
      rd_apply_lags(w, e->function, e->columns, x[row],
                    rd_column(result, row) + half * e->columns);
  rd_add((rd_matrix){.at = sum, .rows = rows, .cols = result.rows, .stride = stride}, 1,
         rd_transpose(result));
  rd_release(w, mark);
}

/* Adds nodes, splits elements and checks samples, round by round. */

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
