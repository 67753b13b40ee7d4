/* Tangled from noweb/engine/periodic/power.nw: edit there. */
/* The power that the trapped modes carry away. */
#pragma once
#include "periodic/scan.h"

/* Adds to `left` and `right` of each budget, and raises its `kappa`, in radians for each
   period. The scan needs its poles, and Rayleigh coefficients for the matching height. */
void rd_add_trapped(rd_work *w, const rd_scan *scan, rd_powers *budget);
