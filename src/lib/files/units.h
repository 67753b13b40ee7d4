/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Units of length and time, as they are spelled in files. */
#pragma once
#include "files/words.h"

/* The unit that this word names, or RD_NO_UNIT. */
rd_length_unit rd_unit_of_word(rd_slice word);
/* How many of the unit of time that this word names make a second; or 0. */
double rd_per_second(rd_slice word);
