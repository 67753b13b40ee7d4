/* Tangled from noweb/engine/periodic/plan.nw: edit there. */
/* The nodes of the mesh of one period. */
#pragma once
#include "base/workspace.h"

/* Those of the plainly graded mesh, or if `grading` is NULL of the solver's own mesh for
   this omega and tol. The array is for the user to free, so nothing that can fail may
   follow. */
rd_node *rd_list_nodes(rd_work *w, const rd_profile *p, const rd_grading *grading,
                       double omega, double tol, int *count);
