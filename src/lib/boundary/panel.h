/* Tangled from noweb/engine/boundary/panel.nw: edit there. */
/* One panel: a stretch of an edge, measured from a vertex. */
#pragma once
#include "geometry/outline.h"

enum { MAX_ORDER = 40 };   /* nodes on a panel; more would save nothing */
typedef struct {
  int vertex;           /* of the outline */
  const rd_arm *arm;    /* of that vertex */
  double sense;         /* 1 on the arm that leaves, and -1 on the one that arrives */
  double from, to;      /* how far its ends are from the vertex, in the edge's parameter */
  cplx middle, half;   /* of a curved one's chord: its centre, and the way to its far end */
} rd_panel;

/* The unit vector that leads away from the vertex. */
static inline cplx rd_panel_along(const rd_panel *s) { return s->sense * s->arm->tangent; }

/* The parameter, measured from the vertex, at t of the way along; t runs from -1 to 1. */
static inline double rd_panel_place(const rd_panel *s, double t) {
  return s->from + (s->to - s->from) / 2 * (1 + t);
}

/* The point at t, measured from the vertex. */
static inline cplx rd_panel_point(const rd_panel *s, double t) {
  const double place = rd_panel_place(s, t);
  if (!s->arm->curve) return place * rd_panel_along(s);
  return rd_chord(s->arm->curve, s->arm->parameter, s->sense * place);
}

/* The derivative of the edge there, in its own parameter and direction. */
static inline cplx rd_panel_velocity(const rd_panel *s, double t) {
  if (!s->arm->curve) return s->arm->tangent;
  return rd_velocity(s->arm->curve, s->arm->parameter + s->sense * rd_panel_place(s, t));
}

/* The unit normal, into the air; and the length for each unit of t. */
static inline cplx rd_panel_normal(const rd_panel *s, double t) {
  return I * (s->arm->curve ? rd_unit(rd_panel_velocity(s, t)) : s->arm->tangent);
}
static inline double rd_panel_speed(const rd_panel *s, double t) {
  const double half = (s->to - s->from) / 2;
  return s->arm->curve ? half * sqrt(rd_abs2(rd_panel_velocity(s, t))) : half;
}

/* Another stretch of the same arm. */
static inline rd_panel rd_panel_part(rd_panel s, double from, double to) {
  s.from = from;
  s.to = to;
  if (!s.arm->curve) return s;
  s.half =
      rd_chord(s.arm->curve, s.arm->parameter + s.sense * from, s.sense *(to - from)) / 2;
  s.middle = rd_panel_point(&s, -1) + s.half;
  return s;
}

/* Its length; on a curve, that of its chord. */
static inline double rd_panel_length(const rd_panel *s) {
  return s->arm->curve ? 2 * sqrt(rd_abs2(s->half)) : s->to - s->from;
}

/* Is x, measured from the vertex, inside the Bernstein ellipse of parameter rho? */
static inline bool rd_panel_is_near(const rd_panel *s, cplx x, double rho) {
  const double quarter = rd_panel_length(s) / 4;
  const cplx z = s->arm->curve ? (x - s->middle) * conj(s->half) * (0.5 / quarter)
                               : x * conj(rd_panel_along(s)) - (s->from + s->to) / 2;
  const double u = creal(z), v = cimag(z);
  const double a = quarter * (rho + 1 / rho), b = quarter * (rho - 1 / rho);
  return u * u * b * b + v * v * a * a < a * a * b * b;
}
