/* Tangled from noweb/engine/sound/pulse.nw: edit there. */
/* What a source emits, and the frequencies for its transform. Times are in periods. */
#pragma once
#include "base/arithmetic.h"
#include "base/expansion.h"
#include "geometry/profile.h"

typedef struct rd_waveform rd_waveform;
struct rd_waveform {
  cplx (*spectrum)(const rd_waveform *f, cplx omega);   /* it is 1 at omega = 0 */
  double width;     /* the pulse changes little in a shorter time than this */
  double reach;     /* it is negligible farther than this from its peak */
  double highest;   /* and the spectrum is negligible above this */
  double band;      /* up to which it is flat; 0 for a Gaussian */
};

/* In both, what is below exp(-exponent) of the peak counts as negligible. */
rd_waveform rd_gaussian(double width, double exponent);
rd_waveform rd_flat_band(double band, double exponent);

#define GAIN 10.0   /* errors grow by no more than this, by the end of the signal */

/* What is below exp(-this) of the peak is negligible, even after the gain. */
static inline double rd_exponent_for(double tol) { return log(10 * GAIN / tol); }

/* An expansion with no columns yet, for a signal that is wanted from time 0 to `span`. */
rd_expansion rd_frequencies_for(rd_work *w, const rd_profile *p, const rd_waveform *f,
                                double span, double tol);
