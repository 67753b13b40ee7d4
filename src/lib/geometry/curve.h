/* Tangled from noweb/engine/geometry/edge.nw: edit there. */
/* A smooth plane curve z(s), as a piecewise polynomial. */
#pragma once
#include "base/arithmetic.h"

enum { CURVE_TERMS = 12 };
typedef struct {
  double knot;           /* the s at which the span starts; the first is 0 */
  cplx c[CURVE_TERMS];   /* z, by powers of s - knot */
} rd_span;

typedef struct {
  int spans;
  rd_span *span;   /* one more follows the last, and holds only the end's knot and c[0] */
  bool closed;     /* does it repeat, without end? */
  double slack;    /* how far it may be from the curve that the user had in mind */
} rd_curve;

/* The span that holds s, and where span j starts. On a closed curve j is any integer. */
int rd_span_at(const rd_curve *c, double s);
double rd_knot(const rd_curve *c, int j);

/* z(s + step) - z(s), with a small relative error however short the step. */
cplx rd_chord(const rd_curve *c, double s, double step);
/* dz/ds; and the curvature, which is positive where the curve turns left. */
cplx rd_velocity(const rd_curve *c, double s);
double rd_curvature(const rd_curve *c, double s);
