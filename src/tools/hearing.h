/* Tangled from noweb/tools/wav.nw: edit there. */
/* The range of hearing, and a hint for those whose staircase is outside it. */
#pragma once
#include "options.h"

enum { LOWEST_HEARD = 20, HIGHEST_HEARD = 20000 };   /* hertz */
#define CHECK_UNIT "; check the unit of length, which --unit sets"

/* Words to end a refusal with, if the staircase is too large to be heard; or "". */
static inline const char *unit_hint(const command *c) {
  return c->speed / (2 * rd_profile_period(c->profile)) < LOWEST_HEARD ? CHECK_UNIT : "";
}
