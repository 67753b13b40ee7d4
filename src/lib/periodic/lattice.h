/* Tangled from noweb/engine/periodic/local.nw, noweb/engine/periodic/lattice.nw, noweb/engine/periodic/green.nw: edit there. */
/* Lattice sums, and the quasiperiodic Green's function that is made of them. */
#pragma once
#include "base/arithmetic.h"
#include "base/matrix.h"
#include "base/workspace.h"
#include "periodic/bloch.h"

/* Sets wave[n] to W_n(x) / scale^|n|, for n from -order to order. So `wave` must point to
   the middle of an array. The next term at each end, which a derivative needs, is
   returned apart. */
typedef struct { cplx below, above; } rd_next_waves;
rd_next_waves rd_local_waves(cplx omega, double scale, cplx x, int order, cplx *wave);

/* What the sums at one frequency have in common, whatever the Bloch wavenumber. */
typedef struct {
  cplx omega;
  bool damped;          /* then no grazing orders are taken out of the sums */
  double eps;           /* the accuracy that was asked for */
  int near;             /* L: the images on each side that are left out of the sums */
  int direct;           /* M: those from L + 1 to M are added singly, the rest integrated */
  int order;            /* P: the highest term needed about the centre of the disc */
  double scale;         /* s: term n is divided by s^|n|, and sum n multiplied by it */
  int nodes;            /* of the midpoint rule in v, where t = a sinh v */
  double stretch;       /* a */
  double step;          /* h, the spacing in v */
  double *complement;   /* 1 - exp(-t^2) at each node */
  rd_matrix table;      /* a row for each sum; a column for each node, then each image */
} rd_lattice;

/* L, for points within a disc of this radius. */
int rd_near_cells(double radius);

/* Prepares for an accuracy eps between any two points of such a disc. The sizes are
   chosen for the frequency `reference`, which should be close to |omega|. */
rd_lattice rd_lattice_new(rd_work *w, cplx omega, double reference, double radius,
                          double eps);

/* Is kappa so far off the real axis that rounding would spoil the sums? They then fail. */
bool rd_lattice_cancels(const rd_lattice *t, cplx kappa);

/* The regular parts of S_0 to S_2P, scaled. They are finite even at a Wood anomaly.
   The whole S_n is that plus sqrt(2 / omega) ((-i)^n / root[0] + i^n / root[1]);
   but a damped lattice gives the whole S_n itself. */
cplx *rd_lattice_sums(rd_work *w, const rd_lattice *t, const rd_bloch *b);

/* The field at x, to an accuracy eps, of unit sources at the integers m with the phases
   exp(i kappa m). It is infinite at a Wood anomaly. On a source, it leaves out the
   infinite real part of that source's own field. */
cplx rd_green(rd_work *w, const rd_bloch *b, cplx x, double eps);
