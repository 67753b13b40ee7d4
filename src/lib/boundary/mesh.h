/* Tangled from noweb/engine/boundary/panel.nw, noweb/engine/boundary/mesh.nw, noweb/engine/boundary/quadrature.nw: edit there. */
/* Panels, and the mesh that they make. */
#pragma once
#include "base/gauss.h"
#include "base/matrix.h"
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

enum { STAR_PANELS = 4 };   /* inner and outer on arm 0, then inner and outer on arm 1 */
typedef struct rd_mesh {
  const rd_outline *outline;
  const rd_gauss *rule;   /* on each panel */
  double eps;             /* the accuracy that it was made for */
  int panels, nodes;
  int stars;              /* their panels come first */
  rd_panel *panel;
  cplx *offset, *at;      /* each node, from its panel's vertex and from the origin */
  cplx *normal;           /* at each node */
  double *weight;         /* of each node, for integrating along the surface */
  bool compressible;      /* may it be given to the fast solver? */
  const struct rd_self_rule *self;   /* for each node of a panel; NULL on only mirrors */
  double *to_halves;      /* interpolates a panel to its two halves: 2p rows of p */
} rd_mesh;

/* The panel with these ends on one arm of a vertex. */
rd_panel rd_panel_on(const rd_outline *o, int vertex, int arm, double from, double to);
/* Completes a mesh that has its outline, accuracy, stars and panels. */
const rd_mesh *rd_mesh_with_nodes(rd_work *w, rd_mesh panels, int order);
/* The nodes in the user's unit, in an array for the user to free. */
rd_node *rd_mesh_nodes(rd_work *w, const rd_mesh *m, double period);

enum { MOST_SELF_POINTS = 4 * MAX_NODES };
typedef struct rd_self_rule {
  int count;                          /* of points */
  double step[MOST_SELF_POINTS];      /* from the node to each, in t */
  double weight[MOST_SELF_POINTS];
  double *share;                      /* interpolates to them: a row of p for each */
} rd_self_rule;

/* One for each node of g. */
const rd_self_rule *rd_self_rules(rd_work *w, const rd_gauss *g);
