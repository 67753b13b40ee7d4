/* Tangled from noweb/engine/base/patches.nw: edit there. */
/* Adaptive interpolation of a vector function of x and y, on the part of a rectangle that
   is wanted. */
#pragma once
#include "base/gauss.h"

typedef struct { double low[2], high[2]; } rd_rectangle;   /* index 0 is x, and 1 is y */
typedef struct {
  rd_rectangle at;
  int terms[2], width;
  cplx *coefficient;   /* at [(y_degree * terms[0] + x_degree) * width + entry] */
} rd_patch;

typedef struct rd_patchwork rd_patchwork;
struct rd_patchwork {
  void *job;
  int terms[2];      /* 1 in y if the function does not depend on it */
  int width;         /* entries of the function */
  bool triangular;   /* is it wanted only where y >= x? */
  /* The function, which may run in any thread. `value` starts as zeros. */
  void (*sample)(rd_work *w, const void *job, double x, double y, cplx *value);
  double (*allowance)(const void *job, rd_rectangle r);
  void (*accept)(rd_work *w, void *job, const rd_patch *patch);
};

void rd_cover(rd_work *w, const rd_patchwork *a, rd_rectangle r);

/* Adds weight times each Legendre polynomial of the patch, at x, to `moment`. */
void rd_add_moments(const rd_patch *c, double x, cplx weight, cplx *moment);
/* For each of `count` values of y, with its own moments, adds the integral of each entry to
   sum[entry * stride + row]. */
void rd_add_integrals(rd_work *w, const rd_patch *c, int count, const double *y,
                      const cplx *moment, cplx *sum, long stride);
