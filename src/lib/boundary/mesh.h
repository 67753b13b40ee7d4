/* Tangled from noweb/engine/boundary/mesh.nw: edit there. */
/* The panels and nodes on an outline. */
#pragma once
#include "base/gauss.h"
#include "base/matrix.h"
#include "boundary/panel.h"
#include "boundary/self.h"
#include "geometry/outline.h"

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
  const rd_self_rule *self;   /* for each node of a panel; NULL if every edge is a mirror */
  double *to_halves;      /* interpolates a panel to its two halves: 2p rows of p */
} rd_mesh;

/* The panel with these ends on one arm of a vertex. */
rd_panel rd_panel_on(const rd_outline *o, int vertex, int arm, double from, double to);
/* Completes a mesh that has its outline, accuracy, stars and panels. */
const rd_mesh *rd_mesh_with_nodes(rd_work *w, rd_mesh panels, int order);
/* The nodes in the user's unit, in an array for the user to free. */
rd_node *rd_mesh_nodes(rd_work *w, const rd_mesh *m, double period);
