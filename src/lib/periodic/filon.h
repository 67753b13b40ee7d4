/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* Filon's rule, for a polynomial times a fast exponential. */
#pragma once
#include "base/gauss.h"

/* What to use at each node of g in place of exp(i (middle + a t)), so that the rule is
   exact for that exponential times any polynomial of degree below g->count. */
void rd_filon(const rd_gauss *g, cplx middle, cplx a, cplx *phase);
