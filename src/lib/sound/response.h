/* Tangled from noweb/engine/sound/response.nw: edit there. */
/* The signals of a sound at some targets, to its tolerance. */
#pragma once
#include "sound/hearing.h"

/* Returns their terms, with a column for each target. The error of a signal is measured
   against its peak, or against `least_peak` if that is more. `f` receives the samples. */
rd_expansion rd_respond(rd_work *w, const rd_hearing *h, double least_peak,
                        rd_interpolant *f);
/* Roughly, the peak of the direct sound at this distance. */
double rd_likely_peak(const rd_sound *s, double distance);
