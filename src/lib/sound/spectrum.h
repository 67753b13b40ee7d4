/* Tangled from noweb/engine/sound/spectrum.nw: edit there. */
/* The wavenumbers that a sound needs, and the terms that are made of their fields. */
#pragma once
#include "sound/hearing.h"

/* It has elements, but no samples, scales or allowance yet. */
rd_interpolant rd_wavenumbers_for(rd_work *w, const rd_hearing *h);
/* The terms of the signals, once that is refined. There is a column for each target, and
   after those come the columns of their estimated errors. */
rd_expansion rd_terms_of(rd_work *w, const rd_hearing *h, const rd_interpolant *f);
