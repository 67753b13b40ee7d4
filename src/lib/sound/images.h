/* Tangled from noweb/engine/sound/images.nw: edit there. */
/* The sum of cos(q z) over a point source and its images in the walls of a stairwell. */
#pragma once
#include "sound/hearing.h"

/* At MOST_POINTS values of q, on a stretch over which no cosine turns very far. The sum has
   the tapers, and may lack the images that cannot be heard. */
void rd_sum_images(const rd_hearing *h, const cplx *q, cplx *sum);
/* The greatest z in that sum, for Re q between these two; or -1 if the sum vanishes. */
double rd_farthest_image(const rd_hearing *h, double from, double to);
