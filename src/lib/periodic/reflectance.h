/* Tangled from noweb/engine/api/scatter.nw: edit there. */
/* What a periodic surface reflects, averaged over the directions in the plane. */
#pragma once
#include "boundary/wall.h"
#include "base/workspace.h"

/* The real part is the specular power, and the imaginary part all that is reflected. */
cplx rd_mean_reflectance(rd_work *w, const rd_profile *p, rd_wave wave, double eps);
