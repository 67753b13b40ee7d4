/* Tangled from noweb/engine/periodic/field.nw: edit there. */
/* The plane problem over an endless periodic surface. */
#pragma once
#include "boundary/plane.h"

/* The sources must be in the air. With `each`, every source has a result of its own. */
const rd_plane *rd_periodic_plane(rd_work *w, const rd_profile *profile, int count,
                                  const rd_source *source, bool each);
