/* Tangled from noweb/engine/geometry/edge.nw: edit there. */
/* What lies between two corners of a surface: its shape, and what it is lined with. */
#pragma once
#include "geometry/curve.h"

typedef struct rd_lining rd_lining;

typedef struct {
  const rd_curve *curve;   /* NULL if it is straight */
  double start;            /* the curve's parameter where the edge begins */
  double length;           /* the range of that parameter; or if straight, the length */
  const rd_lining *lining;   /* NULL if it is hard; equal materials share one */
} rd_side;
