/* Tangled from noweb/engine/flight/plane.nw: edit there. */
/* The plane problem over a finite flight. */
#pragma once
#include "boundary/plane.h"

const rd_plane *rd_flight_plane(rd_work *w, const rd_profile *p, rd_sources sources);
