/* Tangled from noweb/engine/periodic/above.nw: edit there. */
/* The field above the matching height, from the Rayleigh expansion. */
#pragma once
#include "geometry/targets.h"
#include "periodic/scan.h"

/* Adds to u, which has a row for each target and a column for each result. No target is
   more than `cells` from a source. */
void rd_add_above(rd_work *w, const rd_scan *scan, rd_targets t, double cells, rd_matrix u);

/* x2, in periods, at the lowest target that is above; or INFINITY. */
double rd_lowest_above(const rd_plan *plan, rd_targets t);
