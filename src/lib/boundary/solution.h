/* Tangled from noweb/engine/boundary/solution.nw: edit there. */
/* The density on a surface that stands alone in free air, and its field. */
#pragma once
#include "boundary/equivalent.h"

typedef struct {
  const rd_profile *profile;
  rd_sources sources;
  cplx wavenumber;
  double radius;    /* in periods; a target farther from the first source hears nothing */
  rd_layer layer;   /* it has no mesh if the sources' images do all the work */
  rd_equivalent density;
} rd_solution;

/* The mesh may be NULL. All the sources must be in one cell. The radius is infinite. */
rd_solution *rd_solve_alone(rd_work *w, const rd_profile *p, rd_sources sources,
                            const rd_mesh *m, rd_wave wave);
/* Adds the functional l of the total field at x, which is on no source, to u[result]. */
void rd_add_solution_at(rd_work *w, const rd_solution *s, rd_anchored x, bool on_surface,
                        rd_functional l, cplx *u);
/* Adds the total field to u[result * t.count + target], or NaN in the solid. */
void rd_add_solution(rd_work *w, const rd_solution *s, rd_targets t, cplx *u);
