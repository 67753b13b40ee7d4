/* Tangled from noweb/engine/api/field.nw: edit there. */
/* What the fields of line sources and of point sources have in common. */
#pragma once
#include "geometry/targets.h"

/* Checks the arguments of a field, and returns its targets. */
rd_targets rd_check_field(rd_work *w, const rd_profile *p, double omega, int sources,
                          const rd_source *source, int targets, const rd_point *target);
/* Makes the real part of u infinite at each target that is on a source. */
void rd_mark_sources(int sources, const rd_source *source, bool each, rd_targets t,
                     rd_complex *u);
