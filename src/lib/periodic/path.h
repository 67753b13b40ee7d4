/* Tangled from noweb/engine/periodic/path.nw: edit there. */
/* A change of variable, from kappa to tau, that removes the square roots of the Wood
   anomalies. It covers each half of the Brillouin zone: 0 for kappa > 0, and 1 for
   kappa < 0. */
#pragma once
#include "periodic/bloch.h"

typedef struct {
  cplx omega;
  bool odd;         /* is the nearest multiple of pi odd? */
  double side;      /* 1 if omega is above that multiple, and -1 if below */
  cplx b;           /* its distance from it */
  cplx stretch;     /* the factor of sinh^2 */
  double last;      /* tau runs from -pi/2 to this */
  cplx miss;        /* from the frequency that b stands for, to omega; usually 0 */
} rd_path;
/* The path through the branch points, and one that keeps to the real axis instead. */
rd_path rd_path_for(cplx omega);
rd_path rd_real_path_for(cplx omega);

/* A range tau = mid + half x, for x from -1 to 1, on one side of tau = 0. */
typedef struct { double mid, half; } rd_range;

/* delta at x, with its derivative in x unless `slope` is NULL; and the inverse. */
cplx rd_delta(const rd_path *p, rd_range r, cplx x, cplx *slope);
cplx rd_x_of_delta(const rd_path *p, rd_range r, cplx delta);
/* The way that kappa moves as delta grows, 1 or -1; and the Bloch wave at delta. */
int rd_heading(const rd_path *p, int half);
rd_bloch rd_bloch_on(const rd_path *p, cplx delta, int half);
