/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* Gauss-Legendre rules and Legendre polynomials, as plain arrays. */
#pragma once
#include "base/workspace.h"

enum { MOST_RULE_NODES = 48 };
typedef struct { int count; double x[MOST_RULE_NODES], weight[MOST_RULE_NODES]; } rd_rule;

/* The rule on [-1, 1] with this many nodes. */
rd_rule rd_rule_of(rd_work *w, int count);
/* The polynomials of degree 0 to count - 1, at x. */
void rd_legendre(int count, double x, double *value);
/* What a value of 1 at node j adds to each coefficient of the Legendre series. */
void rd_series_shares(const rd_rule *rule, int j, double *share);
