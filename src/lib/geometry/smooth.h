/* Tangled from noweb/engine/geometry/smooth.nw: edit there. */
/* Passes a smooth curve through the vertices of a profile. */
#pragma once
#include "geometry/ring.h"

/* How far the listed vertices may be from the truth, judged by their last digit. */
double rd_noise_of(const rd_listing *listed, double period);
/* Gives the edges their curves, and moves the vertices onto them. */
void rd_smooth(rd_work *w, rd_ring r, double noise);
