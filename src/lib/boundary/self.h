/* Tangled from noweb/engine/boundary/quadrature.nw: edit there. */
/* Rules for a polynomial times a kernel that has a logarithm at one of its nodes. */
#pragma once
#include "base/gauss.h"

enum { MOST_SELF_POINTS = 4 * MAX_NODES };
typedef struct {
  int count;                          /* of points */
  double step[MOST_SELF_POINTS];      /* from the node to each, in t */
  double weight[MOST_SELF_POINTS];
  double *share;                      /* interpolates to them: a row of p for each */
} rd_self_rule;

/* One for each node of g. */
const rd_self_rule *rd_self_rules(rd_work *w, const rd_gauss *g);
