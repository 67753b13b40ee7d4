/* Tangled from noweb/engine/sound/modes.nw: edit there. */
/* The field of line sources, or of points in a stairwell, one cross mode at a time. */
#pragma once
#include "sound/hearing.h"

/* The job of each element's function. */
typedef struct { const rd_hearing *hearing; double q, amplitude; } rd_cross_mode;

void rd_add_cross_modes(rd_work *w, const rd_hearing *h, rd_interpolant *f);

/* The x at which a mode has this frequency. */
static inline double rd_mode_place(double q, double omega) {
  return omega >= q ? sqrt((omega - q) * (omega + q)) : -q * acos(omega / q);
}
