/* Tangled from noweb/engine/geometry/build.nw: edit there. */
/* Makes a profile from a list of vertices and a finish. */
#pragma once
#include "geometry/profile.h"

/* The listing is copied. The result outlives w: release it with rd_profile_free. */
rd_profile *rd_profile_build(rd_work *w, rd_listing listed);
