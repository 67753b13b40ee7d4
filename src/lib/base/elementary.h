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

/* log(y), for positive y. */
INLINE double rd_fast_log(double y) {
  enum { DEGREE = 19 };
  const uint64_t carry = 0x00095f6200000000;   /* from the bits of sqrt(2) to those of 2 */
  const double log_2 = 0.69314718055994531;
  const rd_double_bits given = {.real = y}, rounder = {.real = ROUNDER};
  const uint64_t biased = (given.bits + carry) / EXPONENT_UNIT;
  const rd_double_bits m = {.bits = given.bits - (biased - EXPONENT_BIAS) * EXPONENT_UNIT};
  const rd_double_bits shifted = {.bits = rounder.bits + biased};
  const double exponent = (shifted.real - ROUNDER) - EXPONENT_BIAS;

  const double s = (m.real - 1) / (m.real + 1);
  double sum = 0;
  UNROLL for (int n = DEGREE; n > 0; n -= 2) sum = sum * (s * s) + 2.0 / n;
  return s * sum + exponent * log_2;
}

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
  double sum = 1;
  UNROLL for (int n = DEGREE; n > 0; n--) sum = 1 + sum * (y * (1.0 / n));
  return k > LOWEST_POWER ? sum * two_to_k.real : 0;
}

/* exp(iz), where z = x + iy. */
INLINE rd_pair rd_fast_phase(double x, double y) {
  enum { DEGREE = 20 };
  const double pi_head = 0x1.921fb5p1, pi_tail = 3.178650954705639e-8;
  const double turns = (x * (0.5 / PI) + ROUNDER) - ROUNDER;
  const double half = (x / 2 - turns * pi_head) - turns * pi_tail;
  const double square = half * half;
  const double size = rd_fast_exp(-y);
  double c = 1, s = 1;
  UNROLL for (int n = DEGREE; n > 0; n -= 2) {
    c = 1 - c * (square * (1.0 / (n * (n - 1))));
    s = 1 - s * (square * (1.0 / (n * (n + 1))));
  }
  s *= half;
  return (rd_pair){.re = size * (c - s) * (c + s), .im = size * 2 * s * c};
}
