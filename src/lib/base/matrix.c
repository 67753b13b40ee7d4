/* Tangled from noweb/engine/base/matrix.nw: edit there. */
/* Makes, adds, multiplies and factors dense complex matrices. */
#include "base/matrix.h"
#include "base/blas.h"
#include "base/wide.h"

rd_matrix rd_zeros(rd_work *w, int rows, int cols) {
  enum { SPARE_ENTRIES = 4 };
  return rd_matrix_of(NEW(w, cplx, (long)rows * (cols + 1) + SPARE_ENTRIES), rows, cols);
}

rd_matrix rd_identity(rd_work *w, int order) {
  const rd_matrix a = rd_zeros(w, order, order);
  for (int i = 0; i < order; i++) rd_column(a, i)[i] = 1;
  return a;
}

rd_matrix rd_copy(rd_work *w, rd_matrix a) {
  const rd_matrix c = rd_zeros(w, a.rows, a.cols);
  rd_add(c, 1, a);
  return c;
}

rd_matrix rd_chosen_rows(rd_work *w, rd_matrix a, int count, const int *chosen) {
  const rd_matrix rows = rd_zeros(w, count, a.cols);
  for (int i = 0; i < count; i++) rd_add(rd_rows(rows, i, 1), 1, rd_rows(a, chosen[i], 1));
  return rows;
}

INLINE void add_column(long count, double *y, cplx scale, const double *x, long step) {
  const double re = creal(scale), im = cimag(scale);
#pragma omp simd
  for (long i = 0; i < count; i++) {
    const double a = x[step * i], b = x[step * i + 1];
    y[2 * i] += re * a - im * b;
    y[2 * i + 1] += re * b + im * a;
  }
}

VECTORISED void add(rd_matrix c, cplx scale, rd_matrix a) {
  for (int j = 0; j < c.cols; j++) {
    double *const y = (double *)rd_column(c, j);
    if (a.transposed) add_column(c.rows, y, scale, (double *)(a.at + j), 2L * a.stride);
    else add_column(c.rows, y, scale, (double *)rd_column(a, j), 2);
  }
}

void rd_add(rd_matrix c, cplx scale, rd_matrix a) {
  const bool end_to_end = !a.transposed && a.stride == c.rows && c.stride == c.rows;
  if (end_to_end) c = rd_matrix_of(c.at, c.rows * c.cols, 1);
  if (!rd_wide_add(c, scale, a)) add(c, scale, a);
}

static CBLAS_TRANSPOSE form_of(rd_matrix a) {
  return a.transposed ? CblasTrans : CblasNoTrans;
}

void rd_add_product(rd_matrix c, cplx scale, rd_matrix a, rd_matrix b) {
  const cplx one = 1;
  if (c.rows == 0 || c.cols == 0 || a.cols == 0) return;
  if (c.cols == 1 && !b.transposed) {
    const rd_matrix stored = a.transposed ? rd_transpose(a) : a;
    cblas_zgemv(CblasColMajor, form_of(a), stored.rows, stored.cols,
                &scale, a.at, a.stride, b.at, 1, &one, c.at, 1);
  } else if (!rd_wide_add_product(c, scale, a, b)) {
    cblas_zgemm(CblasColMajor, form_of(a), form_of(b), c.rows, c.cols, a.cols,
                &scale, a.at, a.stride, b.at, b.stride, &one, c.at, c.stride);
  }
}

rd_matrix rd_product(rd_work *w, rd_matrix a, rd_matrix b) {
  const rd_matrix c = rd_zeros(w, a.rows, b.cols);
  rd_add_product(c, 1, a, b);
  return c;
}

VECTORISED void row_times(const cplx *row, rd_matrix a, cplx *product) {
  enum { MOST_ROWS = 240 };   /* enough for the six panels round a corner */
  double for_re[2 * MOST_ROWS], for_im[2 * MOST_ROWS];
  const int length = 2 * a.rows;
  for (int i = 0; i < length; i += 2) {
    const double u = creal(row[i / 2]), v = cimag(row[i / 2]);
    for_re[i] = u;
    for_re[i + 1] = -v;
    for_im[i] = v;
    for_im[i + 1] = u;
  }
  for (int j = 0; j < a.cols; j++) {
    const double *const column = (const double *)rd_column(a, j);
    double re = 0, im = 0;
#pragma omp simd reduction(+ : re, im) simdlen(4)
    for (int i = 0; i < length; i++) {
      re += for_re[i] * column[i];
      im += for_im[i] * column[i];
    }
    product[j] = CMPLX(re, im);
  }
}

VECTORISED void entrywise(int count, const double *a, const double *b, double *c) {
#pragma omp simd
  for (int i = 0; i < 2 * count; i += 2) {
    const double re = a[i] * b[i] - a[i + 1] * b[i + 1];
    const double im = a[i] * b[i + 1] + a[i + 1] * b[i];
    c[i + 1] = im;
    c[i] = re;
  }
}

void rd_row_times(const cplx *row, rd_matrix a, cplx *product) {
  row_times(row, a, product);
}

void rd_entrywise(int count, const cplx *a, const cplx *b, cplx *product) {
  entrywise(count, (const double *)a, (const double *)b, (double *)product);
}

static void check_lapack(rd_work *w, const char *routine, int info) {
  if (info) rd_fail(w, RD_FAILED, "LAPACK's %s failed with code %d", routine, info);
}

rd_lu rd_factor(rd_work *w, rd_matrix a) {
  rd_lu lu = {.factors = a, .pivot = NEW(w, int, a.rows), .det = 1};
  int info = 0;
  if (!rd_wide_factor(a, lu.pivot))
    info = LAPACKE_zgetrf_work(LAPACK_COL_MAJOR, a.rows, a.rows, a.at, a.stride, lu.pivot);
  if (info < 0) check_lapack(w, "zgetrf", info);
  for (int i = 0; i < a.rows; i++) {
    const double sign = lu.pivot[i] == i + 1 ? 1 : -1;   /* LAPACK counts from 1 */
    lu.det *= sign * rd_column(a, i)[i];
  }
  return lu;
}

void rd_solve(rd_work *w, const rd_lu *lu, rd_matrix b) {
  const rd_matrix a = lu->factors;
  for (int i = 0; i < a.rows; i++)
    if (!(rd_abs1(rd_column(a, i)[i]) > 0))
      rd_fail(w, RD_FAILED, "a linear system is singular or not finite");
  if (b.cols > 1 && rd_wide_solve(a, lu->pivot, b)) return;
  const int info = LAPACKE_zgetrs_work(LAPACK_COL_MAJOR, 'N', a.rows, b.cols,
                                       a.at, a.stride, lu->pivot, b.at, b.stride);
  check_lapack(w, "zgetrs", info);
}

void rd_lift_zero_pivots(const rd_lu *lu) {
  const rd_matrix a = lu->factors;
  for (int i = 0; i < a.rows; i++)
    if (rd_column(a, i)[i] == 0) rd_column(a, i)[i] = DBL_EPSILON * rd_abs1(a.at[0]);
}

void rd_solve_transposed(rd_work *w, const rd_lu *lu, rd_matrix b) {
  const rd_matrix a = lu->factors;
  check_lapack(w, "zgetrs", LAPACKE_zgetrs_work(LAPACK_COL_MAJOR, 'T', a.rows, b.cols, a.at,
                                                a.stride, lu->pivot, b.at, b.stride));
}

rd_matrix rd_inverted(rd_work *w, rd_matrix a) {
  const rd_lu lu = rd_factor(w, rd_copy(w, a));
  const rd_matrix inverse = rd_identity(w, a.rows);
  rd_solve(w, &lu, inverse);
  return inverse;
}

void rd_solve_least_norm(rd_work *w, rd_matrix a, rd_matrix b, double noise) {
  enum { SCRATCH_PER_COLUMN = 70 };   /* ample for LAPACK's blocks of up to 64 columns */
  const int n = a.rows;
  const int room = SCRATCH_PER_COLUMN * (n + b.cols);
  int *const pivot = NEW(w, int, n);
  cplx *const scratch = NEW(w, cplx, room + n);
  double *const real_scratch = NEW(w, double, 2L * n);
  int rank = 0;
  const int info =
      LAPACKE_zgelsy_work(LAPACK_COL_MAJOR, n, n, b.cols, a.at, a.stride, b.at, b.stride,
                          pivot, noise, &rank, scratch, room, real_scratch);
  check_lapack(w, "zgelsy", info);
}
