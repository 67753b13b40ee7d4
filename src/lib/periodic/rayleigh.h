/* Tangled from noweb/engine/periodic/rayleigh.nw: edit there. */
/* Between the surface and the air above the matching height, by Rayleigh expansions.
   Lengths are in periods, and `top` is the height of the highest corner. */
#pragma once
#include "periodic/system.h"

/* The boundary data of the descending wave exp(i kappa x1 + i k (top - x2)). */
rd_matrix rd_data_of_order(rd_work *w, const rd_cell *c, cplx kappa, cplx k);

/* Adds to the column f the data of a row of sources, one of which is at x. They must be
   above the matching height, and b must not be a Wood anomaly. */
void rd_add_data_from_above(rd_work *w, const rd_cell *c, const rd_bloch *b, cplx x,
                            cplx strength, rd_matrix f);

/* The solution for all the plan's sources, with a column for each right-hand side. */
rd_matrix rd_solve_for_sources(rd_work *w, const rd_system *s);

/* The coefficients of exp(i kappa_n x1 + i k_n (x2 - top)) in the field of the density:
   a row for each of the first `count` orders. Not for a Wood anomaly. */
rd_matrix rd_rayleigh_coefficients(rd_work *w, const rd_system *s, rd_matrix solution,
                                   int count);
