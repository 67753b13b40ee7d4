/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* The group velocity of a trapped mode, from differences of the determinant. */
#pragma once
#include "periodic/branches.h"
#include "periodic/plan.h"

/* Are two branches so close that their velocities need more care? */
bool rd_has_close_branches(const rd_branches *b);
/* Of branch k, over the speed of sound. With absorption, it is the real part. */
double rd_group_velocity(rd_work *w, rd_plan plan, const rd_branches *b, int k, double tol);
