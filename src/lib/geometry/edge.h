/* Tangled from noweb/engine/geometry/edge.nw: edit there. */
/* What lies between two corners of a surface: its shape, and what it is lined with. */
#pragma once
#include "geometry/curve.h"

/* A porous layer if it has a thickness, or else a constant admittance. */
typedef struct {
  cplx admittance;    /* relative to that of air */
  double thickness;   /* in periods */
  double fluidity;   /* hertz over the flow resistivity, when omega times the period is 1 */
} rd_lining;

typedef struct {
  const rd_curve *curve;   /* NULL if it is straight */
  double start;            /* the curve's parameter where the edge begins */
  double length;           /* the range of that parameter; or if straight, the length */
  rd_lining lining;
} rd_side;

static inline bool rd_is_hard(rd_lining l) { return l.admittance == 0 && l.thickness == 0; }

static inline bool rd_same_lining(rd_lining a, rd_lining b) {
  return a.admittance == b.admittance && a.thickness == b.thickness &&
         a.fluidity == b.fluidity;
}
