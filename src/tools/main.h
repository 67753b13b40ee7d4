/* Tangled from noweb/tools/main.nw: edit there. */
/* All that a tool's own file needs: the shared parts, and a display of progress. */
#pragma once
#include "inputs.h"
#include "numpy.h"
#include "request.h"
#include "table.h"

/* Each tool defines this, and the main program runs it. */
extern const tool this_tool;
/* Starts to show progress under this name, if standard error is a terminal. */
void start_progress(const char *name);
/* For rd_set_progress. It records the share that is done of the present call. */
int note_progress(void *context, double done);
/* Says that the next calls are for the items from `first` up to `end`, of so many. */
void progress_covers(int first, int end, int items);
/* The share of the whole run that is done, from 0 to 1. */
double share_done(void);
/* Wipes the display for good, unless given a stream that is not a terminal. */
void hide_progress(FILE *unless_elsewhere);
