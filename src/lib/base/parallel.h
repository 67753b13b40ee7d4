/* Tangled from noweb/engine/base/parallel.nw: edit there. */
/* The library's one parallel loop. */
#pragma once
#include "base/workspace.h"

/* One turn of the loop. Its workspace is freed when it returns, so it must leave its
   results in memory that `job` points to, and that no other turn touches. */
typedef void rd_task(rd_work *w, const void *job, int index);

/* Runs the task for each index from 0 to count - 1, and fails if any turn does. It uses
   more threads only if the caller finds the work `worthwhile`, for they cost time. */
void rd_parallel(rd_work *w, int count, bool worthwhile, rd_task *task, const void *job);
/* The same for a whole call that falls into large tasks. Each has an equal share of the
   progress, within which it may start stages of its own. */
void rd_sweep(rd_work *w, int count, rd_task *task, const void *job);
