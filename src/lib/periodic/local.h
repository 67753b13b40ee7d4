/* Tangled from noweb/engine/periodic/local.nw: edit there. */
/* The terms W_n = J_n(omega r) exp(i n phi) of a local expansion, for complex omega. */
#pragma once
#include "base/arithmetic.h"

/* Sets wave[n] to W_n(x) / scale^|n|, for n from -order to order. So `wave` must point to
   the middle of an array. The next term at each end, which a derivative needs, is
   returned apart. */
typedef struct { cplx below, above; } rd_next_waves;
rd_next_waves rd_local_waves(cplx omega, double scale, cplx x, int order, cplx *wave);
