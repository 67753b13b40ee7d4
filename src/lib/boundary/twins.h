/* Tangled from noweb/engine/boundary/twins.nw: edit there. */
/* Finds the clusters that differ only by a move of whole units along x1. */
#pragma once
#include "boundary/layer.h"
#include "boundary/tree.h"

/* Sets `original`, `previous` and `next` in every cluster. */
void rd_find_twins(rd_work *w, const rd_layer *layer, const rd_tree *t);
/* Does the previous twin of c have a twin of `other` in the same place beside it? */
bool rd_seen_before(const rd_cluster *c, const rd_cluster *other);
