/* Tangled from noweb/engine/periodic/diagonal.nw: edit there. */
/* The translation matrix in its diagonal form, for short waves. */
#pragma once
#include "periodic/cell.h"

/* Gives a reduced cell its plane waves, if they are both safe and cheaper. */
void rd_add_plane_waves(rd_work *w, rd_cell *c);
/* Subtracts E T times the multipole coefficients of the unknowns, for such a cell. */
void rd_subtract_far_cells(rd_work *w, const rd_cell *c, rd_matrix translation,
                           rd_matrix matrix);
