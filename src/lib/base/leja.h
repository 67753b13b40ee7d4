/* Tangled from noweb/engine/base/leja.nw: edit there. */
/* Interpolation on an interval, at nodes that are added one by one. */
#pragma once
#include "base/arithmetic.h"

enum { AXIS_NODES = 32, MOST_POINTS = 48 };
typedef struct {
  double low, high;
  double delay;       /* the interpolant is a polynomial times exp(i delay x) */
  int count;
  double node[AXIS_NODES], barycentric[AXIS_NODES];
} rd_axis;

void rd_add_node(rd_axis *a, double x);
/* The x at which |pi(x)| is largest, after it is multiplied by weight(job, x). */
double rd_leja_point(const rd_axis *a, double (*weight)(const void *job, double x),
                     const void *job);
/* Adds to moment[i] the sum of factor[n] times basis function i at x[n], for n below
   `points`, which is at most MOST_POINTS. */
void rd_add_basis(const rd_axis *a, int points, const double *x, const cplx *factor,
                  cplx *moment);
