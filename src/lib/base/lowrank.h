/* Tangled from noweb/engine/base/lowrank.nw: edit there. */
/* Low-rank compression: the interpolative decomposition. */
#pragma once
#include "base/matrix.h"

/* Finds a few rows of A from which all follow, A = U A[chosen, :], with errors of about
   `eps` in each entry, or of A's own noise if that is more. Returns U, whose number of
   columns is the rank. `chosen` needs room for the smaller dimension of A. */
rd_matrix rd_interpolative(rd_work *w, rd_matrix whole, double eps, int *chosen);

/* Random entries, the same in every run. Those of row i are at most size[i], or 1 if `size`
   is NULL. */
rd_matrix rd_random_matrix(rd_work *w, int rows, const double *size, int cols, int seed);
/* Adds random combinations of the columns of scale A, which may be transposed, to the
   columns of `samples`. There should be well more of those than the rank. */
void rd_add_sketch(rd_work *w, rd_matrix samples, double scale, rd_matrix a, int seed);
