/* Tangled from noweb/engine/sound/pulse.nw: edit there. */
/* The wavenumber of the air, at a complex frequency. */
#pragma once
#include "base/arithmetic.h"

enum { RELAXATIONS = 2 };   /* of oxygen and of nitrogen */
typedef struct { double viscosity, strength[RELAXATIONS], time[RELAXATIONS]; } rd_air;

/* For a unit of length of so many metres, in which omega = 1 is so many hertz. */
rd_air rd_real_air(double celsius, double percent, double metres, double hertz);

/* (K(a) - K(b)) / (a - b), or the derivative if a = b. Ideal air is all zeros. */
static inline cplx rd_air_slope(const rd_air *air, cplx a, cplx b) {
  cplx slope = 1 + I * air->viscosity * (a + b);
  for (int i = 0; i < RELAXATIONS && air->strength[i] != 0; i++)
    slope += air->strength[i] / ((1 - I * a * air->time[i]) * (1 - I * b * air->time[i]));
  return slope;
}

static inline cplx rd_air_wavenumber(const rd_air *air, cplx omega) {
  return omega * rd_air_slope(air, omega, 0);
}
