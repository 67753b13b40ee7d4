/* Tangled from noweb/engine/base/matrix.nw: edit there. */
/* Dense complex matrices, over the BLAS and LAPACK. A function that returns a matrix
   allocates it in the workspace. */
#pragma once
#include "base/view.h"
#include "base/workspace.h"

/* New matrices: of zeros, the identity, and a copy of a, which may be transposed. */
rd_matrix rd_zeros(rd_work *w, int rows, int cols);
rd_matrix rd_identity(rd_work *w, int order);
rd_matrix rd_copy(rd_work *w, rd_matrix a);

/* A copy of the rows that are listed. */
rd_matrix rd_chosen_rows(rd_work *w, rd_matrix a, int count, const int *chosen);

/* C += scale A, where A may be transposed. */
void rd_add(rd_matrix c, cplx scale, rd_matrix a);

/* C += scale A B, and a new matrix A B. Both A and B may be transposed. */
void rd_add_product(rd_matrix c, cplx scale, rd_matrix a, rd_matrix b);
rd_matrix rd_product(rd_work *w, rd_matrix a, rd_matrix b);

/* A row vector times a small matrix, of at most 240 rows. */
void rd_row_times(const cplx *row, rd_matrix a, cplx *product);

/* product[i] = a[i] b[i]. The product may replace either factor. */
void rd_entrywise(int count, const cplx *a, const cplx *b, cplx *product);

/* The LU factorization of a square matrix, with partial pivoting. */
typedef struct {
  rd_matrix factors;   /* L below the diagonal, and U on and above it */
  int *pivot;          /* the exchanges of rows, as LAPACK gives them */
  cplx det;            /* the determinant */
} rd_lu;

/* Factors A, which is overwritten and may be singular. */
rd_lu rd_factor(rd_work *w, rd_matrix a);

/* Replaces B by the solution of A X = B. Fails if A is singular. */
void rd_solve(rd_work *w, const rd_lu *lu, rd_matrix b);
/* The same with the transpose of A, which must have no zero pivot. */
void rd_solve_transposed(rd_work *w, const rd_lu *lu, rd_matrix b);
/* Replaces any zero pivot by one of the size of rounding, for inverse iteration. */
void rd_lift_zero_pivots(const rd_lu *lu);

/* The inverse of A, which is left as it was. */
rd_matrix rd_inverted(rd_work *w, rd_matrix a);

/* Replaces B by the least-squares solution of A X = B that has the least norm, and
   destroys the square matrix A. What is below `noise`, relative to A, counts as zero. */
void rd_solve_least_norm(rd_work *w, rd_matrix a, rd_matrix b, double noise);
