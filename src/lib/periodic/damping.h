/* Tangled from noweb/engine/periodic/roots.nw: edit there. */
/* Follows the modes of a surface as its absorption is turned on. */
#pragma once
#include "periodic/roots.h"

/* Takes the candidates of a survey to the roots with the walls as they really are. */
void rd_follow(rd_work *w, rd_plan plan, rd_branches *b);
