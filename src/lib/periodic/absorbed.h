/* Tangled from noweb/engine/periodic/absorbed.nw: edit there. */
/* The power that goes into the walls. */
#pragma once
#include "periodic/scan.h"

/* Sets one value for each of the scan's results. */
void rd_find_absorbed(rd_work *w, const rd_scan *scan, double *absorbed);
