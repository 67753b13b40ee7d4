/* Tangled from noweb/engine/sound/space.nw: edit there. */
/* Quadrature weights for the transform along the noses. */
#pragma once
#include "base/gauss.h"

typedef struct {
  rd_space space;    /* in periods */
  double start;      /* q0, where the tapers begin */
  double exponent;   /* D */
} rd_tapers;

/* The taper for the distance z, at q; and the q beyond which it is 0. */
double rd_taper(const rd_tapers *t, double z, double q);
double rd_taper_end(const rd_tapers *t, double z);
/* The tapered amplitude of the cross mode with this q; exactly 0 if it is silent. */
double rd_mode_amplitude(const rd_tapers *t, double q);
/* The weight of each node of the rule, on the straight panel between two values of q.
   Between walls, these are for the part that the cross modes leave out. */
void rd_transform_weights(rd_work *w, const rd_tapers *t, const rd_gauss *rule, cplx from,
                          cplx to, cplx *weight);
