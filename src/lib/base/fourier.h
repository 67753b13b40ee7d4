/* Tangled from noweb/engine/base/sums.nw: edit there. */
/* Fourier series at any points, by an FFT and interpolation on equally spaced points. */
#pragma once
#include "base/expansion.h"

/* As rd_sum_expansion. */
void rd_fourier_sums(rd_work *w, rd_expansion e, int count, const double *x, double *sum);
