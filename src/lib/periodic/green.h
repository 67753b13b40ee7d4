/* Tangled from noweb/engine/periodic/green.nw: edit there. */
/* The quasiperiodic Green's function of period 1, one value at a time. */
#pragma once
#include "base/workspace.h"
#include "periodic/bloch.h"

/* The field at x, to an accuracy eps, of unit sources at the integers m with the phases
   exp(i kappa m). It is infinite at a Wood anomaly. On a source, it leaves out the
   infinite real part of that source's own field. */
cplx rd_green(rd_work *w, const rd_bloch *b, cplx x, double eps);
