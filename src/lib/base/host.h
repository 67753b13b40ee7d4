/* Tangled from noweb/engine/base/host.nw: edit there. */
/* Shares the process with the program that calls the library, its host: the threads of
   OpenMP and of the BLAS, the memory that the BLAS needs, and forks. */
#pragma once
#include <stdbool.h>
#include <stddef.h>

/* Readies the BLAS for this thread, or returns false if memory is short. After success,
   rd_leave must follow, and restores the host's settings. The pair may be nested. */
bool rd_enter(void);
void rd_leave(void);

/* Called once, first, by a tool: the process has no other use for the BLAS's threads. */
void rd_own_process(void);

/* How many threads the host would like a loop to use. */
int rd_threads_wanted(void);

/* How many of `wanted` extra threads there is memory for. */
int rd_room_for_workers(int wanted);

/* Has the process a limit on its address space or its data? */
bool rd_memory_is_limited(void);

/* Would the system grant so much more memory at this moment? */
bool rd_has_room(size_t bytes);

/* A fork waits while any thread is between these two. The second returns `result`. */
void rd_blas_starts(void);
int rd_blas_ends(int result);

#ifdef __ELF__
#define OPTIONAL(type, name, ...) type name(__VA_ARGS__) __attribute__((weak))
#else
#define OPTIONAL(type, name, ...) static type (*const name)(__VA_ARGS__) = NULL
#endif
OPTIONAL(int, openblas_get_parallel, void);            /* which kind of threads? */
OPTIONAL(int, openblas_get_num_threads, void);         /* how many? */
OPTIONAL(void, openblas_set_num_threads, int count);   /* use so many */
OPTIONAL(char *, openblas_get_corename, void);         /* whose kernels does it use? */

/* The kind of threads that OpenBLAS was built with, in its own numbering. */
enum { NO_THREADS, POSIX_THREADS, OPENMP_THREADS };
static inline int openblas_threading(void) {
  return openblas_get_parallel ? openblas_get_parallel() : NO_THREADS;
}

/* The bytes that OpenBLAS takes for each thread inside it. */
#define OPENBLAS_BUFFER ((size_t)129 * 1024 * 1024)   /* 128 MB on x86-64, and a margin */
