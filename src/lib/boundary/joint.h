/* Tangled from noweb/engine/boundary/joints.nw: edit there. */
/* RCIP for a star with a curved or lined arm. */
#pragma once
#include "boundary/recursion.h"
#include "boundary/wall.h"

/* The levels that the curvature and the linings call for, at the walls' frequency omega. */
int rd_joint_depth(const rd_mesh *m, const rd_panel *star, double omega);
/* Levels 0 to `levels`, the last of which is made from the two static parities. */
rd_level *rd_joint_levels(rd_work *w, const rd_mesh *m, const rd_kernel *k, rd_wave wave,
                          const rd_panel *star, int levels, rd_level *const parity[2]);
