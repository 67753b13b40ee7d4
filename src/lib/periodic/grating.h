/* Tangled from noweb/engine/periodic/plane-wave.nw: edit there. */
/* A plane wave on a periodic surface. It travels at `angle`, and its order n has
   omega cos(angle) + 2 pi n along the surface. */
#pragma once
#include "base/workspace.h"

/* The size of the net flux out of one cell, on a plainly graded mesh. */
double rd_net_flux(rd_work *w, const rd_profile *profile, double omega, double angle,
                   rd_grading grading, int *unknowns);
/* Fills in the propagating orders, to the tolerance, and returns how many there are.
   There must be room for rd_most_orders. */
enum { MOST_ORDERS = 322 };   /* at the highest frequency that is allowed */
static inline int rd_most_orders(double omega) { return 2 + (int)(omega / PI); }
int rd_find_orders(rd_work *w, const rd_profile *profile, double omega, double angle,
                   double tol, rd_scattered *orders);
/* The direction of travel of an order, from 0 to pi, or NaN if it does not propagate. */
double rd_find_direction(double omega, double angle, int order);
