/* Tangled from noweb/engine/api/pulse.nw: edit there. */
/* Checks the pulse of a problem, and measures it in periods. */
#pragma once
#include "api/problem.h"
#include "sound/hearing.h"

/* The sound has no span or frequencies yet. */
rd_sound rd_sound_new(rd_work *w, const rd_problem *problem);
/* Sets those, for a sound that is wanted up to the time `last`. Returns the longest way
   from a source to one of the targets, which must be in the air. */
double rd_set_span(rd_work *w, const rd_problem *problem, rd_sound *s, rd_targets t,
                   double last);
