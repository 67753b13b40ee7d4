/* Tangled from noweb/engine/periodic/below.nw: edit there. */
/* The field of the layer at targets below the matching height. */
#pragma once
#include "geometry/targets.h"
#include "periodic/scan.h"

/* Adds to u, which has a row for each target and a column for each result, and puts NaN in
   the solid. No target is more than `cells` from a source. The field includes those sources
   that are below the matching height and more than L cells from the target. */
void rd_add_below(rd_work *w, const rd_scan *scan, rd_targets t, double cells, rd_matrix u);
