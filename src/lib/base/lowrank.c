/* Tangled from noweb/engine/base/lowrank.nw: edit there. */
/* The interpolative decomposition, by Gaussian elimination with pivoting. */
#include "base/lowrank.h"
#include "base/blas.h"
#include "base/elementary.h"
#include "base/matrix.h"

/* Subtracts from M the column u times M's own row i; `turned` is u times I. Returns the
   column that is then the longest. Each must be a whole number of vectors. */
VECTORISED int eliminate(rd_matrix m, int i, const cplx *u, const cplx *turned) {
  const double *const plain = (const double *)u, *const other = (const double *)turned;
  const long length = LANES * (2L * m.rows / LANES);   /* so the compiler knows it */
  double record = 0;
  int best = 0;
  for (int j = 0; j < m.cols; j++) {
    double *const column = (double *)rd_column(m, j), square = 0;
    const double re = column[2L * i], im = column[2L * i + 1];
#pragma omp simd reduction(+ : square)
    for (long n = 0; n < length; n++) {
      column[n] = column[n] - re * plain[n] - im * other[n];
      square += column[n] * column[n];
    }
    if (square > record) best = j;
    if (square > record) record = square;
  }
  return best;
}

static bool is_noise(const double *pivot, int latest) {
  const double tiny = 1e-13;   /* of the first pivot: some hundreds of rounding errors */
  enum { PATIENCE = 10 };      /* steps in which true pivots would at least halve */
  return pivot[latest] < tiny * pivot[0] && latest >= PATIENCE &&
         pivot[latest] > pivot[latest - PATIENCE] / 2;
}

rd_matrix rd_interpolative(rd_work *w, rd_matrix whole, double eps, int *chosen) {
  rd_matrix a = rd_zeros(w, LANES / 2 * rd_blocks(whole.rows, LANES / 2), whole.cols);
  rd_add(rd_rows(a, 0, whole.rows), 1, whole);
  const rd_matrix u = rd_zeros(w, a.rows, rd_min(whole.rows, a.cols));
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
  return rd_rows(rd_columns(u, 0, rank), 0, whole.rows);
}

INLINE double next_random(uint64_t *state) {
  const uint64_t multiplier = 6364136223846793005U;   /* Knuth's, for 64 bits */
  const uint64_t increment = 1442695040888963407U;
  *state = *state * multiplier + increment;
  return (double)(int64_t)*state * 0x1p-63;
}

rd_matrix rd_random_matrix(rd_work *w, int rows, const double *size, int cols, int seed) {
  const rd_matrix a = rd_zeros(w, rows, cols);
  uint64_t state = (uint64_t)seed;
  for (int j = 0; j < cols; j++)
    for (int i = 0; i < rows; i++)
      rd_column(a, j)[i] = (size ? size[i] : 1) * next_random(&state);
  return a;
}

/* `room` holds one column. */
VECTORISED void deal(rd_matrix samples, double scale, rd_matrix a, uint64_t state,
                     cplx *room) {
  enum { HANDS = 4 };   /* two columns then hardly ever share all theirs */
  for (int j = 0; j < a.cols; j++) {
    for (int i = 0; a.transposed && i < a.rows; i++) room[i] = rd_column(a, i)[j];
    const double *const column = (const double *)(a.transposed ? room : rd_column(a, j));
    for (int hand = 0; hand < HANDS; hand++) {
      const int to = (int)(fabs(next_random(&state)) * samples.cols);
      const double draw = next_random(&state);
      const double weight = scale * (copysign(0.5, draw) + draw / 2);
      double *const sample = (double *)rd_column(samples, rd_min(to, samples.cols - 1));
#pragma omp simd
      for (long i = 0; i < 2L * a.rows; i++) sample[i] += weight * column[i];
    }
  }
}

void rd_add_sketch(rd_work *w, rd_matrix samples, double scale, rd_matrix a, int seed) {
  deal(samples, scale, a, (uint64_t)seed, NEW(w, cplx, a.rows));
}
