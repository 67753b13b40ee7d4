/* Tangled from noweb/engine/base/sums.nw: edit there. */
/* Sums of exponentials at equally spaced frequencies. */
#pragma once
#include "base/workspace.h"

typedef struct {
  cplx first;          /* the first frequency, with neither part negative */
  double spacing;      /* from each to the next */
  int terms, columns;
  cplx *coefficient;   /* at [column * terms + term] */
} rd_expansion;

/* sum[i * columns + column] is the real part of that column's sum at x[i]. */
void rd_sum_expansion(rd_work *w, rd_expansion e, int count, const double *x, double *sum);

/* The convolution of two sequences: out[n] is the sum over k of a[k] b[n - k]. It sets the
   first a_count + b_count - 1. `out` may be `a` itself, if that has room. */
void rd_convolution(rd_work *w, long a_count, const double *a, int b_count, const double *b,
                    double *out);
/* As rd_sum_expansion. */
void rd_fourier_sums(rd_work *w, rd_expansion e, int count, const double *x, double *sum);
