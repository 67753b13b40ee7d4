/* Tangled from noweb/engine/base/elementary.nw: edit there. */
/* The logarithm and the real and complex exponentials, written without calls or branches
   so that a loop over them can be vectorised. They do not check their arguments. */
#pragma once
#include "base/arithmetic.h"

/* A double, and the bits that represent it. */
typedef union { double real; uint64_t bits; } rd_double_bits;

/* A complex number as two doubles, which vectorise better. It may overlay a cplx. */
typedef struct __attribute__((may_alias)) { double re, im; } rd_pair;

#define EXPONENT_UNIT 0x0010000000000000   /* the lowest bit of a double's exponent */
#define EXPONENT_BIAS 1023                 /* what is added to the exponent to store it */
#define ROUNDER 0x1.8p52                   /* a sum with this is a whole number */

/* Asks for the next loop, of at most 20 turns, to be written out in full. */
#define UNROLL _Pragma("GCC unroll 20")

/* A loop of independent turns, whose count is a multiple of the widest vector. */
enum { LANES = 8 };
/* NOLINTBEGIN(bugprone-macro-parentheses): i is a name that the loop declares */
#define EACH_LANE(i, count)                                  \
  for (long first_ = 0; first_ < (count); first_ += LANES)   \
    INDEPENDENT for (long lane = 0, i = first_; lane < LANES; lane++, i++)
/* NOLINTEND(bugprone-macro-parentheses) */
#ifdef __clang__
#define INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#else
#define INDEPENDENT _Pragma("GCC ivdep")
#endif

/* The sum of c[n * stride] x^n, over at least two terms. */
INLINE double rd_polynomial(const double *c, long stride, int terms, double x) {
  double sum[2] = {c[(terms - 1) * stride], c[(terms - 2) * stride]};
  UNROLL for (int n = terms - 3; n >= 0; n--)
    sum[(terms - 1 - n) % 2] = sum[(terms - 1 - n) % 2] * (x * x) + c[n * stride];
  return sum[(terms - 1) % 2] + x * sum[terms % 2];
}

/* log(y), for positive y. */
INLINE double rd_fast_log(double y) {
  static const double over_odd[] = {1,        1 / 3.0,  1 / 5.0,  1 / 7.0,  1 / 9.0,
                                    1 / 11.0, 1 / 13.0, 1 / 15.0, 1 / 17.0, 1 / 19.0};
  const uint64_t carry = 0x00095f6200000000;   /* from the bits of sqrt(2) to those of 2 */
  const double log_2 = 0.69314718055994531;
  const rd_double_bits given = {.real = y}, rounder = {.real = ROUNDER};
  const uint64_t biased = (given.bits + carry) / EXPONENT_UNIT;
  const rd_double_bits m = {.bits = given.bits - (biased - EXPONENT_BIAS) * EXPONENT_UNIT};
  const rd_double_bits shifted = {.bits = rounder.bits + biased};
  const double exponent = (shifted.real - ROUNDER) - EXPONENT_BIAS;

  const double s = (m.real - 1) / (m.real + 1);
  return 2 * s * rd_polynomial(over_odd, 1, 10, s * s) + exponent * log_2;
}

static const double OVER_FACTORIAL[] = {
    1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0,
    1 / 362880.0, 1 / 3628800.0, 1 / 39916800.0, 1 / 479001600.0, 1 / 6227020800.0,
    1 / 87178291200.0, 1 / 1307674368000.0, 1 / 20922789888000.0, 1 / 355687428096000.0,
    1 / 6402373705728000.0, 1 / 121645100408832000.0, 1 / 2432902008176640000.0,
    1 / 51090942171709440000.0};

/* exp(x), for x up to 709. Results near the least double are flushed to zero. */
INLINE double rd_fast_exp(double x) {
  enum { DEGREE = 13, LOWEST_POWER = -1000 };
  const double over_log_2 = 1.4426950408889634;
  const double log_2_head = 0.693147180369123816490;
  const double log_2_tail = 1.90821492927058770002e-10;
  const rd_double_bits shifted = {.real = x * over_log_2 + ROUNDER};
  const double k = shifted.real - ROUNDER;
  const rd_double_bits two_to_k = {.bits = (shifted.bits + EXPONENT_BIAS) * EXPONENT_UNIT};

  const double y = (x - k * log_2_head) - k * log_2_tail;
  const double sum = rd_polynomial(OVER_FACTORIAL, 1, DEGREE + 1, y);
  return k > LOWEST_POWER ? sum * two_to_k.real : 0;
}

/* Sets re + i im to size times exp(ix). */
INLINE void rd_fast_polar(double size, double x, double *re, double *im) {
  enum { TERMS = 11 };
  const double pi_head = 0x1.921fb5p1, pi_tail = 3.178650954705639e-8;
  const double turns = (x * (0.5 / PI) + ROUNDER) - ROUNDER;
  const double half = (x / 2 - turns * pi_head) - turns * pi_tail;
  const double c = rd_polynomial(OVER_FACTORIAL, 2, TERMS, -half * half);
  const double s = rd_polynomial(OVER_FACTORIAL + 1, 2, TERMS, -half * half) * half;
  *re = size * (c - s) * (c + s);
  *im = size * 2 * s * c;
}
