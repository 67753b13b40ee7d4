/* Tangled from noweb/engine/sound/pulse.nw: edit there. */
/* The frequencies for the transform of a damped signal. */
#pragma once
#include "base/basis.h"
#include "geometry/profile.h"
#include "sound/waveform.h"

#define GAIN 10.0   /* errors grow by no more than this, by the end of the signal */

/* What is below exp(-this) of the peak is negligible, even after the gain. */
static inline double rd_exponent_for(double tol) { return log(10 * GAIN / tol); }

/* An expansion with no columns yet, for a signal that is wanted from time 0 to `span`. */
rd_expansion rd_frequencies_for(rd_work *w, const rd_profile *p, const rd_waveform *f,
                                double span, double tol);
