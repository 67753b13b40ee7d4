/* Tangled from noweb/engine/periodic/power.nw: edit there. */
/* The power that goes to the sky. */
#pragma once
#include "periodic/contour.h"

/* The contour for integrating the square of a solution. */
const rd_segment *rd_contour_for_squares(rd_work *w, const rd_scan *scan);
/* Adds to `radiated` of each budget. The scan needs its Rayleigh coefficients. */
void rd_add_radiated(rd_work *w, const rd_scan *scan, rd_powers *budget);
