/* Tangled from noweb/engine/base/sums.nw: edit there. */
/* Sums of exp(-i omega x) at equally spaced complex frequencies, at any points. */
#pragma once
#include "base/expansion.h"

/* sum[i * columns + column] is the real part of that column's sum at x[i]. */
void rd_sum_expansion(rd_work *w, rd_expansion e, int count, const double *x, double *sum);
