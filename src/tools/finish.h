/* Tangled from noweb/tools/finish.nw: edit there. */
/* Reads the options that line, simplify, smooth and round a profile. */
#pragma once
#include "options.h"

/* Replaces `profile`, and c->profile, if any of them is given. It needs c->speed. */
void finish_profile(command *c, rd_profile **profile);
