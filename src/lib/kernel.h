#pragma once
#include "work.h"

enum { KERNEL_TERMS = 18 };
typedef struct {
  cplx omega;
  double split;   /* r0 squared */
  struct rd_form {
    double pole;
    cplx logarithmic[KERNEL_TERMS], plain[KERNEL_TERMS], far[KERNEL_TERMS];
  } form[2];
} rd_kernel;
const rd_kernel *rd_kernel_new(rd_work *w, cplx omega, double farthest);
/* Phi(r), or with `slope` Phi'(r)/r, at each of `count` values of r squared. */
void rd_kernel_at(const rd_kernel *k, bool slope, int count, const double *r2,
                  cplx *value);
void rd_phases(int count, cplx *z);   /* replaces each z by exp(iz) */
