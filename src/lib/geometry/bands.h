/* Tangled from noweb/engine/geometry/bands.nw: edit there. */
/* A passive, causal admittance that has a given absorption at random incidence. */
#pragma once
#include "base/workspace.h"

enum { MOST_BANDS = 40, MOST_AIMS = 2 * MOST_BANDS + 3, BAND_TERMS = MOST_AIMS + 2 };
#define MOST_ABSORPTION 0.95   /* that any admittance has */
#define CLOSE_FIT 0.025        /* a table that is missed by more deserves a warning */

typedef struct { double hz, absorption; } rd_band;
typedef struct rd_band_model {
  int terms;   /* the first is low-pass, the second high-pass, and the rest oscillators */
  double quality, hz[BAND_TERMS], weight[BAND_TERMS];
} rd_band_model;

/* The bands must be in rising order. */
rd_band_model rd_fit_bands(rd_work *w, int count, const rd_band *band);
cplx rd_band_admittance(const rd_band_model *m, cplx hz);
/* The band at which the model is farthest from the table, with the model's absorption. */
int rd_worst_band(const rd_band_model *m, int count, const rd_band *band, double *found);
