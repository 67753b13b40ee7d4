/* Tangled from noweb/engine/periodic/row.nw: edit there. */
/* The quasiperiodic field of an endless row of sources. omega is for each period. */
#pragma once
#include "geometry/targets.h"

/* The field at target t for kappa[k], in the user's unit, is u[k * all.count + t]. On a
   source it has only the finite part. With `free_air` the profile gives only the period. */
void rd_find_row_field(rd_work *w, const rd_profile *profile, bool free_air, double omega,
                       rd_point source, int count, const cplx *kappa, rd_targets all,
                       double tol, cplx *u);

/* The free field at x, in periods, by scanning along kappa = k - i a sin k. */
cplx rd_scan_free_field(rd_work *w, double omega, cplx x, double a, int nodes);
