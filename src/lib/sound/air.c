/* Tangled from noweb/engine/sound/pulse.nw: edit there. */
/* The absorption and the speed of real air, by ISO 9613-1. */
#include "sound/air.h"

static const double FREEZING = 273.15, ROOM = 293.15, TRIPLE_POINT = 273.16;   /* kelvins */

double rd_speed_in_air(double celsius) {
  if (!(celsius >= -50 && celsius <= 60)) return NAN;
  return 343.2 * sqrt((celsius + FREEZING) / ROOM);
}

rd_air rd_real_air(double celsius, double percent, double metres, double hertz) {
  const double kelvins = celsius + FREEZING, warmth = kelvins / ROOM;
  const double h = percent * pow(10, 4.6151 - 6.8346 * pow(TRIPLE_POINT / kelvins, 1.261));
  const double relaxation_hz[] = {
      24 + 4.04e4 * h * (0.02 + h) / (0.391 + h),
      (9 + 280 * h * exp(-4.170 * (1 / cbrt(warmth) - 1))) / sqrt(warmth)};
  const double size[] = {0.01275 * exp(-2239.1 / kelvins), 0.1068 * exp(-3352.0 / kelvins)};
  rd_air air = {.viscosity = 1.84e-11 * sqrt(warmth) * hertz * hertz * metres};
  for (int i = 0; i < RELAXATIONS; i++) {
    air.time[i] = hertz / relaxation_hz[i];
    air.strength[i] = size[i] * pow(warmth, -2.5) * hertz * metres;
  }
  return air;
}
