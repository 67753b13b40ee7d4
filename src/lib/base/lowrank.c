/* Tangled from noweb/engine/base/lowrank.nw: edit there. */
/* The interpolative decomposition, by Gaussian elimination with complete pivoting. */
#include "base/lowrank.h"
#include "base/blas.h"
#include "base/matrix.h"

/* Subtracts from M the column u times M's own row i; `turned` is u times I. Returns the
   column that then has the largest real or imaginary part. */
VECTORISED int eliminate(rd_matrix m, int i, const cplx *u, const cplx *turned) {
  const double *const plain = (const double *)u, *const other = (const double *)turned;
  double record = 0;
  int best = 0;
  for (int j = 0; j < m.cols; j++) {
    double *const column = (double *)rd_column(m, j), largest = 0;
    const double re = column[2L * i], im = column[2L * i + 1];
#pragma omp simd reduction(max : largest) simdlen(8)
    for (int n = 0; n < 2 * m.rows; n++) {
      column[n] -= re * plain[n] + im * other[n];
      largest = fabs(column[n]) > largest ? fabs(column[n]) : largest;
    }
    if (largest > record) best = j;
    if (largest > record) record = largest;
  }
  return best;
}

static bool is_noise(const double *pivot, int latest) {
  const double tiny = 1e-13;   /* of the first pivot: some hundreds of rounding errors */
  enum { PATIENCE = 10 };      /* steps in which true pivots would at least halve */
  return pivot[latest] < tiny * pivot[0] && latest >= PATIENCE &&
         pivot[latest] > pivot[latest - PATIENCE] / 2;
}

rd_matrix rd_interpolative(rd_work *w, rd_matrix a, double eps, int *chosen) {
  const rd_matrix u = rd_zeros(w, a.rows, rd_min(a.rows, a.cols));
  cplx *const turned = NEW(w, cplx, a.rows);
  double *const pivot = NEW(w, double, u.cols);   /* the size of each */
  int rank = 0, j = u.cols ? eliminate(a, 0, turned, turned) : 0;   /* only to search */
  for (; rank < u.cols; rank++) {
    const int i = (int)cblas_izamax(a.rows, rd_column(a, j), 1);
    pivot[rank] = rd_abs1(rd_column(a, j)[i]);
    if (pivot[rank] <= eps || is_noise(pivot, rank)) break;

    chosen[rank] = i;
    rd_add(rd_columns(u, rank, 1), 1 / rd_column(a, j)[i], rd_columns(a, j, 1));
    for (int n = 0; n < a.rows; n++) turned[n] = I * rd_column(u, rank)[n];
    a.cols--;
    memmove(rd_column(a, j), rd_column(a, a.cols), (size_t)a.rows * sizeof(cplx));
    (void)eliminate(rd_columns(u, 0, rank), i, rd_column(u, rank), turned);
    j = eliminate(a, i, rd_column(u, rank), turned);
  }
  return rd_columns(u, 0, rank);
}

rd_matrix rd_random_matrix(rd_work *w, int rows, const double *size, int cols, int seed) {
  const uint64_t multiplier = 6364136223846793005U;   /* Knuth's, for 64 bits */
  const uint64_t increment = 1442695040888963407U;
  const double to_fraction = 0x1p-63;
  const rd_matrix a = rd_zeros(w, rows, cols);
  uint64_t state = (uint64_t)seed;
  for (int j = 0; j < cols; j++)
    for (int i = 0; i < rows; i++) {
      state = state * multiplier + increment;
      rd_column(a, j)[i] = (size ? size[i] : 1) * ((double)(int64_t)state * to_fraction);
    }
  return a;
}

void rd_add_sketch(rd_work *w, rd_matrix samples, double scale, rd_matrix a, int seed) {
  enum { HANDS = 4 };   /* two columns then hardly ever share all theirs */
  const void *const mark = rd_mark(w);
  const rd_matrix random = rd_random_matrix(w, 2 * HANDS, NULL, a.cols, seed);
  const rd_matrix plain = a.transposed ? rd_copy(w, a) : a;
  for (int j = 0; j < a.cols; j++)
    for (int hand = 0; hand < HANDS; hand++) {
      const cplx *const draw = rd_column(random, j) + 2L * hand;
      const int to = (int)(fabs(creal(draw[0])) * samples.cols) % samples.cols;
      const double weight = scale * (copysign(0.5, creal(draw[1])) + creal(draw[1]) / 2);
      rd_add(rd_columns(samples, to, 1), weight, rd_columns(plain, j, 1));
    }
  rd_release(w, mark);
}
