/* Tangled from noweb/engine/boundary/loss.nw: edit there. */
/* A quadrature rule for the square of the field, over the edges that absorb. */
#pragma once
#include "boundary/layer.h"

/* The mesh's Gauss rule serves on each; `loss` is the real part of its Robin
   coefficient. */
typedef struct { rd_panel panel; double loss; } rd_stretch;

/* Returns how many there are, and lists them unless `list` is NULL. */
int rd_lossy_stretches(const rd_layer *layer, rd_stretch *list);
