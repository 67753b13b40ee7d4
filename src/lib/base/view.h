/* Tangled from noweb/engine/base/matrix.nw: edit there. */
/* Views of dense complex matrices, and of their blocks. */
#pragma once
#include "base/arithmetic.h"

/* A view of entries stored by columns. A function takes a transposed one only if its
   comment says so. */
typedef struct {
  cplx *at;          /* the first entry */
  int rows, cols;    /* the shape, as seen through the view */
  int stride;        /* how many entries lie from one stored column to the next */
  bool transposed;   /* are the stored columns the rows of the view? */
} rd_matrix;

/* A view of an array that holds one column after another. */
static inline rd_matrix rd_matrix_of(cplx *at, int rows, int cols) {
  return (rd_matrix){.at = at, .rows = rows, .cols = cols, .stride = rd_max(rows, 1)};
}

/* Stored column j, so that entry (i, j) is rd_column(a, j)[i]. */
static inline cplx *rd_column(rd_matrix a, int j) { return a.at + (long)j * a.stride; }

/* A view of the transpose, without conjugation. This and the next two accept any view. */
static inline rd_matrix rd_transpose(rd_matrix a) {
  return (rd_matrix){.at = a.at, .rows = a.cols, .cols = a.rows, .stride = a.stride,
                     .transposed = !a.transposed};
}

/* A view of `count` rows, starting at row `first`. */
static inline rd_matrix rd_rows(rd_matrix a, int first, int count) {
  a.at = a.transposed ? rd_column(a, first) : a.at + first;
  a.rows = count;
  return a;
}

/* A view of `count` columns, starting at column `first`. */
static inline rd_matrix rd_columns(rd_matrix a, int first, int count) {
  a.at = a.transposed ? a.at + first : rd_column(a, first);
  a.cols = count;
  return a;
}

