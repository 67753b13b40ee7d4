/* Tangled from noweb/tools/main.nw: edit there. */
/* All that a tool's own file needs: the shared parts, and a display of progress. */
#pragma once
#include "base/parallel.h"
#include "inputs.h"
#include "numpy.h"
#include "scene.h"
#include "table.h"

/* Each tool defines this, and the main program runs it. */
extern const tool this_tool;
/* Starts to show progress under this name, if standard error is a terminal. */
void start_progress(const char *name);
/* Records the share of the work that is done, from 0 to 1. */
void show_progress(double done);
/* Wipes the display for good, unless given a stream that is not a terminal. */
void hide_progress(FILE *unless_elsewhere);
/* Runs a task for each index in parallel, as part of `total`, showing progress. */
void sweep(const command *c, int count, int total, rd_task *task, const void *job);
