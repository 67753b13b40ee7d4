/* Tangled from noweb/engine/boundary/proxy.nw: edit there. */
/* Samples all the interactions of a cluster with the world outside it. */
#pragma once
#include "boundary/surface.h"

/* The scaled kernel from the nodes `from`, moved by `shift`, to the nodes `to`. It has a
   row for each of `to`, and is a transposed view. */
rd_matrix rd_scaled_kernel(rd_work *w, const rd_surface *s, int shift, int columns,
                           const int *from, int rows, const int *to);
/* Random combinations of all that one skeleton must serve, with a row for each candidate.
   All clusters of lesser height must have their skeletons. */
rd_matrix rd_sample_cluster(rd_work *w, const rd_surface *s, const rd_cluster *c, int way);
