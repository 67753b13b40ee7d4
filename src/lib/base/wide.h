/* Tangled from noweb/engine/base/wide.nw: edit there. */
/* Products and LU factors by AVX-512, where there is any. Each function is like its
   namesake in matrix.h, and returns false if it has left the work to the BLAS. */
#pragma once
#include "base/view.h"

bool rd_wide_add(rd_matrix c, cplx scale, rd_matrix a);
bool rd_wide_add_product(rd_matrix c, cplx scale, rd_matrix a, rd_matrix b);
bool rd_wide_factor(rd_matrix a, int *pivot);
bool rd_wide_solve(rd_matrix factors, const int *pivot, rd_matrix b);
