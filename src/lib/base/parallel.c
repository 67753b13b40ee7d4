/* Tangled from noweb/engine/base/parallel.nw: edit there. */
/* Shares the turns of a loop among threads, and brings back the first failure. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT: the C library's own switch, for sched_setaffinity */
#endif
#include "base/parallel.h"
#include "base/host.h"
#include "base/workspace.h"
#include <omp.h>
#include <sched.h>
#include <stdatomic.h>

/* What the threads of one loop share. */
typedef struct {
  rd_task *task;
  const void *job;
  rd_tracker tracker;   /* of the workspace that started the loop */
  int shares;           /* into which a sweep divides its stage; or 0 */
  _Atomic long next;    /* the first index that no thread has taken */
  _Atomic int failed;   /* the lowest index that has failed, or else the count */
  pthread_mutex_t lock; /* held while a failure is recorded */
  rd_status status;     /* of the task at index `failed` */
  rd_error error;       /* and its message */
  int finished;         /* how many workers have, under the same lock */
  pthread_cond_t news;  /* of that */
} loop;

static _Thread_local bool in_team;   /* is this thread sharing a loop with others? */

static rd_status run_task(const loop *l, int index, bool is_worker, rd_error *error) {
  RD_BEGIN(w, error);
  w->tracker = l->tracker;
  if (is_worker) w->tracker.reached = NULL;
  double reached = 0;
  rd_stage share = {0};
  if (l->shares > 0 && l->tracker.reached) {
    share = rd_part_of(l->tracker.stage, 1.0 * index / l->shares,
                       (index + 1.0) / l->shares);
    reached = share.from;
    w->tracker = (rd_tracker){l->tracker.monitor, share, &reached};
  }
  rd_stop_if_cancelled(w);
  l->task(w, l->job, index);
  if (l->shares > 0) rd_start_stage(&w->tracker, share, 1, 1);
  return rd_end(w, error);
}

static void take_tasks(loop *l, bool is_worker) {
  for (;;) {
    const long index = atomic_fetch_add(&l->next, 1);
    if (index >= l->failed) return;
    rd_error error;
    const rd_status status = run_task(l, (int)index, is_worker, &error);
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
  loop *const l = shared;
  if (omp_get_proc_bind() != omp_proc_bind_false) use_every_place();
  in_team = true;
  if (rd_enter()) {
    take_tasks(l, true);
    rd_leave();
  }
  (void)pthread_mutex_lock(&l->lock);
  l->finished++;
  (void)pthread_cond_signal(&l->news);
  (void)pthread_mutex_unlock(&l->lock);
  return NULL;
}

static bool have_finished(loop *l, int workers) {
  const long second = 1000000000, moment = second / 20;
  struct timespec until;
  (void)clock_gettime(CLOCK_REALTIME, &until);
  until.tv_sec += (until.tv_nsec + moment) / second;
  until.tv_nsec = (until.tv_nsec + moment) % second;
  (void)pthread_mutex_lock(&l->lock);
  if (l->finished < workers) (void)pthread_cond_timedwait(&l->news, &l->lock, &until);
  const bool all = l->finished == workers;
  (void)pthread_mutex_unlock(&l->lock);
  return all;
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
  take_tasks(l, false);
  in_team = false;
  while (!have_finished(l, started)) (void)rd_poll(l->tracker.monitor);
  for (int i = 0; i < started; i++) (void)pthread_join(thread[i], NULL);
  free(thread);
}

static void run_loop(rd_work *w, int count, bool worthwhile, loop *l) {
  const rd_monitor *const m = w->tracker.monitor;
  const int threads = m && m->threads > 0 ? m->threads : rd_threads_wanted();
  const int wanted = worthwhile && !in_team ? rd_min(count, threads) : 1;
  const int workers = wanted > 1 ? rd_room_for_workers(wanted - 1) : 0;
  l->tracker = w->tracker;
  l->failed = count;
  l->lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
  l->news = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
  if (workers > 0) share_tasks(l, workers);
  else take_tasks(l, false);
  rd_check(w, l->status, &l->error);
}

void rd_parallel(rd_work *w, int count, bool worthwhile, rd_task *task, const void *job) {
  run_loop(w, count, worthwhile, &(loop){.task = task, .job = job});
}

void rd_sweep(rd_work *w, int count, rd_task *task, const void *job) {
  run_loop(w, count, true, &(loop){.task = task, .job = job, .shares = count});
}
