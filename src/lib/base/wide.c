/* Tangled from noweb/engine/base/wide.nw: edit there. */
/* Dense linear algebra with the intrinsic functions of AVX-512. */
#include "base/wide.h"
#if defined(__x86_64__) && !defined(RD_BLAS_ONLY) && !defined(RD_NO_AVX512)
#include "base/elementary.h"
#include "base/host.h"
#include <immintrin.h>
#define WIDE __attribute__((target("avx512f,fma"))) static
#define IF_WIDE(order, call) (is_ours(order) && ((call), true))
static bool is_ours(int order) {
  enum { LARGEST = 256 };
  if (!__builtin_cpu_supports("avx512f")) return false;
  if (order <= LARGEST) return true;
  return openblas_get_corename &&
         !strstr("SkylakeX Cooperlake SapphireRapids", openblas_get_corename());
}
typedef __m512d four;
enum { EXCHANGE = 0x55 };   /* the permutation that swaps real and imaginary parts */

static inline __mmask8 mask_of(int count) {
  static const __mmask8 mask[] = {0, 0x03, 0x0f, 0x3f, 0xff};
  return mask[rd_max(0, rd_min(count, 4))];
}

WIDE inline four product_of(four x, four re, four im) {
  return _mm512_fmaddsub_pd(x, re, _mm512_permute_pd(x, EXCHANGE) * im);
}

WIDE inline four times(four x, cplx scale) {
  return product_of(x, _mm512_set1_pd(creal(scale)), _mm512_set1_pd(cimag(scale)));
}

/* Adds scale times x to the first `count` numbers at y, which is at most four. */
WIDE inline void add_four(cplx *y, int count, cplx scale, four x) {
  const __mmask8 there = mask_of(count);
  _mm512_mask_storeu_pd(y, there, _mm512_maskz_loadu_pd(there, y) + times(x, scale));
}

WIDE inline void add_column(cplx *y, int count, cplx scale, const cplx *x) {
  for (; count >= 4; count -= 4, x += 4, y += 4) add_four(y, 4, scale, _mm512_loadu_pd(x));
  if (count > 0) add_four(y, count, scale, _mm512_maskz_loadu_pd(mask_of(count), x));
}

WIDE void add(rd_matrix c, cplx scale, rd_matrix a) {
  for (int j = 0; j < c.cols; j++)
    add_column(rd_column(c, j), c.rows, scale, rd_column(a, j));
}
enum { TALL = 8, BROAD = 6, DEEP = 128 };   /* DEEP by BROAD of B fit the first cache */
WIDE void copy_strip(rd_matrix a, four *strip) {
  for (long k = 0; k < a.cols; k++)
    for (int i = 0; i < 2; i++)
      strip[2 * k + i] = a.transposed ? _mm512_setzero_pd()
                                      : _mm512_maskz_loadu_pd(mask_of(a.rows - 4 * i),
                                                              a.at + k * a.stride + 4L * i);
  for (long i = 0; a.transposed && i < a.rows; i++)
    for (long k = 0; k < a.cols; k++)
      memcpy((cplx *)strip + k * TALL + i, a.at + i * a.stride + k, sizeof(cplx));
}

WIDE void add_tile(rd_matrix c, cplx scale, const four *strip, rd_matrix b) {
  const long down = b.transposed ? b.stride : 1;
  const cplx *column[BROAD];
  four re[BROAD][2] = {0}, im[BROAD][2] = {0};
  for (int j = 0; j < BROAD; j++) column[j] = rd_columns(b, rd_min(j, c.cols - 1), 1).at;
  for (long k = 0; k < b.rows; k++)
    UNROLL for (int j = 0; j < BROAD; j++)
      UNROLL for (int i = 0; i < 2; i++) {
        re[j][i] += strip[2 * k + i] * creal(column[j][k * down]);
        im[j][i] += strip[2 * k + i] * cimag(column[j][k * down]);
      }
  UNROLL for (int j = 0; j < BROAD; j++)
    UNROLL for (int i = 0; i < 2; i++)
      if (j < c.cols && 4 * i < c.rows)
        add_four(rd_column(c, j) + 4L * i, c.rows - 4 * i, scale,
                 _mm512_fmaddsub_pd(re[j][i], _mm512_set1_pd(1),
                                    _mm512_permute_pd(im[j][i], EXCHANGE)));
}
/* `room` holds so many strips. */
WIDE void add_tiles(rd_matrix c, cplx scale, rd_matrix a, rd_matrix b, four *room,
                    int strips) {
  for (int k = 0; k < a.cols; k += DEEP)
    for (int top = 0; top < c.rows; top += strips * TALL) {
      const int deep = rd_min(DEEP, a.cols - k), end = rd_min(c.rows, top + strips * TALL);
      four *strip = room;
      for (int i = top; i < end; i += TALL, strip += 2L * deep)
        copy_strip(rd_rows(rd_columns(a, k, deep), i, rd_min(TALL, end - i)), strip);
      for (int j = 0; j < c.cols; j += BROAD) {
        const int broad = rd_min(BROAD, c.cols - j);
        strip = room;
        for (int i = top; i < end; i += TALL, strip += 2L * deep)
          add_tile(rd_rows(rd_columns(c, j, broad), i, rd_min(TALL, end - i)), scale, strip,
                   rd_rows(rd_columns(b, j, broad), k, deep));
      }
    }
}
WIDE __attribute__((noinline))
void add_product(rd_matrix c, cplx scale, rd_matrix a, rd_matrix b) {
  enum { STRIPS = 8 };
  four small[2 * DEEP];
  const int deep = rd_max(1, rd_min(DEEP, a.cols)), fit = DEEP / deep;
  const int wanted = rd_min(STRIPS, rd_blocks(c.rows, TALL));
  const size_t bytes = sizeof(four) * (size_t)(2 * deep * wanted);
  four *const large = wanted > fit ? aligned_alloc(sizeof(four), bytes) : NULL;
  add_tiles(c, scale, a, b, large ? large : small, large ? wanted : fit);
  free(large);
}
enum { SMALL = 8 };
static int half_of(int n) { return TALL * ((n + TALL) / (2 * TALL)); }   /* whole tiles */
WIDE inline __attribute__((always_inline))
void solve_small(rd_matrix t, bool upper, rd_matrix b) {
  const int n = t.rows;
  cplx inverse[SMALL] = {0};
  four off[SMALL][2] = {0};   /* minus the entries that are off the diagonal */
  for (int k = 0; k < n; k++) {
    inverse[k] = upper ? 1 / rd_column(t, k)[k] : 1;
    for (int i = 0; i < 2; i++) {
      const __mmask8 rows = upper ? mask_of(k - 4 * i)
                                  : mask_of(n - 4 * i) & (__mmask8)~mask_of(k + 1 - 4 * i);
      off[k][i] = times(_mm512_maskz_loadu_pd(rows, rd_column(t, k) + 4L * i), -inverse[k]);
    }
  }
  for (int j = 0; j < b.cols; j++) {
    cplx *const column = rd_column(b, j);
    four x[] = {_mm512_maskz_loadu_pd(mask_of(n), column),
                _mm512_maskz_loadu_pd(mask_of(n - 4), column + 4)};
    UNROLL for (int step = 0; step < SMALL - 1; step++) {
      const int k = upper ? SMALL - 1 - step : step;
      const four re = _mm512_permutexvar_pd(_mm512_set1_epi64(k % 4 * 2L), x[k / 4]);
      const four im = _mm512_permutexvar_pd(_mm512_set1_epi64(k % 4 * 2L + 1), x[k / 4]);
      UNROLL for (int i = 0; i < 2; i++) x[i] += product_of(off[k][i], re, im);
    }
    UNROLL for (int i = 0; i < 2; i++) {
      const four by = _mm512_loadu_pd(inverse + 4L * i);
      if (upper) x[i] = product_of(x[i], _mm512_movedup_pd(by), _mm512_permute_pd(by, 0xff));
      _mm512_mask_storeu_pd(column + 4L * i, mask_of(n - 4 * i), x[i]);
    }
  }
}

WIDE void solve_triangle(rd_matrix t, bool upper, rd_matrix b) {
  const int n = t.rows;
  if (n > SMALL) {
    const int start[] = {0, half_of(n)}, size[] = {start[1], n - start[1]};
    const int p = upper, q = !upper;   /* the half that is solved first, and the other */
    const rd_matrix one = rd_rows(b, start[p], size[p]);
    const rd_matrix other = rd_rows(b, start[q], size[q]);
    const rd_matrix of_one = rd_columns(t, start[p], size[p]);
    solve_triangle(rd_rows(of_one, start[p], size[p]), upper, one);
    add_product(other, -1, rd_rows(of_one, start[q], size[q]), one);
    const rd_matrix of_other = rd_columns(t, start[q], size[q]);
    solve_triangle(rd_rows(of_other, start[q], size[q]), upper, other);
    return;
  }
  if (upper) solve_small(t, true, b);   /* so that each is compiled for itself */
  else solve_small(t, false, b);
}
static void exchange_rows(rd_matrix a, int first, int last, const int *pivot) {
  for (int k = first; k < last; k++)
    for (int j = 0; pivot[k] != k + 1 && j < a.cols; j++) {
      cplx *const column = rd_column(a, j);
      const cplx kept = column[k];
      column[k] = column[pivot[k] - 1];
      column[pivot[k] - 1] = kept;
    }
}
WIDE void factor_few(rd_matrix a, int first, int last, int *pivot) {
  for (int k = first; k < last; k++) {
    cplx *const column = rd_column(a, k);
    double largest = 0;
    pivot[k] = k + 1;
    for (int i = k; i < a.rows; i++)
      if (rd_abs1(column[i]) > largest) {
        largest = rd_abs1(column[i]);
        pivot[k] = i + 1;
      }
    exchange_rows(rd_columns(a, first, last - first), k, k + 1, pivot);
    const cplx inverse = largest > 0 ? 1 / column[k] : 0;
    for (int i = k + 1; i < a.rows; i += 4) {
      const __mmask8 there = mask_of(a.rows - i);
      _mm512_mask_storeu_pd(column + i, there,
                            times(_mm512_maskz_loadu_pd(there, column + i), inverse));
    }
    for (int j = k + 1; j < last; j++)
      add_column(rd_column(a, j) + k + 1, a.rows - k - 1, -rd_column(a, j)[k],
                 column + k + 1);
  }
}

WIDE void factor(rd_matrix a, int first, int last, int *pivot) {
  const int n = last - first, middle = first + half_of(n), below = a.rows - middle;
  if (n <= SMALL) {
    factor_few(a, first, last, pivot);
    return;
  }
  const rd_matrix left = rd_columns(a, first, middle - first);
  const rd_matrix right = rd_columns(a, middle, last - middle);
  const rd_matrix upper = rd_rows(right, first, left.cols);
  factor(a, first, middle, pivot);
  exchange_rows(right, first, middle, pivot);
  solve_triangle(rd_rows(left, first, left.cols), false, upper);
  add_product(rd_rows(right, middle, below), -1, rd_rows(left, middle, below), upper);
  factor(a, middle, last, pivot);
  exchange_rows(left, middle, last, pivot);
}
WIDE void solve(rd_matrix factors, const int *pivot, rd_matrix b) {
  exchange_rows(b, 0, b.rows, pivot);
  solve_triangle(factors, false, b);
  solve_triangle(factors, true, b);
}
#else
#define IF_WIDE(order, call) false
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif

bool rd_wide_add(rd_matrix c, cplx scale, rd_matrix a) {
  return !a.transposed && IF_WIDE(0, add(c, scale, a));
}
bool rd_wide_add_product(rd_matrix c, cplx scale, rd_matrix a, rd_matrix b) {
  return IF_WIDE(rd_min(a.cols, rd_min(c.rows, c.cols)), add_product(c, scale, a, b));
}
bool rd_wide_factor(rd_matrix a, int *pivot) {
  return a.rows >= 20 && IF_WIDE(a.rows, factor(a, 0, a.cols, pivot));
}
bool rd_wide_solve(rd_matrix factors, const int *pivot, rd_matrix b) {
  return IF_WIDE(b.rows, solve(factors, pivot, b));
}
