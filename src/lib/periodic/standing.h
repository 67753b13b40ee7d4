/* Tangled from noweb/engine/periodic/plane-wave.nw: edit there. */
/* A standing wave along the surface, cos(m pi (x1 - crest)), that needs no source. */
#pragma once
#include "geometry/outline.h"

/* The crest for which this wave satisfies the wall's condition on the whole outline.
   It is NaN if there is none, and also on a flat floor, where no crest is special. */
double rd_fitting_crest(const rd_outline *o, int m);
