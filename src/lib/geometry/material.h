/* Tangled from noweb/engine/geometry/material.nw: edit there. */
/* Turns the materials that a user names into linings. */
#pragma once
#include "geometry/profile.h"

/* One lining for each listed edge, or NULL if no material was named. */
const rd_lining *rd_linings_of(rd_work *w, const rd_listing *listed);
