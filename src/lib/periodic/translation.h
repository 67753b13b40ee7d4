/* Tangled from noweb/engine/periodic/system.nw: edit there. */
/* The matrix that takes the multipole coefficients of a cell to the local expansion that
   all its far images make, at one Bloch wavenumber. */
#pragma once
#include "periodic/lattice.h"

enum { GRAZING_ORDERS = 2 };   /* exp(-i omega x1), and exp(i omega x1) */

/* Its regular part, for the terms from -P to P. After that comes one more column for each
   grazing order, which holds that order's local expansion, or zeros if it is damped. */
rd_matrix rd_translation(rd_work *w, const rd_lattice *t, const rd_bloch *b);
