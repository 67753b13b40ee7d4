/* Tangled from noweb/engine/boundary/quadrature.nw: edit there. */
/* Quadrature weights for one panel, accurate however near the target is. */
#pragma once
#include "boundary/mesh.h"
#include "boundary/wall.h"

/* Integrating gains rho^2 a node, and 3^2 beats the 5.8 that chose the mesh's order. */
#define NEAR_RHO 3.0

/* How many times a panel may be halved before what is left is too short to matter. */
int rd_panel_depth(const rd_mesh *m);

/* Gives one weight for each node of the panel s, such that their sum against the density
   is the functional l, at x, of the panel's field. x is measured from the panel's vertex.
   With a depth of 0 this is the plain Gauss rule. */
void rd_panel_weights(const rd_mesh *m, const rd_kernel *k, rd_panel s, cplx x,
                      rd_functional l, int depth, cplx *weight);

/* The same, when the target is that node of the panel itself, and l is the wall's. */
void rd_self_weights(const rd_mesh *m, const rd_kernel *k, const rd_panel *s, int node,
                     rd_functional l, cplx *weight);
