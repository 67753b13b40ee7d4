/* Tangled from noweb/engine/periodic/evaluate.nw: edit there. */
/* The field of a solution at one point. It leaves out the incident field, except that a
   point below the matching height feels the far images of the sources that are below. */
#pragma once
#include "boundary/wall.h"
#include "geometry/locate.h"
#include "periodic/system.h"

/* The weights for the functional l at a point x of cell 0, below the matching height: one
   for each node of the cells from -L to L, and then one for each local coefficient. */
int rd_evaluation_length(const rd_cell *c);
void rd_evaluation_weights(const rd_cell *c, rd_anchored x, rd_functional l, cplx *weight);

/* In these two x is in the user's unit, in any cell, and the solution belongs to the cell
   numbered `home`. Inside the solid the result is NaN.
   The functional l below the matching height, with a row for each column of `solution`. */
rd_matrix rd_bloch_field_below(rd_work *w, const rd_cell *c, cplx kappa, rd_matrix solution,
                               rd_point x, int home, rd_functional l);
/* The value at any height, for a solution of one column. */
cplx rd_bloch_field(rd_work *w, const rd_system *s, rd_matrix solution, rd_point x,
                    int home);
