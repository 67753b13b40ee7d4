/* Tangled from noweb/engine/periodic/bloch.nw: edit there. */
/* A Bloch wave of period 1, and the orders of its Rayleigh expansion. */
#pragma once
#include "base/arithmetic.h"

/* The square root whose cut runs down the imaginary axis. */
cplx rd_causal_sqrt(cplx beta);

typedef struct {
  cplx omega;     /* the frequency, with neither part negative */
  cplx kappa;     /* the Bloch wavenumber, with its real part from -pi to pi */
  cplx root[2];   /* roots of the detunings, omega + kappa and omega - kappa (mod 2 pi) */
} rd_bloch;

/* Moves kappa into the Brillouin zone, and finds the roots by subtraction. */
rd_bloch rd_bloch_at(cplx omega, cplx kappa);

/* The plane wave exp(i (kappa x1 + k x2)). */
typedef struct {
  int n;        /* its number */
  cplx kappa;   /* the Bloch wavenumber plus 2 pi n */
  cplx k;       /* real if the order propagates, and imaginary if it is evanescent */
} rd_order;

/* Orders are counted from 0 by growing |kappa|. This gives the n of each ordinal. */
static inline int rd_order_number(int ordinal, bool negative_kappa) {
  const int n = ordinal % 2 ? -(ordinal + 1) / 2 : ordinal / 2;
  return negative_kappa ? -n : n;
}

/* The order of this ordinal. */
rd_order rd_order_at(const rd_bloch *b, int ordinal);
/* How many orders are needed for an accuracy eps, at this height above all sources. */
int rd_order_count(cplx omega, double height, double eps);
