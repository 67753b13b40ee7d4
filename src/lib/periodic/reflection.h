/* Tangled from noweb/engine/periodic/plane-wave.nw: edit there. */
/* The field that a periodic surface scatters from a plane wave, along a level line. */
#pragma once
#include "boundary/wall.h"
#include "periodic/bloch.h"
#include "periodic/cell.h"

/* The Bloch wave of exp(i omega (x1 cos angle + x2 sin angle)), with exact detunings. */
rd_bloch rd_plane_wave(double omega, double angle);

typedef struct {
  const rd_cell *cell;
  rd_bloch bloch;
  rd_matrix solution;
  double x2;     /* the height of the line, in periods */
  int samples;   /* so many, equally spaced, resolve the field in one period of it */
} rd_reflection;

/* Solves for the plane wave of this frequency and angle, which must travel downward. */
rd_reflection rd_reflect(rd_work *w, const rd_plan *plan, double omega, double angle);
/* The functional l of the scattered field, at x1 = j / samples on the line. */
cplx rd_reflected_at(rd_work *w, const rd_reflection *r, int j, rd_functional l);
