/* Tangled from noweb/tools/main.nw: edit there. */
/* Shows on a terminal how far a long run has come. */
#include "main.h"
#include "base/parallel.h"
#include <limits.h>
#include <pthread.h>
#include <unistd.h>

enum { WHOLE = 1000000000 };   /* progress is counted in these parts */
static _Atomic long parts_done;
static bool shown, hidden;   /* guarded by the lock on stderr */

static void *tick(void *name) {
  enum { QUIET_SECONDS = 2 };   /* a short run shows nothing */
  (void)sleep(QUIET_SECONDS);
  for (int seconds = QUIET_SECONDS; seconds < INT_MAX; seconds++) {
    flockfile(stderr);
    if (!hidden) {
      (void)fprintf(stderr, "\r%s: working for %d s", (const char *)name, seconds);
      const double done = (double)parts_done / WHOLE;
      if (done > 0)
        (void)fprintf(stderr, ", %d%% done, about %.0f s left\033[K", (int)(100 * done),
                      seconds * (1 / done - 1));
      shown = true;
    }
    funlockfile(stderr);
    (void)sleep(1);
  }
  return NULL;
}
void start_progress(const char *name) {
  pthread_t thread;
  if (isatty(STDERR_FILENO) && pthread_create(&thread, NULL, tick, (void *)name) == 0)
    (void)pthread_detach(thread);
}
void show_progress(double done) { parts_done = (long)(WHOLE * done); }

void hide_progress(FILE *unless_elsewhere) {
  if (unless_elsewhere && !isatty(fileno(unless_elsewhere))) return;
  flockfile(stderr);
  if (shown && !hidden) (void)fputs("\r\033[K", stderr);
  hidden = true;
  funlockfile(stderr);
}
typedef struct { rd_task *task; const void *job; int total; } counted;
static _Thread_local long parts_of_task, parts_counted;

static void count_progress(double done) {
  const long parts = (long)(done * (double)parts_of_task);
  parts_done += parts - parts_counted;
  parts_counted = parts;
}
static void run_counted(rd_work *w, const void *job, int index) {
  const counted *const c = job;
  parts_of_task = WHOLE / c->total;
  parts_counted = 0;
  rd_report_to(count_progress);
  c->task(w, c->job, index);
  rd_report_to(NULL);
  count_progress(1);
}

void sweep(const command *c, int count, int total, rd_task *task, const void *job) {
  const counted counting = {.task = task, .job = job, .total = total};
  rd_parallel(c->w, count, true, run_counted, &counting);
}
