/* Tangled from noweb/engine/base/sums.nw: edit there. */
/* Tabulates exponentials, and multiplies by coefficients. */
#include "base/basis.h"
#include "base/fourier.h"
#include "base/kernel.h"
#include "base/matrix.h"
#include "base/parallel.h"

enum { BLOCK = 32 };
typedef struct { rd_expansion e; int count; const double *x; double *sum; } job;

static void sum_block(rd_work *w, const void *data, int block) {
  const job *const j = data;
  const rd_expansion *const e = &j->e;
  const int first = block * BLOCK, count = rd_min(BLOCK, j->count - first);
  const rd_matrix table = rd_zeros(w, e->terms, count);
  for (int i = 0; i < count; i++) {
    cplx *const entry = rd_column(table, i);
    for (int k = 0; k < e->terms; k++)
      entry[k] = -(e->first + k * e->spacing) * j->x[first + i];
    rd_phases(e->terms, entry);
  }
  const rd_matrix coefficients = rd_matrix_of(e->coefficient, e->terms, e->columns);
  const cplx *const total = rd_product(w, rd_transpose(coefficients), table).at;
  double *const sum = j->sum + (long)first * e->columns;
  for (long i = 0; i < (long)count * e->columns; i++) sum[i] = creal(total[i]);
}

void rd_sum_expansion(rd_work *w, rd_expansion e, int count, const double *x, double *sum) {
  const double by_table = (double)count * e.terms * (30 + e.columns);   /* measured, */
  const double by_fft = e.columns * (700.0 * count + 4000.0 * e.terms);   /* in 0.1 ns */
  if (by_fft < by_table) {
    rd_fourier_sums(w, e, count, x, sum);
    return;
  }
  job j = {.e = e, .count = count, .x = x};
  j.sum = sum;
  rd_parallel(w, rd_blocks(count, BLOCK), true, sum_block, &j);
}
