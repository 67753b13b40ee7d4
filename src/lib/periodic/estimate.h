/* Tangled from noweb/engine/periodic/plane.nw: edit there. */
/* How much a scan magnifies the errors of its parts, at a target in the source's period. */
#pragma once
#include "periodic/scan.h"

double rd_magnification(const rd_scan *scan);
