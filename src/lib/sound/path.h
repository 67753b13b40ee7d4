/* Tangled from noweb/engine/sound/path.nw: edit there. */
/* The field of points over a hard surface, from one path of wavenumbers. */
#pragma once
#include "sound/hearing.h"

/* The x of these elements is the place on the path, and their values are plane fields. */
void rd_add_shared_path(rd_work *w, const rd_hearing *h, rd_interpolant *f);
/* Adds the weights of one element's samples, in the field in space at this frequency.
   `rule` must have MOST_POINTS nodes. */
void rd_add_path_moments(const rd_hearing *h, const rd_gauss *rule, const rd_axis *axis,
                         double omega, cplx *moment);
