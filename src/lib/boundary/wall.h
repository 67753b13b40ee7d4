/* Tangled from noweb/engine/boundary/wall.nw: edit there. */
/* The condition that the wall imposes, and the kernel that follows from it. */
#pragma once
#include "base/kernel.h"
#include "geometry/outline.h"

/* What a plane problem needs to know of the sound. Both are in radians for each period. */
typedef struct {
  cplx wavenumber;       /* in the Helmholtz equation */
  cplx omega;            /* the frequency, which sets the admittances of the walls */
  double loss_removed;   /* the share of their absorption to leave out; usually 0 */
  bool is_mode;          /* then a complex omega continues the real ones, and is no pulse */
} rd_wave;

/* A wave that does not vary along the noses. */
static inline rd_wave rd_line_wave(cplx omega) {
  return (rd_wave){.wavenumber = omega, .omega = omega};
}

/* The Robin coefficient of a lining: omega times its admittance. */
cplx rd_robin(const rd_lining *lining, rd_wave wave);

/* What must vanish on the wall, at a point with this unit normal into the air. */
static inline rd_functional rd_wall_condition(cplx normal, cplx robin) {
  return (rd_functional){.value = 2 * I * robin, .direction = 2 * normal};
}

/* The functional of a plane wave exp(i(k1 x1 + k2 x2)), divided by the wave itself. */
static inline cplx rd_functional_of_wave(rd_functional l, cplx k1, cplx k2) {
  return l.value + I * (k1 * creal(l.direction) + k2 * cimag(l.direction));
}

/* Is this edge hard and straight? */
static inline bool rd_is_mirror(const rd_arm *arm) { return !arm->curve && !arm->lining; }

/* The largest b of any edge, or 0 if none is springy. */
double rd_springiness(const rd_outline *o, rd_wave wave);
/* An s such that all waves fade at least at the rate Im sqrt(k^2 + s^2). */
double rd_surface_wave_bound(const rd_outline *o, cplx omega);

/* Does the plane field depend on the frequency, as well as on the wavenumber? */
bool rd_feels_frequency(const rd_profile *p);
/* Does no edge absorb, at any frequency? */
bool rd_conserves_energy(const rd_profile *p);
/* Does no edge answer before it is struck? */
bool rd_is_causal(const rd_profile *p);
/* Is every edge a mirror? */
bool rd_only_mirrors(const rd_profile *p);
/* Is there sure to be no trapped mode? Is there sure to be one at each kappa but 0? */
bool rd_never_traps(const rd_profile *p);
bool rd_always_traps(const rd_profile *p);
/* The last frequency between these two at which an edge starts to absorb; or else 0. */
double rd_onset_of_loss(const rd_profile *p, double low, double high);
