/* Tangled from noweb/engine/sound/modes.nw, noweb/engine/sound/descent.nw: edit there. */
/* The field at one frequency after another: by cross modes, or by steepest descent. */
#pragma once
#include "sound/hearing.h"

/* The job of each element's function. */
typedef struct { const rd_hearing *hearing; double q, amplitude; } rd_cross_mode;

void rd_add_cross_modes(rd_work *w, const rd_hearing *h, rd_interpolant *f);

/* The x at which a mode has this frequency. */
static inline double rd_mode_place(double q, double omega) {
  return omega >= q ? sqrt((omega - q) * (omega + q)) : -q * acos(omega / q);
}

/* The elements are those of a cross mode with q = 0: their x is the frequency. */
void rd_add_descent(rd_work *w, const rd_hearing *h, rd_interpolant *f);
