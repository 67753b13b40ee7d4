/* Tangled from noweb/engine/periodic/power.nw, noweb/engine/periodic/absorbed.nw: edit there. */
/* The three ways in which power leaves the sources over a periodic surface. */
#pragma once
#include "periodic/contour.h"
#include "periodic/scan.h"

/* Adds to `left` and `right` of each budget, and raises its `kappa`, in radians for each
   period. The scan needs its poles, and Rayleigh coefficients for the matching height. */
void rd_add_trapped(rd_work *w, const rd_scan *scan, rd_powers *budget);

/* The contour for integrating the square of a solution. */
const rd_segment *rd_contour_for_squares(rd_work *w, const rd_scan *scan);
/* Adds to `radiated` of each budget. The scan needs its Rayleigh coefficients. */
void rd_add_radiated(rd_work *w, const rd_scan *scan, rd_powers *budget);

/* Adds to `absorbed`, for each of the scan's results. */
void rd_add_absorbed(rd_work *w, const rd_scan *scan, rd_powers *powers);
