/* Tangled from noweb/engine/api/pulse.nw: edit there. */
/* Checks the arguments of a pulse, and measures them in periods. */
#pragma once
#include "sound/hearing.h"

#define BAD_PULSE "a pulse needs a sample, a positive finite interval, " \
                  "and a positive width of under 1e4 periods"

/* With no space the sources are lines. The sound has no span or frequencies yet. */
rd_sound rd_sound_new(rd_work *w, const rd_profile *p, const rd_space *space, int sources,
                      const rd_source *source, double width, double tol);
/* Sets those, for a sound that is wanted up to the time `last`. Returns the longest way
   from a source to one of the targets, which must be in the air. */
double rd_set_span(rd_work *w, rd_sound *s, rd_targets t, double last);
