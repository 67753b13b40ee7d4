/* Tangled from noweb/engine/base/interpolant.nw: edit there. */
/* Adaptive interpolation, which keeps every sample that is accurate enough. */
#pragma once
#include "base/element.h"

typedef struct {
  int columns;
  const double *scale;
  double budget;     /* for the errors of all the elements together */
  double allowed;    /* the part of that which each has at present */
  double finest;     /* no sample can have a smaller error than this */
  double relative;   /* roughly, the error that is allowed as a share of the function */
  double shortest;   /* an element that is shorter than this is not split */
  rd_element *first;
  int samples;       /* that have been taken, checks included */
} rd_interpolant;

/* Cuts the range from `low` to `high` into so many equal elements. */
void rd_add_elements(rd_work *w, rd_interpolant *f, const rd_function *function, double low,
                     double high, int count, double front);
/* Takes samples until every element is good enough, and then fills their tables. */
void rd_refine_interpolant(rd_work *w, rd_interpolant *f);
