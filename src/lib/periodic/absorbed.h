/* Tangled from noweb/engine/periodic/absorbed.nw: edit there. */
/* The power that goes into the walls. */
#pragma once
#include "periodic/scan.h"

/* Adds to `absorbed`, for each of the scan's results. */
void rd_add_absorbed(rd_work *w, const rd_scan *scan, rd_powers *powers);
