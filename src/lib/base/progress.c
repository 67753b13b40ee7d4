/* Tangled from noweb/engine/base/progress.nw: edit there. */
/* Keeps each thread's stage, and passes on its reports. */
#include "base/progress.h"
#include "raindrop.h"

static _Thread_local void (*listener)(double done);
static _Thread_local rd_stage stage;
static _Thread_local double reported;

void rd_report_to(void (*progress)(double done)) {
  listener = progress;
  reported = 1;   /* until a call starts afresh */
}

rd_listener *rd_borrow_listener(rd_listener *progress) {
  rd_listener *const before = listener;
  if (progress) rd_report_to(progress);
  return before;
}

rd_stage rd_first_stage(void) {
  reported = 0;
  stage = (rd_stage){.from = 0, .to = 1};
  return stage;
}

rd_stage rd_present_stage(void) { return stage; }

static double within(rd_stage s, double share) { return s.from + share * (s.to - s.from); }

void rd_report(double share) {
  if (!listener || !(within(stage, share) > reported)) return;
  reported = within(stage, share);
  listener(reported);
}

void rd_start_stage(rd_stage whole, double from, double to) {
  stage = (rd_stage){.from = within(whole, from), .to = within(whole, to)};
  rd_report(0);
}
