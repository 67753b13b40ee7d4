/* Tangled from noweb/engine/base/interpolant.nw: edit there. */
/* Combines the samples of an element, and splits it. */
#include "base/element.h"
#include "base/kernel.h"
#include "base/matrix.h"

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
