/* Tangled from noweb/engine/base/progress.nw: edit there. */
/* Adds up the progress of a call's threads, and passes it on. */
#include "base/progress.h"
#include <time.h>

static const double WHOLE = 1e15;   /* parts */

bool rd_poll(rd_monitor *m) {
  const double least_gain = 0.005, longest_wait = 0.05;
  if (!m || !m->report) return false;
  if (m->cancelled || !pthread_equal(m->caller, pthread_self())) return m->cancelled;
  struct timespec clock;
  (void)clock_gettime(CLOCK_MONOTONIC, &clock);
  const double now = (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
  const double done = fmin(1, (double)m->parts / WHOLE);
  const bool news = done >= m->told + least_gain || (done == 1 && m->told < 1);
  if (!news && now < m->told_at + longest_wait) return false;
  m->told = done;
  m->told_at = now;
  m->cancelled = m->report(m->context, done) != 0;
  return m->cancelled;
}

static double within(rd_stage s, double share) { return s.from + share * (s.to - s.from); }

rd_stage rd_part_of(rd_stage whole, double from, double to) {
  return (rd_stage){.from = within(whole, from), .to = within(whole, to)};
}

void rd_start_stage(rd_tracker *t, rd_stage whole, double from, double to) {
  t->stage = rd_part_of(whole, from, to);
  rd_report(t, 0);
}

void rd_report(const rd_tracker *t, double share) {
  const double point = within(t->stage, share);
  if (!t->reached || !(point > *t->reached)) return;
  t->monitor->parts += (long)ceil(WHOLE * (point - *t->reached));
  *t->reached = point;
  (void)rd_poll(t->monitor);
}
