/* Tangled from noweb/engine/flight/power.nw: edit there. */
/* Where the power of point sources over a flight goes. */
#pragma once
#include "boundary/plane.h"

/* The member `power` of a flight's plane problem. */
rd_plane_solution rd_flight_power(rd_work *w, const rd_plane *f, double omega,
                                  rd_accuracy *accuracy, rd_powers *powers);
