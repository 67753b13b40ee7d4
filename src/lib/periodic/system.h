/* Tangled from noweb/engine/periodic/system.nw, noweb/engine/periodic/diagonal.nw: edit there. */
/* The small system that is left at each Bloch wavenumber. */
#pragma once
#include "periodic/bloch.h"
#include "periodic/cell.h"
#include "periodic/lattice.h"

enum { GRAZING_ORDERS = 2 };   /* exp(-i omega x1), and exp(i omega x1) */

/* Its regular part, for the terms from -P to P. After that comes one more column for each
   grazing order, which holds that order's local expansion, or zeros if it is damped. */
rd_matrix rd_translation(rd_work *w, const rd_lattice *t, const rd_bloch *b);

typedef struct {
  const rd_cell *cell;
  rd_bloch bloch;
  rd_matrix translation;   /* see rd_translation */
  bool on_anomaly;         /* exactly? */
  rd_matrix matrix;     /* of order unknowns + 2; off an anomaly its factors overwrite it */
  rd_lu lu;                /* the factors, and the determinant */
} rd_system;

/* Assembles the system, for either kind of cell; and the second factors it too. */
rd_system rd_system_unfactored(rd_work *w, const rd_cell *c, rd_bloch b);
rd_system rd_system_at(rd_work *w, const rd_cell *c, rd_bloch b);

/* These need a reduced cell. Each column of a solution is a density at the nodes, and
   under it the local coefficients of all that is in the far cells, sources included. */
rd_matrix rd_system_solve(rd_work *w, const rd_system *s, rd_partial partial);
/* Sets the column x to the right or left null vector of an all but singular matrix. */
void rd_null_vector(rd_work *w, const rd_lu *lu, bool left, rd_matrix x);
/* The solution with no source, of arbitrary size, if the system is all but singular. */
rd_matrix rd_null_solution(rd_work *w, const rd_system *s);

/* Gives a reduced cell its plane waves, if they are both safe and cheaper. */
void rd_add_plane_waves(rd_work *w, rd_cell *c);
/* Subtracts E T times the multipole coefficients of the unknowns, for such a cell. */
void rd_subtract_far_cells(rd_work *w, const rd_cell *c, rd_matrix translation,
                           rd_matrix matrix);
