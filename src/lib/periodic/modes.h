/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* Every trapped mode below the light line, at many Bloch wavenumbers. */
#pragma once
#include "base/workspace.h"
#include "periodic/branches.h"

enum { MAX_WAVENUMBERS = 10000000 };   /* times MAX_BRANCHES, this must fit an int */

/* Fills in each of `all`, which must have only its kappa. Returns the error reached. */
double rd_find_modes(rd_work *w, const rd_profile *p, int count, rd_branches *all,
                     double tol, bool velocities);
