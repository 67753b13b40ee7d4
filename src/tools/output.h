/* Tangled from noweb/tools/output.nw: edit there. */
/* Output files that appear whole or not at all. */
#pragma once
#include "options.h"
#include <stdio.h>

enum { MAX_OUTPUTS = 17 };   /* a table, and a sound for each of 16 listeners */

/* A stream for this path; "-" is standard output. The same pointer gives the same stream
   again. Refuses a path that is also an input or another output. */
FILE *open_output(const command *c, const char *path);
/* The stream of -o, or standard output. */
FILE *main_output(const command *c);
/* Opens that, and the file of each --wav. */
void open_outputs(const command *c);
/* Flushes every output, and fails if any write has. */
void check_outputs(const command *c);
/* Closes the outputs, and gives each its true name. */
void commit_outputs(const command *c);
/* Removes those that were not committed. Safe in a signal handler. */
void discard_outputs(void);
/* From here on, a fatal signal discards them. */
void guard_outputs(void);
