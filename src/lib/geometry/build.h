/* Tangled from noweb/engine/geometry/build.nw: edit there. */
/* Makes a profile from a list of vertices and a finish. */
#pragma once
#include "geometry/profile.h"

/* The listing is copied. The result outlives w: release it with rd_profile_free. */
rd_profile *rd_profile_build(rd_work *w, rd_listing listed);
/* As rd_profile_read_in, for a flight of one period, which has no next period to touch. */
rd_status rd_flight_read_in(const char *path, rd_length_unit unit, rd_profile **profile,
                            rd_reading *reading, rd_error *error);
