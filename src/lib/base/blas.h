/* Tangled from noweb/engine/base/host.nw: edit there. */
/* The BLAS and LAPACKE, wrapped so that a fork waits for any routine that may hold one of
   OpenBLAS's buffers. The library includes this in place of their own headers. */
#pragma once
#include "base/host.h"
#include <cblas.h>
#include <lapacke.h>

#define NEEDS_LP64 "Raindrop needs a BLAS and a LAPACK with 32-bit integers, not ILP64"
_Static_assert(sizeof(lapack_int) == sizeof(int), NEEDS_LP64);
#if defined(OPENBLAS_USE64BITINT) || defined(MKL_ILP64) || defined(WeirdNEC)
_Static_assert(0, NEEDS_LP64);   /* the BLAS says so, though lapacke.h may not */
#endif

#define COUNTED_BLAS(call) (rd_blas_starts(), (call), (void)rd_blas_ends(0))
#define COUNTED_LAPACK(call) (rd_blas_starts(), rd_blas_ends(call))
#define cblas_zgemm(...) COUNTED_BLAS(cblas_zgemm(__VA_ARGS__))
#define cblas_zgemv(...) COUNTED_BLAS(cblas_zgemv(__VA_ARGS__))
#define LAPACKE_zgelsy_work(...) COUNTED_LAPACK(LAPACKE_zgelsy_work(__VA_ARGS__))
#define LAPACKE_zgetrf_work(...) COUNTED_LAPACK(LAPACKE_zgetrf_work(__VA_ARGS__))
#define LAPACKE_zgetrs_work(...) COUNTED_LAPACK(LAPACKE_zgetrs_work(__VA_ARGS__))
