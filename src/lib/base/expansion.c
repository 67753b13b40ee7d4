/* Tangled from noweb/engine/base/sums.nw: edit there. */
/* Sums an expansion at many times, directly or by a fast Fourier transform. */
#include "base/expansion.h"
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

/* Sums a Fourier series on a fine grid, and interpolates. */

/* The weights that interpolate values at 0, 1, ..., count - 1 to the point x. */
static void equispaced_weights(int count, double x, double *weight) {
  const double off_the_node = 1e-30;   /* so that we never divide by zero */
  double binomial = 1, total = 0;
  for (int j = 0; j < count; j++) {
    weight[j] = binomial / (x - j + off_the_node);
    total += weight[j];
    binomial *= (j + 1.0 - count) / (j + 1);
  }
  for (int j = 0; j < count; j++) weight[j] *= 1 / total;
}

/* Sets out[j] to the sum over k of in[k * step] exp(-2 pi i j k / n). */
static void fft(long n, const cplx *factor, const cplx *in, long step, cplx *out) {
  if (n == 2) {
    out[0] = in[0] + in[step];
    out[1] = in[0] - in[step];
    return;
  }
  fft(n / 2, factor, in, 2 * step, out);
  fft(n / 2, factor, in + step, 2 * step, out + n / 2);
  for (long j = 0; j < n / 2; j++) {
    const cplx odd = factor[n / 2 + j] * out[n / 2 + j];
    out[n / 2 + j] = out[j] - odd;
    out[j] += odd;
  }
}

static cplx *fft_factors(rd_work *w, int size) {
  cplx *const factor = NEW(w, cplx, size);
  for (int half = 1; half < size; half *= 2)
    for (int k = 0; k < half; k++) factor[half + k] = -PI * k / half;
  rd_phases(size, factor);
  return factor;
}

enum { FINER = 8, STENCIL = 20 };
typedef struct {
  rd_expansion e;
  int size, middle;   /* of the grid; and the term whose frequency is taken out */
  cplx *factor;
  int count;
  const double *x;
  cplx *carrier;      /* that term's exponential at each x */
  double *sum;
} fast_job;

static void sum_column(rd_work *w, const void *data, int column) {
  const fast_job *const j = data;
  const long last = j->size - 1;   /* its bits take a remainder */
  cplx *const padded = NEW(w, cplx, j->size), *const grid = NEW(w, cplx, j->size);
  for (long k = 0; k < j->e.terms; k++)
    padded[(k - j->middle) & last] = j->e.coefficient[(long)column * j->e.terms + k];
  fft(j->size, j->factor, padded, 1, grid);
  for (long i = 0; i < j->count; i++) {
    const double place = j->x[i] * j->e.spacing * j->size / (2 * PI);
    const long first = (long)floor(place) + 1 - STENCIL / 2;
    double weight[STENCIL];
    cplx value = 0;
    equispaced_weights(STENCIL, place - (double)first, weight);
    for (int n = 0; n < STENCIL; n++) value += weight[n] * grid[(first + n) & last];
    j->sum[i * j->e.columns + column] = creal(j->carrier[i] * value);
  }
}

void rd_fourier_sums(rd_work *w, rd_expansion e, int count, const double *x, double *sum) {
  const void *const mark = rd_mark(w);
  fast_job j = {.e = e, .size = 2, .middle = e.terms / 2, .count = count, .x = x,
                .carrier = NEW(w, cplx, count)};
  j.sum = sum;
  while (j.size < FINER * e.terms) j.size *= 2;
  j.factor = fft_factors(w, j.size);
  for (int i = 0; i < count; i++) j.carrier[i] = -(e.first + j.middle * e.spacing) * x[i];
  rd_phases(count, j.carrier);
  rd_parallel(w, e.columns, true, sum_column, &j);
  rd_release(w, mark);
}

void rd_convolution(rd_work *w, long a_count, const double *a, int b_count, const double *b,
                    double *out) {
  int size = 1024;
  while (size < 2L * b_count) size *= 2;
  const cplx *const factor = fft_factors(w, size);
  cplx *const block = NEW(w, cplx, size), *const spectrum = NEW(w, cplx, size);
  cplx *const response = NEW(w, cplx, size);
  for (int i = 0; i < b_count; i++) block[i] = b[i] / size;
  fft(size, factor, block, 1, response);
  for (long end = a_count + b_count - 1; end > 0; end -= size - b_count) {
    const long start = end - size;
    rd_stop_if_cancelled(w);
    for (long n = start; n < end; n++) block[n - start] = n >= 0 && n < a_count ? a[n] : 0;
    fft(size, factor, block, 1, spectrum);
    for (int i = 0; i < size; i++) spectrum[i] *= response[i];
    fft(size, factor, spectrum, 1, block);
    for (int i = b_count; i < size; i++)
      if (start + i >= 0) out[start + i] = creal(block[size - i]);
  }
}
