/* Tangled from noweb/engine/base/hankel.nw: edit there. */
/* The Hankel functions H0 and H1 of the first kind, one value at a time and to full
   precision. The argument is not zero, and its real and imaginary parts not negative. */
#pragma once
#include "base/arithmetic.h"

/* Sets h[n] to Hn(z). */
void rd_hankel(cplx z, cplx h[2]);

/* Sets h[n] to the envelope exp(-iz) Hn(z), for |z| of at least 2. */
void rd_hankel_envelope(cplx z, cplx h[2]);

/* The field (i/4) H0(omega r) at a distance r from a unit source in free air. */
cplx rd_phi(cplx omega, double r);

/* What is left of it as r tends to 0, without the terms that omega does not affect. */
static inline cplx rd_phi_finite(cplx omega) { return I / 4 - clog(omega) / (2 * PI); }
