/* Tangled from noweb/tools/main.nw: edit there. */
/* Tunes the allocator, and lets OpenBLAS start under a limit on memory. */
#include "process.h"
#include "base/host.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/auxv.h>
#include <sys/mman.h>
static void tune_allocator(void) {
  enum { HUGE_PAGE = 2 * 1024 * 1024 };
  if (rd_memory_is_limited()) return;
  (void)mallopt(M_TRIM_THRESHOLD, 512 * HUGE_PAGE);
  (void)mallopt(M_MMAP_MAX, 0);
#ifdef MADV_HUGEPAGE
  const size_t room = 256UL * HUGE_PAGE;   /* only what is used takes any memory */
  void *const heap = aligned_alloc(HUGE_PAGE, room);
  if (heap) (void)madvise(heap, room, MADV_HUGEPAGE);
  free(heap);
#endif
}
static long setting(char *const *environment, const char *prefix) {
  for (; *environment; environment++)
    if (strncmp(*environment, prefix, strlen(prefix)) == 0)
      return strtol(*environment + strlen(prefix), NULL, 10);
  return 0;
}
static void restart_without_pool(char *const *argv, char *const *environment) {
  static char one_thread[] = "OPENBLAS_NUM_THREADS=1";
  size_t count = 0;
  while (environment[count]) count++;
  char **const changed = calloc(count + 2, sizeof *changed);
  if (!changed) return;
  changed[0] = one_thread;
  memcpy(changed + 1, environment, count * sizeof *changed);
  /* NOLINTNEXTLINE(performance-no-int-to-ptr): the path comes as an integer */
  (void)execve((const char *)getauxval(AT_EXECFN), argv, changed);
  free(changed);
}
static size_t bytes_to_start(char *const *environment) {
  const size_t other_libraries = (size_t)4 * 1024 * 1024;
  if (openblas_threading() != OPENMP_THREADS) return other_libraries;
  const long cores = sysconf(_SC_NPROCESSORS_CONF);
  const long asked = setting(environment, "OMP_NUM_THREADS=");
  const long threads = asked > 0 && asked < cores ? asked : cores;
  return other_libraries + (size_t)threads * OPENBLAS_BUFFER;
}
static void before_libraries(int argc, char **argv, char **environment) {
  if (argc < 1 || !rd_memory_is_limited()) return;
  const size_t bytes = bytes_to_start(environment);
  if (!rd_has_room(bytes)) {
    const char *const slash = strrchr(argv[0], '/');
    (void)fprintf(stderr, "%s: out of memory: raise the limit (ulimit -v or -d), since "
                          "the libraries need %zu MB to start\n",
                  slash ? slash + 1 : argv[0], bytes / 1024 / 1024);
    _exit(1);
  }
  if (openblas_threading() == POSIX_THREADS &&
      setting(environment, "OPENBLAS_NUM_THREADS=") != 1)
    restart_without_pool(argv, environment);
}

__attribute__((section(".preinit_array"), used))
static void (*const run_first)(int, char **, char **) = before_libraries;
#else
static void tune_allocator(void) {}
#endif

void prepare_process(void) {
  rd_own_process();
  tune_allocator();
}
