/* Tangled from noweb/engine/base/hankel.nw, noweb/engine/base/kernel.nw: edit there. */
/* Hankel functions, and the free-air kernel at many points at once. */
#pragma once
#include "base/arithmetic.h"
#include "base/workspace.h"

/* Sets h[n] to Hn(z). */
void rd_hankel(cplx z, cplx h[2]);

/* Sets h[n] to the envelope exp(-iz) Hn(z), for |z| of at least 2. */
void rd_hankel_envelope(cplx z, cplx h[2]);

/* The field (i/4) H0(omega r) at a distance r from a unit source in free air. */
cplx rd_phi(cplx omega, double r);

/* What is left of it as r tends to 0, without the terms that omega does not affect. */
static inline cplx rd_phi_finite(cplx omega) { return I / 4 - clog(omega) / (2 * PI); }

enum { KERNEL_TERMS = 18 };   /* what the far form needs for full precision */

/* A function of r. Out to a radius r0 it is A(y) log y + B(y) + C / r^2, with
   y = (r / r0)^2. Beyond, it is exp(i omega r) F(y) times a power of y = r0 / r. */
typedef struct {
  double pole;                      /* C */
  cplx logarithmic[KERNEL_TERMS];   /* A, by powers of y */
  cplx regular[KERNEL_TERMS];       /* B, by powers of y */
  cplx envelope[KERNEL_TERMS];      /* F, by powers of 2y - 1 */
} rd_radial;

/* All that is prepared for one frequency. */
typedef struct {
  cplx omega;             /* the frequency */
  double r0_squared;      /* where the two forms meet */
  rd_radial value;        /* Phi(r) */
  rd_radial derivative;   /* Phi'(r) / r */
} rd_kernel;

/* Stands for value * u + (the derivative of u along direction), at some point. */
typedef struct {
  cplx value;
  cplx direction;   /* a vector of any length */
} rd_functional;
#define RD_VALUE ((rd_functional){.value = 1})

/* Prepares for distances up to `farthest`, which may be INFINITY. */
const rd_kernel *rd_kernel_new(rd_work *w, cplx omega, double farthest);

/* Replaces each vector x - y by its weight times the functional, at x, of Phi(. - y).
   Where x = y the result is finite but has no meaning. */
void rd_functional_weights(const rd_kernel *k, rd_functional l, int count,
                           const double *weight, cplx *vector);

/* Replaces each z[j] by exp(i z[j]). */
void rd_phases(int count, cplx *z);
