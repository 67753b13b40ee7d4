/* Tangled from noweb/engine/base/progress.nw: edit there. */
/* Tells the user how far a call has come. Only the thread that made the call is heard. */
#pragma once

typedef struct { double from, to; } rd_stage;   /* shares of the whole call */

/* For a public call: starts again from nothing, and returns the whole. */
rd_stage rd_first_stage(void);
rd_stage rd_present_stage(void);
/* Makes this part of `whole` the present stage. Its ends are from 0 to 1. */
void rd_start_stage(rd_stage whole, double from, double to);
/* Says that so much of the present stage is done. */
void rd_report(double share);

typedef void rd_listener(double done);
/* As rd_report_to, unless `progress` is NULL. Returns the listener that there was. */
rd_listener *rd_borrow_listener(rd_listener *progress);
