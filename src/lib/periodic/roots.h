/* Tangled from noweb/engine/periodic/roots.nw: edit there. */
/* The trapped modes at one wavenumber, as the roots of a determinant. */
#pragma once
#include "periodic/bloch.h"
#include "periodic/system.h"

enum { MAX_BRANCHES = 64 };   /* a groove at the limit of depth has about 50 */
typedef struct {
  double kappa;   /* from 0 to pi */
  int count;
  cplx s[MAX_BRANCHES];           /* the lowest frequency first; real unless walls absorb */
  double velocity[MAX_BRANCHES];   /* the group velocity of each, if asked for */
  cplx slope[MAX_BRANCHES];        /* of the determinant at each, from the survey */
  bool checked;   /* is this wavenumber one of those that are computed twice? */
} rd_branches;

/* The Bloch wave at omega + s^2, with exact detunings. It must be near `kappa`. */
static inline rd_bloch rd_bloch_below(cplx omega, cplx s, double kappa) {
  const cplx other = 2 * (kappa > PI / 2 ? omega - PI : omega) + s * s;
  /* from below the light line */
  const bool continued = kappa > PI / 2 && cimag(omega) != 0;
  return (rd_bloch){.omega = omega, .kappa = omega + s * s,
                    .root = {continued ? I * csqrt(-other) : rd_causal_sqrt(other), I * s}};
}

/* The rate at which a mode fades with height, and its change of phase. */
static inline cplx rd_decay(double kappa, cplx s) { return s * csqrt(2 * kappa - s * s); }

/* The systems, not yet factored, at omega and the Bloch wavenumbers omega + s^2, which are
   near kappa. */
rd_system *rd_mode_systems(rd_work *w, rd_plan plan, double loss_removed, double kappa,
                           cplx omega, int count, const cplx *s);
/* D for such a system, whose matrix is destroyed. */
cplx rd_determinant(rd_work *w, const rd_system *system);
/* Fills b with a candidate for every root, without absorption. A coarse plan will do. */
void rd_survey(rd_work *w, rd_plan plan, rd_branches *b);
/* Makes root k as accurate as the plan, or returns false. It avoids the roots before it. */
bool rd_polish_one(rd_work *w, rd_plan plan, double loss_removed, rd_branches *b, int k);
/* Polishes all the roots, sorts them, and drops any that is no mode. */
void rd_polish(rd_work *w, rd_plan plan, double loss_removed, rd_branches *b);

/* The distance in s from root k to the nearest other, or infinity. */
static inline double rd_gap(const rd_branches *b, int k) {
  double gap = INFINITY;
  for (int j = 0; j < b->count; j++)
    if (j != k) gap = fmin(gap, cabs(b->s[j] - b->s[k]));
  return gap;
}

/* Takes the candidates of a survey to the roots with the walls as they really are. */
void rd_follow(rd_work *w, rd_plan plan, rd_branches *b);
