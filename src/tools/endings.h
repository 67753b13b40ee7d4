/* Tangled from noweb/tools/endings.nw: edit there. */
/* Holds each output to what the ending of its name says. */
#pragma once
#include "options.h"

/* Does the name after -o have one of these endings, such as ".npy", in capitals or not? */
bool output_is(const command *c, const char *endings);
/* Refuses a name, after -o or --wav, that stands for a format that would not be written. */
void check_endings(const command *c);
/* Warns if a table with spaces has been given the name of one with commas or tabs. */
void warn_of_ending(const command *c);
