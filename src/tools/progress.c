/* Tangled from noweb/tools/main.nw: edit there. */
/* Shows on a terminal how far a long run has come. */
#include "main.h"
#include <limits.h>
#include <pthread.h>
#include <unistd.h>

static _Atomic double share;
static rd_stage present = {.from = 0, .to = 1};   /* the part that the calls now cover */
static bool shown, hidden;   /* guarded by the lock on stderr */

static void *tick(void *name) {
  enum { QUIET_SECONDS = 2 };   /* a short run shows nothing */
  (void)sleep(QUIET_SECONDS);
  for (int seconds = QUIET_SECONDS; seconds < INT_MAX; seconds++) {
    flockfile(stderr);
    if (!hidden) {
      (void)fprintf(stderr, "\r%s: working for %d s", (const char *)name, seconds);
      const double done = share;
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
int note_progress(void *context, double done) {
  (void)context;
  share = present.from + done * (present.to - present.from);
  return 0;
}

void progress_covers(int first, int end, int items) {
  present = (rd_stage){.from = 1.0 * first / items, .to = 1.0 * end / items};
}

double share_done(void) { return share; }

void hide_progress(FILE *unless_elsewhere) {
  if (unless_elsewhere && !isatty(fileno(unless_elsewhere))) return;
  flockfile(stderr);
  if (shown && !hidden) (void)fputs("\r\033[K", stderr);
  hidden = true;
  funlockfile(stderr);
}
