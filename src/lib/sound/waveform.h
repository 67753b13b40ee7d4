/* Tangled from noweb/engine/sound/pulse.nw: edit there. */
/* What a source emits. Times are in periods of travel. */
#pragma once
#include "base/arithmetic.h"

typedef struct rd_waveform rd_waveform;
struct rd_waveform {
  cplx (*spectrum)(const rd_waveform *f, cplx omega);   /* it is 1 at omega = 0 */
  double width;     /* the pulse changes little in a shorter time than this */
  double reach;     /* it is negligible farther than this from its peak */
  double highest;   /* and the spectrum is negligible above this */
};

/* A Gaussian. What is below exp(-exponent) of its peak counts as negligible. */
rd_waveform rd_gaussian(double width, double exponent);
