/* Tangled from noweb/engine/sound/transform.nw: edit there. */
/* The field of point sources in three dimensions, from plane problems. */
#pragma once
#include "sound/space.h"

/* Adds it to u[result * count + target], for a period of 1, for a wave in the air with
   no part negative. Errors are relative to the field or to `scale`, whichever is more.
   What is added at a target in the solid, or on a source, has no meaning. */
void rd_add_transform(rd_work *w, const rd_space_problem *s, const rd_target_set *a,
                      rd_wave wave, double tol, double scale, cplx *u);
