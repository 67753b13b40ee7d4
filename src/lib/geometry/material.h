/* Tangled from noweb/engine/geometry/material.nw: edit there. */
/* Turns the materials that a user names into linings, and gives their admittances. */
#pragma once
#include "geometry/profile.h"

/* One lining for each listed edge, or NULL if no material was named. Equal materials get
   the same pointer, and hard ones get NULL. */
const rd_lining **rd_linings_of(rd_work *w, const rd_listing *listed);

/* At a frequency in radians for each period. A pulse needs the `causal` form. */
cplx rd_admittance(const rd_lining *l, cplx omega, bool causal);
/* At some frequency, is its real part positive? Is its imaginary part negative? */
bool rd_may_absorb(const rd_lining *l);
bool rd_may_be_springy(const rd_lining *l);
/* Would it answer a pulse before it was struck? */
bool rd_is_acausal(const rd_lining *l);
