/* Tangled from noweb/engine/periodic/cell.nw, noweb/engine/periodic/diagonal.nw: edit there. */
/* One period at one frequency: the tables from which its matrix is summed for any Bloch
   wavenumber, A0 - (the sum over near images of exp(i kappa m) K_m) - E T(kappa) V. */
#pragma once
#include "base/matrix.h"
#include "boundary/inverse.h"
#include "boundary/wall.h"
#include "periodic/lattice.h"
#include "periodic/plan.h"

/* Densities, one to a column, and what other cells feel of them. */
typedef struct {
  rd_matrix density;    /* a row for each node */
  rd_matrix outgoing;   /* `terms` multipole coefficients; then for each near image, the
                           boundary data that it would give at `unknowns` nodes */
} rd_partial;

/* The near images are stacked in the order 1, -1, 2, -2, ... This is the jth. */
static inline int rd_neighbour(int j) { return j % 2 ? -(j + 1) / 2 : j / 2 + 1; }

typedef struct {
  rd_plan plan;
  rd_layer layer;          /* the free-space kernel and the corners, at this frequency */
  rd_lattice lattice;      /* has the frequency, L and P */
  cplx centre;             /* of the disc */
  int terms;               /* 2P + 1, in a local or multipole expansion */
  double *bound;           /* on each term of a local expansion, within the disc */
  int unknowns;            /* as many as the nodes whose rows are kept */
  rd_matrix self;          /* the identity; or in a full cell, A0 and the near images */
  rd_matrix local;         /* E: boundary data at those nodes, from local coefficients */
  rd_matrix multipole;     /* V: a column for each node, then each right-hand side */
  rd_partial basis;        /* what each unknown stands for; a full cell has only V */
  /* A reduced cell also has these. */
  rd_inverse isolated;     /* of A0 */
  rd_matrix to_outgoing;   /* V, with the kept rows of each K_m beneath it */
  rd_partial sources;      /* for the sources below the matching height */
  rd_matrix fourier;       /* exp(-i n theta), with a row for each angle; or no rows */
  rd_matrix waves_in;      /* boundary data, from the plane wave at each angle */
  rd_matrix waves_out;     /* those plane waves, from each unknown */
} rd_cell;

/* Cells with an unknown for each node, one for each Bloch wavenumber. They serve only for
   the matrix at that wavenumber, and not for fields. */
const rd_cell *rd_cells_full(rd_work *w, rd_plan plan, rd_wave wave, int count,
                             const cplx *kappa);
/* Is a full cell cheaper, for one wavenumber, than a reduced one? */
bool rd_full_cell_fits(const rd_plan *plan);

/* Starts a cell, as far as the disc and all the rows of E and V. If fields are wanted,
   the disc also holds the air up to the matching height. */
rd_cell *rd_cell_begin(rd_work *w, rd_plan plan, rd_wave wave, bool with_air);

/* Finds the terms of a local expansion at x, measured from the centre: their values, and
   the functional l of each. Either array may be NULL. */
void rd_cell_waves(const rd_cell *c, cplx x, rd_functional l, cplx *value, cplx *l_of_wave);

/* In the next three, `chosen` lists the nodes whose rows are wanted, or is NULL for all.
   This adds the boundary data of the sources below the matching height, in cell `shift`. */
void rd_add_source_data(const rd_cell *c, int shift, const int *chosen, rd_matrix f);
/* Adds K_shift, and beside it those boundary data. */
void rd_add_near_image(rd_work *w, const rd_cell *c, int shift, const int *chosen,
                       rd_matrix out);
/* V, with `unknowns` rows of each near image beneath it. */
rd_matrix rd_outgoing_table(rd_work *w, const rd_cell *c, const int *chosen);
