/* Tangled from noweb/engine/periodic/reduced.nw: edit there. */
/* The few nodes at which the boundary data from other cells determine all the rest. */
#pragma once
#include "periodic/cell.h"

/* For a cell that has only been begun and inverted. Lists the nodes in `chosen`, which
   needs room for them all, and returns the matrix that interpolates from those to every
   exposed node. */
rd_matrix rd_skeleton(rd_work *w, const rd_cell *c, int *chosen);
