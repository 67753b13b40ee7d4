/* Tangled from noweb/engine/base/sums.nw: edit there. */
/* Coefficients at equally spaced complex frequencies. */
#pragma once
#include "base/workspace.h"

typedef struct {
  cplx first;          /* the first frequency, with neither part negative */
  double spacing;      /* from each to the next */
  int terms, columns;
  cplx *coefficient;   /* at [column * terms + term] */
} rd_expansion;
