/* Tangled from noweb/engine/base/gauss.nw: edit there. */
/* Polynomials on [-1, 1], held as values at the nodes of a Gauss-Legendre rule or as
   series of Legendre polynomials. */
#pragma once
#include "base/workspace.h"

enum { MAX_NODES = 56 };   /* beyond this, callers split the interval instead */

/* A Gauss-Legendre rule. */
typedef struct {
  int count;                       /* of nodes */
  double x[MAX_NODES];             /* the nodes, in increasing order */
  double weight[MAX_NODES];        /* their weights for integration */
  double barycentric[MAX_NODES];   /* and for interpolation */
  cplx *to_series;                 /* a square matrix; see rd_series_shares */
} rd_gauss;

/* The rule with `count` nodes, at most MAX_NODES. */
const rd_gauss *rd_gauss_new(rd_work *w, int count);

/* Finds weights such that the interpolant at x is the sum of weights[j] f(node j). It is
   the polynomial if `scale` is NULL. Otherwise it is the ratio of the polynomials that
   interpolate scale f and scale, where scale[j] is given at each node. */
void rd_interpolate(const rd_gauss *g, const cplx *scale, cplx x, cplx *weights);

/* A Legendre series. */
typedef struct {
  int count;           /* of terms */
  cplx c[MAX_NODES];   /* c[n] multiplies the Legendre polynomial of degree n */
} rd_series;

/* Sets value[n] to the Legendre polynomial of degree n at x, for n below `count`. */
void rd_legendre(int count, double x, double *value);

/* What a value of 1 at node j adds to each coefficient of the series. */
static inline const cplx *rd_series_shares(const rd_gauss *g, int j) {
  return g->to_series + (long)j * g->count;
}

/* The series that takes the given value at each node. */
rd_series rd_series_fit(const rd_gauss *g, const cplx *value);

/* An error estimate: the size of the last two coefficients, once `skip` are dropped. */
double rd_series_tail(const rd_series *s, int skip);

/* Sets value[k] to the kth derivative at x, for k up to `derivatives`, at most 2. */
void rd_series_at(const rd_series *s, cplx x, int derivatives, cplx *value);

/* Finds the roots on and near [-1, 1], and returns their number, less than s->count. */
int rd_series_roots(const rd_series *s, cplx *root);

/* The index of a node near the middle, and clear of the roots of the function that has
   the given value at each node. The rule must have at least four nodes. */
int rd_split_node(const rd_gauss *g, const cplx *value);
