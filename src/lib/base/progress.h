/* Tangled from noweb/engine/base/progress.nw: edit there. */
/* Tells the user how far a call has come, and lets them cancel it. */
#pragma once
#include "base/arithmetic.h"
#include <pthread.h>

typedef struct {
  rd_progress *report;     /* or NULL */
  void *context;
  int threads;             /* to use; or 0 for as many as OpenMP would */
  pthread_t caller;        /* the only thread that may call `report` */
  _Atomic long parts;      /* of the work that are done, out of 1e15 */
  _Atomic bool cancelled;
  double told, told_at;    /* the last report, and its time in seconds */
} rd_monitor;

/* Reports to the user if it is time to. Returns whether the call has been cancelled. */
bool rd_poll(rd_monitor *m);

typedef struct { double from, to; } rd_stage;   /* shares of the whole call */

typedef struct {
  rd_monitor *monitor;   /* or NULL, if nobody is watching */
  rd_stage stage;
  double *reached;       /* the furthest point reported; NULL if reports do not count */
} rd_tracker;

/* The part of a stage that lies between two shares of it, each from 0 to 1. */
rd_stage rd_part_of(rd_stage whole, double from, double to);
/* Makes such a part the present stage. */
void rd_start_stage(rd_tracker *t, rd_stage whole, double from, double to);
/* Says that so much of the present stage is done. */
void rd_report(const rd_tracker *t, double share);
