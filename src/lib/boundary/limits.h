/* Tangled from noweb/engine/boundary/fit.nw: edit there. */
/* Judges whether a panel can resolve the density, and if not, where to cut it. */
#pragma once
#include "base/boxes.h"
#include "base/gauss.h"
#include "boundary/wall.h"
#include "boundary/sources.h"
#include "boundary/panel.h"

typedef struct {
  const rd_outline *outline;
  rd_boxes vertices;      /* round those of the outline */
  int sources;
  const rd_point_source *source;
  rd_wave wave;           /* the shortest */
  double eps;
  int order;
  const rd_gauss *rule;   /* of that order; only curved panels need it */
  double rho;             /* nothing singular may be inside this ellipse of a panel */
  double springiness;     /* of the springiest edge */
} rd_limits;

/* The longest panel that the wavelength allows on this edge. */
double rd_longest_panel(const rd_limits *l, int edge);
/* Is the vertex a corner that the mesh must resolve? */
bool rd_needs_star(const rd_limits *l, const rd_vertex *v);
/* 0 if the panel will do. Otherwise, the share of it, from its near end, to cut off. */
double rd_cut_for(const rd_limits *l, const rd_panel *s, bool in_star);
