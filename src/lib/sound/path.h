/* Tangled from noweb/engine/sound/path.nw, noweb/engine/sound/images.nw: edit there. */
/* The field of points over a hard surface, from one path of wavenumbers. */
#pragma once
#include "sound/hearing.h"

/* The x of these elements is the place on the path, and their values are plane fields. */
void rd_add_shared_path(rd_work *w, const rd_hearing *h, rd_interpolant *f);
/* Adds the weights of one element's samples, in the field in space at this frequency.
   `rule` must have MOST_POINTS nodes. */
void rd_add_path_moments(const rd_hearing *h, const rd_gauss *rule, const rd_axis *axis,
                         double omega, cplx *moment);

/* At MOST_POINTS values of q, on a stretch over which no cosine turns very far. The sum has
   the tapers, and may lack the images that cannot be heard. */
void rd_sum_images(const rd_hearing *h, const cplx *q, cplx *sum);
/* The greatest z in that sum, for Re q between these two; or -1 if the sum vanishes. */
double rd_farthest_image(const rd_hearing *h, double from, double to);
