/* Tangled from noweb/engine/base/host.nw: edit there. */
/* The controls that OpenBLAS adds to the BLAS. Each is NULL with any other BLAS. */
#pragma once
#include <stddef.h>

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
