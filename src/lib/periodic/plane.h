/* Tangled from noweb/engine/periodic/plane.nw: edit there. */
/* The plane problem over an endless periodic surface. */
#pragma once
#include "boundary/plane.h"

const rd_plane *rd_periodic_plane(rd_work *w, const rd_profile *p, rd_sources sources);
