/* Tangled from noweb/engine/periodic/field.nw: edit there. */
/* The field of a scan at any targets. */
#pragma once
#include "geometry/targets.h"
#include "periodic/scan.h"

/* Adds to u, which has a row for each target and a column for each result. It is NaN in the
   solid. On a source, only the finite part of that source's own field is added. */
void rd_add_field(rd_work *w, const rd_scan *scan, rd_targets t, rd_matrix u);

/* The most cells that lie between any of the sources and any target. */
double rd_cells_apart(const rd_profile *p, const rd_sources *sources, rd_targets t);
