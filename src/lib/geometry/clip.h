/* Tangled from noweb/engine/periodic/patches.nw: edit there. */
/* The part of an endless surface that is near a point. */
#pragma once
#include "geometry/outline.h"

/* All of the surface within `radius` of x, and a little more. It may have no edges. */
const rd_outline *rd_outline_near(rd_work *w, const rd_profile *p, cplx x, double radius);
