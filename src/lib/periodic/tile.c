/* Tangled from noweb/engine/periodic/above.nw: edit there. */
/* Evaluates Rayleigh expansions on a tile, as products of low rank. */
#include "periodic/tile.h"
#include "base/lowrank.h"

/* Also sets x1 for each column. */
static rd_matrix horizontal_factor(rd_work *w, const rd_expansions *e, int cols,
                                   const rd_point *at, double *x1) {
  const rd_plan *const plan = &e->batch->scan->cell->plan;
  const int nodes = e->batch->count;
  const rd_matrix x = rd_zeros(w, nodes, cols);
  cplx *const phase = NEW(w, cplx, nodes);
  int cell = 0;
  for (int col = 0; col < cols; col++) {
    const int last_cell = cell;
    x1[col] = creal(rd_fold(plan->profile, at[col], &cell));
    if (col == 0 || cell != last_cell)
      rd_batch_phases(e->batch, e->half, cell - plan->sources.cell[e->first], phase);
    cplx *const factor = rd_column(x, col);
    for (int i = 0; i < nodes; i++) factor[i] = e->kappa[i] * x1[col];
    rd_phases(nodes, factor);
    rd_entrywise(nodes, factor, phase, factor);
  }
  return x;
}

enum { TYPICAL_RANK = 16 };               /* a narrower tile is not worth compressing */
static const double ENTRY_MARGIN = 30;    /* the errors of hundreds of nodes add up */

/* Returns the interpolation from the chosen columns to all. */
static rd_matrix compress(rd_work *w, rd_matrix x, double eps, int *chosen) {
  if (x.cols >= TYPICAL_RANK)
    return rd_interpolative(w, rd_copy(w, rd_transpose(x)), fmax(eps / ENTRY_MARGIN, 1e-15),
                            chosen);
  for (int col = 0; col < x.cols; col++) chosen[col] = col;
  return rd_identity(w, x.cols);
}

typedef struct { int first, count; } run;

static run vertical_factor(const rd_expansions *e, int rank, int lines,
                           const double *height,
                           rd_matrix y) {
  const cplx *const k = rd_column(e->k, rank);
  double slowest = INFINITY;
  for (int i = 0; i < y.rows; i++)
    if (cimag(k[i]) < slowest) slowest = cimag(k[i]);
  const double eps = e->batch->scan->cell->plan.mesh->eps;
  const double reach = -log(eps) / fmax(slowest, 1e-300);
  int first = 0, end = lines;
  while (first < end && height[first] > reach) first++;
  while (first < end && height[end - 1] > reach) end--;
  for (int line = first; line < end; line++)
    for (int i = 0; i < y.rows; i++) rd_column(y, line - first)[i] = k[i] * height[line];
  rd_phases(y.rows * (end - first), y.at);
  return (run){.first = first, .count = end - first};
}

void rd_add_tile(rd_work *w, const rd_expansions *e, const rd_tile *t,
                 const rd_point *target, int width, rd_matrix u) {
  const rd_plan *const plan = &e->batch->scan->cell->plan;
  const rd_point *const at = target + t->first;
  const int nodes = e->batch->count;
  double *const x1 = NEW(w, double, t->cols), *const height = NEW(w, double, t->lines);
  for (long line = 0; line < t->lines; line++)
    height[line] = at[line * width].x2 / plan->profile->period - plan->profile->top;
  int *const chosen = NEW(w, int, t->cols);
  const rd_matrix x = horizontal_factor(w, e, t->cols, at, x1);
  const rd_matrix spread = compress(w, x, plan->mesh->eps, chosen);
  const rd_matrix y = rd_zeros(w, nodes, t->lines);
  const rd_matrix x_times_c = rd_zeros(w, nodes, spread.cols);        /* chosen columns */
  const rd_matrix on_chosen = rd_zeros(w, spread.cols, t->lines);     /* the inner sum */
  const rd_matrix phased_spread = rd_zeros(w, t->cols, spread.cols);
  cplx *const phase = NEW(w, cplx, t->cols);
  for (int rank = 0; rank < e->k.cols; rank++) {
    const run lines = vertical_factor(e, rank, t->lines, height, y);
    if (lines.count == 0) break;
    const int n = rd_order_number(rank, e->half);
    for (int col = 0; col < t->cols; col++) phase[col] = 2 * PI * n * x1[col];
    rd_phases(t->cols, phase);
    for (int r = 0; r < spread.cols; r++)
      rd_entrywise(t->cols, rd_column(spread, r), phase, rd_column(phased_spread, r));
    for (int side = 0; side < e->columns; side++) {
      const cplx *const c = rd_column(e->c, side * e->k.cols + rank);
      for (int r = 0; r < spread.cols; r++)
        rd_entrywise(nodes, rd_column(x, chosen[r]), c, rd_column(x_times_c, r));
      const rd_matrix sum = rd_columns(on_chosen, 0, lines.count);
      memset(sum.at, 0, (size_t)sum.rows * (size_t)sum.cols * sizeof(cplx));
      rd_add_product(sum, 1, rd_transpose(x_times_c), rd_columns(y, 0, lines.count));
      cplx *const result = rd_column(u, plan->sources.each ? e->first + side : 0);
      const rd_matrix out = {.at = result + t->first + (long)lines.first * width,
                             .rows = t->cols, .cols = lines.count, .stride = width};
      rd_add_product(out, 1, phased_spread, sum);
    }
  }
}
