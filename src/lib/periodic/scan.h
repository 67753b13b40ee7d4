/* Tangled from noweb/engine/periodic/scan.nw: edit there. */
/* The solutions for all real Bloch wavenumbers at one frequency, as an interpolant. */
#pragma once
#include "periodic/cell.h"
#include "periodic/piece.h"

typedef struct {
  const rd_cell *cell;
  rd_path path;
  rd_piece *first;         /* in order of growing tau */
  int orders;              /* Rayleigh coefficients at the end of each solution */
  int length;              /* of one solution, with those */
  const rd_gauss *fine;    /* the rule for each segment of a contour */
  bool pinched;            /* do two poles nearly meet? See poles.h */
} rd_scan;

/* The path is for the wave's wavenumber.
   `lowest_above` is x2, in periods, at the lowest target above the matching height; or
   INFINITY if there is none. The pieces have no poles yet. */
rd_scan *rd_scan_new(rd_work *w, rd_plan plan, rd_wave wave, rd_path path,
                     double lowest_above);
