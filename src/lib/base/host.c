/* Tangled from noweb/engine/base/host.nw: edit there. */
/* Holds the BLAS to one thread during calls, and keeps it from hanging when memory is
   short or the host forks. */
#include "base/host.h"
#include <omp.h>
#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>

static _Thread_local int depth;          /* how many calls this thread is inside */
static _Thread_local int host_openmp;    /* its OpenMP thread count outside them */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;   /* guards the next three */
static int callers;                      /* the threads that are inside a call */
static int host_blas = 1;                /* OpenBLAS's thread count outside all calls */
static int buffers;                      /* how many OpenBLAS is known to have */

/* These are private to OpenBLAS, and nothing public does their work. Without the first two,
   a call hangs under a limit on memory, where it should fail. Without the third, a tool's
   threads compete with a pool of idle ones, which spin. */
OPTIONAL(void *, blas_memory_alloc, int position);   /* borrow a buffer */
OPTIONAL(void, blas_memory_free, void *buffer);      /* give it back for reuse */
OPTIONAL(int, blas_thread_shutdown_, void);          /* end the pool's threads */

static void hold_pool(void) {
  host_blas = openblas_threading() == POSIX_THREADS ? openblas_get_num_threads() : 1;
  if (host_blas != 1) openblas_set_num_threads(1);
}

static void release_pool(void) {
  if (host_blas != 1 && openblas_get_num_threads() == 1)   /* else the host has set it */
    openblas_set_num_threads(host_blas);
}

bool rd_memory_is_limited(void) {
  struct rlimit limit;
  return (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) ||
         (getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY);
}

bool rd_has_room(size_t bytes) {
  void *const trial =
      mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return trial != MAP_FAILED && munmap(trial, bytes) == 0;
}

static bool reserve_buffers(int count, size_t room_for_each) {
  enum { MOST_BUFFERS = 48 };
  if (count > MOST_BUFFERS) count = MOST_BUFFERS;
  if (count <= buffers || !blas_memory_alloc || !rd_memory_is_limited()) return true;
  void *borrowed[MOST_BUFFERS];
  int taken = 0;
  while (taken < count && rd_has_room(room_for_each)) {
    borrowed[taken] = blas_memory_alloc(0);
    taken++;
  }
  for (int i = 0; i < taken; i++) blas_memory_free(borrowed[i]);
  if (taken > buffers) buffers = taken;
  return taken == count;
}

static _Atomic int routines_running;
static _Atomic bool forking;

void rd_blas_starts(void) {
  routines_running++;
  while (forking) {
    routines_running--;   /* stand back until the fork is over */
    while (forking) (void)sched_yield();
    routines_running++;
  }
}

int rd_blas_ends(int result) {
  routines_running--;
  return result;
}

static void before_fork(void) {
  (void)pthread_mutex_lock(&lock);
  forking = true;
  while (routines_running > 0) (void)sched_yield();
}

static void in_parent(void) {
  forking = false;
  (void)pthread_mutex_unlock(&lock);
}

static void in_child(void) {
  if (callers > 0) release_pool();
  callers = 0;
  routines_running = 0;
  in_parent();
}

static void watch_forks(void) { (void)pthread_atfork(before_fork, in_parent, in_child); }

static void lock_state(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  (void)pthread_once(&once, watch_forks);
  (void)pthread_mutex_lock(&lock);
}

static void unlock_state(void) { (void)pthread_mutex_unlock(&lock); }

bool rd_enter(void) {
  depth++;
  if (depth != 1) return true;
  host_openmp = omp_get_max_threads();
  omp_set_num_threads(1);
  lock_state();
  callers++;
  if (callers == 1) hold_pool();
  const bool room = reserve_buffers(callers, OPENBLAS_BUFFER);
  unlock_state();
  if (!room) rd_leave();
  return room;
}

void rd_leave(void) {
  depth--;
  if (depth != 0) return;
  lock_state();
  callers--;
  if (callers == 0) release_pool();
  unlock_state();
  omp_set_num_threads(host_openmp);
}

int rd_threads_wanted(void) {
  if (omp_get_active_level() >= omp_get_max_active_levels()) return 1;
  const int count = depth > 0 ? host_openmp : omp_get_max_threads();
  return count < omp_get_thread_limit() ? count : omp_get_thread_limit();
}

void rd_own_process(void) {
  depth = -1;   /* so that the outermost workspace but one is the first to count */
  if (openblas_threading() != POSIX_THREADS) return;
  openblas_set_num_threads(1);
  if (blas_thread_shutdown_) (void)blas_thread_shutdown_();
}

int rd_room_for_workers(int wanted) {
  lock_state();
  const int present = depth > 0 ? callers : callers + 1;
  const bool room = reserve_buffers(present + wanted, 2 * OPENBLAS_BUFFER);
  const int workers = room ? wanted : buffers - present;
  unlock_state();
  return workers > 0 ? workers : 0;
}
