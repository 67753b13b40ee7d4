/* Tangled from noweb/engine/periodic/reduced.nw: edit there. */
/* Eliminates a cell's own unknowns, once for all Bloch wavenumbers. */
#pragma once
#include "periodic/cell.h"

/* It costs more to make than a full cell, and much less for each Bloch wavenumber. */
const rd_cell *rd_cell_reduced(rd_work *w, rd_plan plan, rd_wave wave);

/* How such a cell, alone in free air, answers each column of the boundary data f.
   The densities take the place of f. */
rd_partial rd_partial_solution(rd_work *w, const rd_cell *c, rd_matrix f);
