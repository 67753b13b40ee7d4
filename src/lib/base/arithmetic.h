/* Tangled from noweb/engine/base/arithmetic.nw: edit there. */
/* Complex numbers, which also serve as points of the plane, and other small arithmetic.
   It brings in the parts of the C library that nearly every module uses. */
#pragma once
#include "raindrop.h"
#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef double complex cplx;
#ifndef CMPLX
#define CMPLX(x, y) __builtin_complex((double)(x), (double)(y))
#endif
#undef I
#define I CMPLX(0, 1)

#define PI 3.14159265358979323846
#define PI_TAIL 1.2246467991473532e-16   /* what the double PI lacks of pi */
#define EULER 0.57721566490153286061     /* Euler's constant */

/* The smaller and the larger of two integers. */
static inline int rd_min(int a, int b) { return a < b ? a : b; }
static inline int rd_max(int a, int b) { return a > b ? a : b; }

/* a / b rounded down, for positive b. */
static inline int rd_floor_divide(int a, int b) { return a % b < 0 ? a / b - 1 : a / b; }

/* How many blocks of the given size it takes to hold `count` things. */
static inline int rd_blocks(int count, int size) { return (count + size - 1) / size; }

/* The sign that goes with one of a pair: +1 for index 0, and -1 for the other. */
static inline double rd_sign(int index) { return index ? -1 : 1; }

/* The dot product of two vectors. */
static inline double rd_dot(cplx a, cplx b) {
  return creal(a) * creal(b) + cimag(a) * cimag(b);
}

/* Their cross product, which is positive if b points to the left of a. */
static inline double rd_cross(cplx a, cplx b) {
  return creal(a) * cimag(b) - cimag(a) * creal(b);
}

/* The square of |z|. */
static inline double rd_abs2(cplx z) { return rd_dot(z, z); }

/* |Re z| + |Im z|, which is from 1 to sqrt(2) times |z|. */
static inline double rd_abs1(cplx z) { return fabs(creal(z)) + fabs(cimag(z)); }

/* The vector of length 1 along z. */
static inline cplx rd_unit(cplx z) { return z / cabs(z); }

/* Is neither part infinite or NaN? */
static inline bool rd_finite(cplx z) { return isfinite(creal(z)) && isfinite(cimag(z)); }

/* 1 / z, for z whose square neither overflows nor underflows. */
static inline cplx rd_reciprocal(cplx z) { return conj(z) * (1 / rd_abs2(z)); }

/* The principal square root of such a z, or of zero. */
static inline cplx rd_sqrt(cplx z) {
  const double big = sqrt((sqrt(rd_abs2(z)) + fabs(creal(z))) / 2);
  const double small = big > 0 ? cimag(z) / (2 * big) : 0;
  if (creal(z) >= 0) return CMPLX(big, small);
  return CMPLX(fabs(small), copysign(big, cimag(z)));
}

/* x - multiple * pi, to full precision even when the two nearly cancel. */
static inline double rd_minus_pi(double x, double multiple) {
  return fma(-multiple, PI, x) - multiple * PI_TAIL;
}

/* The angle in [-pi, pi] that differs from x by whole turns. */
static inline double rd_wrap(double x) { return rd_minus_pi(x, 2 * rint(x / (2 * PI))); }

/* Marks a static function that is compiled once for each width of vector. */
#if !defined(__x86_64__) || !defined(__GLIBC__) || defined(__SANITIZE_THREAD__)
#define VECTORISED static
#elif defined(RD_NO_AVX512)   /* to time the narrower code on a wider processor */
#define VECTORISED __attribute__((target("avx2,fma"))) static
#elif defined(__clang__)
#define VECTORISED __attribute__((target_clones("avx512f", "avx2", "default"))) static
#else
#define VECTORISED \
  __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"))) static
#endif

/* Marks a static function that is always compiled into its caller. */
#define INLINE static inline __attribute__((always_inline))
