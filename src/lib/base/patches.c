/* Tangled from noweb/engine/base/patches.nw: edit there. */
/* Covers a rectangle with patches, splitting until each is resolved. */
#include "base/patches.h"
#include "base/workspace.h"
#include "base/matrix.h"
#include "base/parallel.h"

typedef struct {
  const rd_patchwork *whole;
  const rd_gauss *rule[2];
  rd_rectangle at;
  rd_matrix value;   /* a column for each node, with x varying fastest */
  bool *known;       /* for each node */
} grid;
typedef struct { const grid *grid; int first, step; } line;

static void sample_node(rd_work *w, const void *job, int index) {
  const line *const l = job;
  const grid *const g = l->grid;
  const int node = l->first + index * l->step, n = g->rule[0]->count;
  double at[2];
  for (int axis = 0; axis < 2; axis++)
    at[axis] = g->at.low[axis] + (g->at.high[axis] - g->at.low[axis]) *
                                     (1 + g->rule[axis]->x[axis ? node / n : node % n]) / 2;
  if (!g->known[node])
    g->whole->sample(w, g->whole->job, at[0], at[1], rd_column(g->value, node));
  g->known[node] = true;
}

static double tail_along(rd_work *w, const grid *g, int axis, int other) {
  const rd_gauss *const rule = g->rule[axis];
  const int n = g->rule[0]->count;
  const line l = {.grid = g, .first = axis ? other : other * n, .step = axis ? n : 1};
  double tail = 0;
  if (rule->count == 1) return 0;
  rd_parallel(w, rule->count, true, sample_node, &l);
  for (int entry = 0; entry < g->value.rows; entry++) {
    cplx last[2] = {0};
    for (int j = 0; j < rule->count; j++)
      for (int i = 0; i < 2; i++)
        last[i] += rd_series_shares(rule, j)[rule->count - 1 - i] *
                   rd_column(g->value, l.first + j * l.step)[entry];
    rd_require_finite(w, last[0], "an interpolant");
    tail = fmax(tail, cabs(last[0]) + cabs(last[1]));
  }
  return tail;
}

enum { RESOLVED = -1 };

static int axis_to_split(rd_work *w, const grid *g) {
  const double allowed = g->whole->allowance(g->whole->job, g->at);
  const int nx = g->rule[0]->count, ny = g->rule[1]->count;
  for (int i = 0; i < rd_max(nx, ny); i++) {
    if (i < ny && tail_along(w, g, 0, i) > allowed) return 0;
    if (i < nx && tail_along(w, g, 1, nx - 1 - i) > allowed) return 1;
  }
  return RESOLVED;
}

static rd_patch patch_of(rd_work *w, const grid *g) {
  const int nx = g->rule[0]->count, ny = g->rule[1]->count, width = g->value.rows;
  const rd_matrix in_x = rd_zeros(w, width, nx * ny);
  for (int j = 0; j < ny; j++)
    rd_add_product(rd_columns(in_x, j * nx, nx), 1, rd_columns(g->value, j * nx, nx),
                   rd_transpose(rd_matrix_of(g->rule[0]->to_series, nx, nx)));
  const rd_matrix both =
      rd_product(w, rd_matrix_of(in_x.at, width * nx, ny),
                 rd_transpose(rd_matrix_of(g->rule[1]->to_series, ny, ny)));
  return (rd_patch){.at = g->at, .terms = {nx, ny}, .width = width, .coefficient = both.at};
}

static void cover(rd_work *w, grid g, int depth) {
  enum { DEEPEST = 60 };
  const rd_patchwork *const a = g.whole;
  if (a->triangular) g.at.high[0] = fmin(g.at.high[0], g.at.high[1]);
  if (a->triangular) g.at.low[1] = fmax(g.at.low[1], g.at.low[0]);
  if (g.at.low[0] >= g.at.high[0]) return;
  if (depth == DEEPEST)
    rd_fail(w, RD_INACCURATE, "an integral over wavenumbers did not converge");
  const void *const mark = rd_mark(w);
  g.value = rd_zeros(w, a->width, a->terms[0] * a->terms[1]);
  g.known = NEW(w, bool, g.value.cols);
  const int axis = axis_to_split(w, &g);
  if (axis == RESOLVED) {
    const rd_patch patch = patch_of(w, &g);
    a->accept(w, a->job, &patch);
  }
  rd_release(w, mark);
  for (int half = 0; axis != RESOLVED && half < 2; half++) {
    grid part = g;
    (half ? part.at.low : part.at.high)[axis] = (g.at.low[axis] + g.at.high[axis]) / 2;
    cover(w, part, depth + 1);
  }
}

void rd_cover(rd_work *w, const rd_patchwork *a, rd_rectangle r) {
  const void *const mark = rd_mark(w);
  cover(w, (grid){.whole = a, .at = r,
                  .rule = {rd_gauss_new(w, a->terms[0]), rd_gauss_new(w, a->terms[1])}}, 0);
  rd_release(w, mark);
}

static void polynomials_at(const rd_patch *c, int axis, double at, double *value) {
  const double low = c->at.low[axis], high = c->at.high[axis];
  rd_legendre(c->terms[axis], high > low ? 2 * (at - low) / (high - low) - 1 : 0, value);
}

void rd_add_moments(const rd_patch *c, double x, cplx weight, cplx *moment) {
  double value[MAX_NODES];
  polynomials_at(c, 0, x, value);
  for (int n = 0; n < c->terms[0]; n++) moment[n] += weight * value[n];
}

void rd_add_integrals(rd_work *w, const rd_patch *c, int count, const double *y,
                      const cplx *moment, cplx *sum, long stride) {
  const int nx = c->terms[0], ny = c->terms[1];
  const rd_matrix weight = rd_zeros(w, nx * ny, count);
  for (int row = 0; row < count; row++) {
    double value[MAX_NODES];
    polynomials_at(c, 1, y[row], value);
    for (int i = 0; i < nx * ny; i++)
      rd_column(weight, row)[i] = value[i / nx] * moment[row * nx + i % nx];
  }
  const rd_matrix result =
      rd_product(w, rd_matrix_of(c->coefficient, c->width, nx *ny), weight);
  for (int row = 0; row < count; row++)
    for (int entry = 0; entry < c->width; entry++)
      sum[entry * stride + row] += rd_column(result, row)[entry];
}
