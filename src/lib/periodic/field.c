/* Tangled from noweb/engine/periodic/below.nw, noweb/engine/periodic/field.nw: edit there. */
/* Integrates the density for the low targets, and adds the field of the high ones. */
#include "periodic/field.h"
#include "base/kernel.h"
#include "base/parallel.h"
#include "periodic/above.h"
#include "periodic/batch.h"
#include "periodic/evaluate.h"

typedef struct { int cell, target; } entry;
typedef struct {
  const rd_scan *scan;
  rd_targets targets;
  entry *entry;      /* the targets that are below, sorted by cell */
  int *start;        /* the first entry of each block, and one past the last */
  int batches;
  const rd_batch *batch;   /* the whole contour */
  rd_matrix u;
} below_job;

static int by_cell(const void *a, const void *b) {
  const entry *const x = a, *const y = b;
  if (x->cell != y->cell) return x->cell < y->cell ? -1 : 1;
  return x->target - y->target;
}

static rd_matrix sample_weights(rd_work *w, const rd_batch *b, int half, int cells_away) {
  const int near = b->scan->cell->lattice.near;
  const rd_matrix phase = rd_zeros(w, b->count, 2 * near + 1);
  for (int m = -near; m <= near; m++)
    rd_batch_phases(b, half, cells_away + m, rd_column(phase, m + near));
  return rd_product(w, b->share, phase);
}

static void add_batch(rd_work *w, const rd_batch *b, int half, int cell, rd_matrix total) {
  const rd_cell *const c = b->scan->cell;
  const rd_sources *const sources = &c->plan.sources;
  const int n = c->plan.mesh->nodes, near = c->lattice.near, copies = 2 * near + 1;
  const void *const mark = rd_mark(w);
  rd_matrix weight = {0};
  for (int i = 0; i < sources->columns; i++) {
    if (i == 0 || sources->cell[i] != sources->cell[i - 1])
      weight = sample_weights(w, b, half, cell - sources->cell[i]);
    const rd_matrix solution =
        rd_rows(b->piece->solution[half], i * b->scan->length, b->scan->length);
    cplx *const out = rd_column(total, sources->each ? i : 0);
    rd_add_product(rd_matrix_of(out, n, copies), 1, rd_rows(solution, 0, n), weight);
    rd_add_product(rd_matrix_of(out + (long)n * copies, c->terms, 1), 1,
                   rd_rows(solution, n, c->terms), rd_columns(weight, near, 1));
  }
  rd_release(w, mark);
}

enum { RUN = 32 };   /* targets; their weights stay in the cache */

static void evaluate_run(rd_work *w, const below_job *j, const entry *run, int count,
                         rd_matrix total, rd_matrix weights) {
  const rd_cell *const c = j->scan->cell;
  int in_air[RUN], found = 0;
  for (const entry *e = run; e < run + count; e++) {
    const rd_location x = rd_locate(c->plan.profile, j->targets.at[e->target]);
    if (x.solid) {
      for (int r = 0; r < total.cols; r++) rd_column(j->u, r)[e->target] = CMPLX(NAN, NAN);
    } else {
      rd_evaluation_weights(c, x.place, RD_VALUE, rd_column(weights, found));
      in_air[found++] = e->target;
    }
  }
  const void *const mark = rd_mark(w);
  const rd_matrix u = rd_product(w, rd_transpose(rd_columns(weights, 0, found)), total);
  for (int r = 0; r < total.cols; r++)
    for (int i = 0; i < found; i++) rd_column(j->u, r)[in_air[i]] += rd_column(u, r)[i];
  rd_release(w, mark);
}

static void evaluate_block(rd_work *w, const void *job, int block) {
  const below_job *const j = job;
  const entry *const first = j->entry + j->start[block];
  const int count = j->start[block + 1] - j->start[block];
  const rd_matrix total = rd_zeros(w, rd_evaluation_length(j->scan->cell), j->u.cols);
  for (int k = 0; k < j->batches; k++)
    for (int half = 0; half < 2; half++)
      add_batch(w, &j->batch[k], half, first->cell, total);
  const rd_matrix weights = rd_zeros(w, total.rows, rd_min(RUN, count));
  for (int i = 0; i < count; i += RUN)
    evaluate_run(w, j, first + i, rd_min(RUN, count - i), total, weights);
}

static void keep_contour(rd_work *w, below_job *j, double cells) {
  const rd_demand demand = {.cells = cells + j->scan->cell->lattice.near};
  j->batch = rd_all_batches(w, j->scan, rd_contour(w, j->scan, demand), &j->batches);
}

enum { BLOCK = 1024 };        /* targets; then integrating again is a small part of it */
enum { WORTH_THREADS = 64 };  /* targets */

/* Adds to u, which has a row for each target and a column for each result, and puts NaN in
   the solid. No target is more than `cells` from a source. The field includes those sources
   that are below the matching height and more than L cells from the target. */
static void add_below(rd_work *w, const rd_scan *scan, rd_targets t, double cells,
                      rd_matrix u) {
  const rd_plan *const plan = &scan->cell->plan;
  below_job j = {.scan = scan, .targets = t, .entry = NEW(w, entry, t.count),
                 .start = NEW(w, int, t.count + 1L), .u = u};
  int count = 0, blocks = 1;
  for (int i = 0; i < t.count; i++)
    if (rd_is_below(plan, t.at[i]))
      j.entry[count++] = (entry){.cell = rd_cell_of(plan->profile, t.at[i]), .target = i};
  if (count == 0) return;
  qsort(j.entry, (size_t)count, sizeof(entry), by_cell);
  for (int i = 1; i < count; i++)
    if (j.entry[i].cell != j.entry[i - 1].cell || i - j.start[blocks - 1] == BLOCK)
      j.start[blocks++] = i;
  j.start[blocks] = count;
  keep_contour(w, &j, cells);
  rd_parallel(w, blocks, count > WORTH_THREADS, evaluate_block, &j);
}

/* Adds the incident field to that of the layer. */

enum { TASK = 1024 };   /* targets in one task */
typedef struct { const rd_cell *cell; rd_targets targets; rd_matrix u; } incident_job;
typedef struct {
  int first, count;
  const rd_point *at;
  double cell[TASK];   /* of each target that is below the matching height, or else NaN */
} run;

static bool is_in_local_expansion(const rd_cell *c, int source, double target_cell) {
  const rd_sources *const all = &c->plan.sources;
  return fabs(target_cell - all->cell[all->column[source]]) > c->lattice.near &&
         rd_is_below(&c->plan, all->given[source].at);
}

static void add_copy(const incident_job *j, const run *r, int s, int copy) {
  const rd_plan *const plan = &j->cell->plan;
  const rd_point_source *const source = &plan->sources.source[s];
  const rd_point from = plan->sources.given[s].at;
  const cplx from_copy = source->copy[0].offset - source->copy[copy].offset;
  const double shrink = 1 / plan->profile->period;
  cplx *const u = rd_column(j->u, plan->sources.each ? s : 0) + r->first;
  double wanted[TASK];
  cplx phi[TASK];
  for (int i = 0; i < r->count; i++) {
    phi[i] = CMPLX(r->at[i].x1 - from.x1, r->at[i].x2 - from.x2) * shrink + from_copy;
    wanted[i] = phi[i] == 0 || is_in_local_expansion(j->cell, s, r->cell[i]) ? 0 : 1;
    if (phi[i] == 0) u[i] += source->strength * rd_phi_finite(j->cell->lattice.omega);
  }
  rd_functional_weights(j->cell->layer.kernel, RD_VALUE, r->count, wanted, phi);
  rd_add(rd_matrix_of(u, r->count, 1), source->strength, rd_matrix_of(phi, r->count, 1));
}

static void add_incident(rd_work *w, const void *job, int index) {
  const incident_job *const j = job;
  const rd_plan *const plan = &j->cell->plan;
  run *const r = NEW(w, run, 1);
  r->first = index * TASK;
  r->count = rd_min(TASK, j->targets.count - r->first);
  r->at = j->targets.at + r->first;
  for (int i = 0; i < r->count; i++) {
    const bool below = rd_is_below(plan, r->at[i]);
    r->cell[i] = below ? rd_cell_of(plan->profile, r->at[i]) : (double)NAN;
  }
  for (int s = 0; s < plan->sources.count; s++)
    for (int copy = 0; copy < plan->sources.source[s].copies; copy++)
      add_copy(j, r, s, copy);
}

double rd_cells_apart(const rd_profile *p, const rd_sources *sources, rd_targets t) {
  const double left = rd_cell_of(p, t.extreme[LEFTMOST]);
  const double right = rd_cell_of(p, t.extreme[RIGHTMOST]);
  double most = 0;
  for (int i = 0; i < sources->columns; i++)
    most = fmax(most, fmax(sources->cell[i] - left, right - sources->cell[i]));
  return most;
}

void rd_add_field(rd_work *w, const rd_scan *scan, rd_targets t, rd_matrix u) {
  const rd_plan *const plan = &scan->cell->plan;
  const double cells = rd_cells_apart(plan->profile, &plan->sources, t);
  const void *const mark = rd_mark(w);
  add_below(w, scan, t, cells, u);
  rd_add_above(w, scan, t, cells, u);
  const incident_job job = {.cell = scan->cell, .targets = t, .u = u};
  rd_parallel(w, rd_blocks(t.count, TASK), true, add_incident, &job);
  rd_release(w, mark);
}
