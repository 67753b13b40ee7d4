/* Tangled from noweb/tools/inputs.nw: edit there. */
/* Reads a command's files, and settles its unit of length and speed of sound. */
#pragma once
#include "options.h"

/* Call these three in order. Each may set c->unit. */
/* Sets c->profile, and `profile`, which the caller frees. */
void read_profile(command *c, rd_profile **profile);
/* Sets c->saved_sources and c->saved_targets. */
void read_saved_points(command *c);
/* Sets c->speed, or checks against the unit the one that was typed. */
void settle_speed(command *c);
/* Gives the problem the air of --air, if any. */
void set_air(const command *c);

/* Warns, before the work, of a period that holds several steps that are nearly alike. */
void warn_of_near_repeats(const command *c);
/* Warns, after it, of one whose steps are exactly alike. */
void warn_of_exact_repeats(const command *c);
