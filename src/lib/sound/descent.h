/* Tangled from noweb/engine/sound/descent.nw: edit there. */
/* The field of points in the open, by a short sum of plane fields at each frequency. */
#pragma once
#include "sound/hearing.h"

/* The elements are those of a cross mode with q = 0: their x is the frequency. */
void rd_add_descent(rd_work *w, const rd_hearing *h, rd_interpolant *f);
