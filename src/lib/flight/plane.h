/* Tangled from noweb/engine/flight/solve.nw: edit there. */
/* The plane problem over a finite flight. */
#pragma once
#include "boundary/plane.h"

/* The sources must be in the air. With `each`, every source has a result of its own. */
const rd_plane *rd_flight_plane(rd_work *w, const rd_profile *profile, int count,
                                const rd_source *source, bool each);
/* The nodes of the mesh, with no source or target, in an array for the user to free. */
rd_node *rd_flight_nodes(rd_work *w, const rd_profile *p, double omega, double tol,
                         int *count);
