/* Tangled from noweb/engine/geometry/assemble.nw: edit there. */
/* Makes a profile from a ring of corners, and checks it. */
#pragma once
#include "geometry/ring.h"

/* It is in the workspace, and lacks its tread, its listing and its memory. */
rd_profile *rd_assemble(rd_work *w, rd_ring corners);
