/* Tangled from noweb/engine/api/field.nw: edit there. */
/* Chooses the solver for a profile. */
#pragma once
#include "boundary/plane.h"

/* The sources must be in the air. With `each`, every source has a result of its own. */
const rd_plane *rd_plane_for(rd_work *w, const rd_profile *p, int count,
                             const rd_source *source, bool each);
/* Fails unless there is a profile, and it is endless. */
void rd_need_endless(rd_work *w, const rd_profile *profile);
