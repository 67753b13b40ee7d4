/* Tangled from noweb/engine/geometry/outline.nw: edit there. */
/* A piece of surface as vertices and edges: all that a mesher needs to know of it. */
#pragma once
#include "geometry/locate.h"

typedef struct {
  int edge;       /* its index in the outline */
  int label;      /* its name on the whole surface */
  cplx tangent;   /* the unit vector along it at the vertex, with the air on its left */
  const rd_curve *curve;   /* NULL if it is straight */
  double parameter;        /* of the curve, at the vertex */
  const rd_lining *lining;
} rd_arm;

typedef struct {
  cplx at;
  rd_arm arm[2];      /* the edge that arrives here, and the edge that leaves */
  bool is_corner;     /* false if the one simply carries on as the other */
  double clearance;   /* the distance to the nearest other edge */
} rd_vertex;

typedef struct {
  int start, end;   /* vertices; the end may really belong to the next copy */
  double length;    /* or on a curve, the range of its parameter */
  bool is_tail;     /* is it a hard floor that leads away from all the rest? */
} rd_edge;

typedef struct {
  int vertices, edges;
  rd_vertex *vertex;
  rd_edge *edge;
  int reach;        /* copies moved by -reach to reach units may come close to the piece */
  int label_step;   /* what a move by one unit adds to a label */
} rd_outline;

/* The arm at the point that is so far along an edge of a profile. It lacks its index. */
rd_arm rd_arm_at(const rd_profile *p, int edge, double along);
/* One period of a profile. */
const rd_outline *rd_outline_of(rd_work *w, const rd_profile *p);

typedef struct {
  rd_anchored place;      /* the point, measured from the nearest vertex */
  double gap, next_gap;   /* distance to the surface, and to any other part of it */
  rd_arm arm[2];          /* at its foot, twice; or on a corner, the corner's two */
  double air_angle;       /* on a corner, where next_gap is 0: the angle of the air */
} rd_proximity;

rd_proximity rd_proximity_of(const rd_profile *p, const rd_location *x);

/* All of the surface within `radius` of x, and a little more. It may have no edges. */
const rd_outline *rd_outline_near(rd_work *w, const rd_profile *p, cplx x, double radius);
