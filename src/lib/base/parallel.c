/* Tangled from noweb/engine/base/parallel.nw: edit there. */
/* Shares the turns of a loop among threads, and brings back the first failure. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT: the C library's own switch, for sched_setaffinity */
#endif
#include "base/parallel.h"
#include "base/host.h"
#include "base/workspace.h"
#include <omp.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

/* What the threads of one loop share. */
typedef struct {
  rd_task *task;
  const void *job;
  _Atomic long next;    /* the first index that no thread has taken */
  _Atomic int failed;   /* the lowest index that has failed, or else the count */
  pthread_mutex_t lock; /* held while a failure is recorded */
  rd_status status;     /* of the task at index `failed` */
  rd_error error;       /* and its message */
} loop;

static _Thread_local bool in_team;   /* is this thread sharing a loop with others? */

static rd_status run_task(const loop *l, int index, rd_error *error) {
  RD_BEGIN(w, error);
  l->task(w, l->job, index);
  return rd_end(w, error);
}

static void take_tasks(loop *l) {
  for (;;) {
    const long index = atomic_fetch_add(&l->next, 1);
    if (index >= l->failed) return;
    rd_error error;
    const rd_status status = run_task(l, (int)index, &error);
    if (status == RD_OK) continue;
    (void)pthread_mutex_lock(&l->lock);
    if (index < l->failed) {
      l->failed = (int)index;
      l->status = status;
      l->error = error;
    }
    (void)pthread_mutex_unlock(&l->lock);
  }
}

static void use_every_place(void) {
#ifdef __linux__
  cpu_set_t allowed;
  CPU_ZERO(&allowed);
  for (int place = 0; place < omp_get_num_places(); place++) {
    int cores[CPU_SETSIZE];
    const int count = omp_get_place_num_procs(place);
    if (count > CPU_SETSIZE) return;
    omp_get_place_proc_ids(place, cores);
    for (int i = 0; i < count; i++) CPU_SET((size_t)cores[i], &allowed);
  }
  (void)sched_setaffinity(0, sizeof allowed, &allowed);
#endif
}

static void *worker(void *shared) {
  if (omp_get_proc_bind() != omp_proc_bind_false) use_every_place();
  if (!rd_enter()) return NULL;
  in_team = true;
  take_tasks(shared);
  rd_leave();
  return NULL;
}

static void share_tasks(loop *l, int workers) {
  enum { STACK_BYTES = 8 * 1024 * 1024 };   /* as for a main thread on Linux */
  pthread_t *const thread = malloc((size_t)workers * sizeof(pthread_t));
  pthread_attr_t attributes;
  int started = 0;
  if (thread && pthread_attr_init(&attributes) == 0) {
    (void)pthread_attr_setstacksize(&attributes, STACK_BYTES);
    while (started < workers &&
           pthread_create(&thread[started], &attributes, worker, l) == 0)
      started++;
    (void)pthread_attr_destroy(&attributes);
  }
  in_team = true;
  take_tasks(l);
  in_team = false;
  for (int i = 0; i < started; i++) (void)pthread_join(thread[i], NULL);
  free(thread);
}

void rd_parallel(rd_work *w, int count, bool worthwhile, rd_task *task, const void *job) {
  loop l = {.task = task, .job = job, .failed = count, .lock = PTHREAD_MUTEX_INITIALIZER};
  const int wanted = worthwhile && !in_team ? rd_min(count, rd_threads_wanted()) : 1;
  const int workers = wanted > 1 ? rd_room_for_workers(wanted - 1) : 0;
  if (workers > 0) share_tasks(&l, workers);
  else take_tasks(&l);
  (void)pthread_mutex_destroy(&l.lock);
  rd_check(w, l.status, &l.error);
}
