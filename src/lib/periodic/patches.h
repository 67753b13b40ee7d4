/* Tangled from noweb/engine/periodic/patches.nw: edit there. */
/* The field at a strongly damped wavenumber, from the surface near each source alone. */
#pragma once
#include "boundary/wall.h"
#include "geometry/targets.h"
#include "periodic/sources.h"

/* Does the wave fade so fast, for each period, that patches are cheaper than scanning? */
bool rd_patches_will_do(const rd_profile *p, double fading, double eps);
/* Adds the total field to u[result * t.count + target]. */
void rd_add_patches(rd_work *w, const rd_profile *p, const rd_sources *sources,
                    rd_wave wave, double fading, double eps, rd_targets t, cplx *u);
