/* Tangled from noweb/engine/base/leja.nw, noweb/engine/base/interpolant.nw: edit there. */
/* Adaptive interpolation of a costly function, which keeps every sample that it can. */
#pragma once
#include "base/arithmetic.h"
#include "base/workspace.h"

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

typedef struct {
  const void *job;
  /* Adds the function to `value`, with an error of about eps. It may run in any thread. */
  void (*sample)(rd_work *w, const void *job, double x, double eps, cplx *value);
  double (*weight)(const void *job, double x);
  const double *lag;   /* for each column; or NULL */
  bool derived;        /* if so it is exact, but each value is followed by its own errors */
} rd_function;

enum { CHECKED_NODE = 2 };
typedef struct rd_element {
  struct rd_element *next;
  const rd_function *function;
  rd_axis axis;
  double front;               /* the least delay; negative if there is no oscillation */
  int columns;
  cplx *sample[AXIS_NODES];   /* NULL until it is taken */
  double accuracy;            /* that was asked of each sample, times its weight */
  int checked;                /* the node of the check */
  cplx *check;                /* NULL until it is taken */
  double excess;              /* the estimated error, over what is allowed */
  cplx *table;                /* for each node, its sample and then that one's error */
} rd_element;

/* The function's weight at a node, times the length of the element. */
double rd_node_weight(const rd_element *e, int node);
/* Each sets one value for each column: a node's surplus, and the error of the check. */
void rd_surplus(const rd_element *e, int node, cplx *surplus);
void rd_check_difference(const rd_element *e, cplx *difference);
/* Halves the element. It keeps the lower half, and its new successor is the upper. */
void rd_split_element(rd_work *w, rd_element *e);
void rd_fill_table(rd_work *w, rd_element *e);
/* Multiplies each column by exp(i lag x). */
void rd_apply_lags(rd_work *w, const rd_function *f, int columns, double x, cplx *value);
/* Each row has AXIS_NODES moments. Adds that combination of the samples of column c to
   sum[c * stride + row], and of their errors to the same for c + columns. If there are
   lags, each row must be the value at x[row]. */
void rd_add_combinations(rd_work *w, const rd_element *e, int rows, const double *x,
                         cplx *moment, cplx *sum, int stride);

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
