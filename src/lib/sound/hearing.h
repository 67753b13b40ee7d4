/* Tangled from noweb/engine/sound/hearing.nw: edit there. */
/* A sound, the targets that hear it, and the plane problem between them. */
#pragma once
#include "sound/space.h"
#include "base/interpolant.h"
#include "sound/air.h"
#include "sound/synthesis.h"

/* Lengths and times are in periods. */
typedef struct {
  rd_space_problem problem;
  bool points;   /* or else the sources are lines */
  rd_waveform waveform;
  rd_air air;
  double tol;
  double span;   /* the signal is wanted from time 0 to this */
  rd_expansion frequencies;
} rd_sound;

/* The complex frequency that has this real part. */
static inline cplx rd_damped(const rd_sound *s, double omega) {
  return CMPLX(omega, cimag(s->frequencies.first));
}

typedef struct {
  const rd_sound *sound;
  rd_targets targets;
  bool *ignored;     /* for each: is it in the solid, or on a source? */
  double gap;        /* the least, of the others; infinite if there are none */
  double *lag[2];    /* of each behind the nearest, in the plane and in space; or NULL */
  double echoes;     /* all but a lasting ring comes within this of the first arrival */
  double wave_bound;   /* the greatest, at any frequency of the pulse */
  rd_tapers tapers;  /* they begin beyond every wave of every frequency */
} rd_hearing;

rd_hearing rd_hearing_new(rd_work *w, const rd_sound *s, rd_targets t);
/* Is the field infinite at this point? */
bool rd_is_on_source(const rd_space_problem *c, rd_point x);
/* How many elements to start with, on this length of frequencies. */
int rd_first_elements(const rd_hearing *h, double length);
/* What an error of 1 in the field, over a length 1 of frequencies, does to the signal. */
double rd_spectral_weight(const rd_sound *s, double omega);
/* Adds `factor` times the plane field to u, with an error there of about eps. */
void rd_add_plane_field(rd_work *w, const rd_hearing *h, rd_wave wave, cplx factor,
                        double eps, cplx *u);
#define FINEST_FIELD 1e-15   /* the least error that a solver is asked for */
