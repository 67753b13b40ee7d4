/* Tangled from noweb/engine/periodic/roots.nw: edit there. */
/* The zeros of the determinant below the light line, at one Bloch wavenumber. */
#pragma once
#include "periodic/branches.h"
#include "periodic/system.h"

/* The systems, not yet factored, at omega and the Bloch wavenumbers omega + s^2, which are
   near kappa. */
rd_system *rd_mode_systems(rd_work *w, rd_plan plan, double loss_removed, double kappa,
                           cplx omega, int count, const cplx *s);
/* D for such a system, whose matrix is destroyed. */
cplx rd_determinant(rd_work *w, const rd_system *system);
/* Fills b with a candidate for every root, without absorption. A coarse plan will do. */
void rd_survey(rd_work *w, rd_plan plan, rd_branches *b);
/* Makes root k as accurate as the plan, or returns false. It avoids the roots before it. */
bool rd_polish_one(rd_work *w, rd_plan plan, double loss_removed, rd_branches *b, int k);
/* Polishes all the roots, sorts them, and drops any that is no mode. */
void rd_polish(rd_work *w, rd_plan plan, double loss_removed, rd_branches *b);
