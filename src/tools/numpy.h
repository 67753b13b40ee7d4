#pragma once
#include "output.h"

enum { NPY_HEAD = 128 };
typedef struct {
  const char *name;
  char kind;             /* 'c' complex, 'f' real, 'b' Boolean */
  int axes, shape[4];
  const void *data;
} array;
bool output_is(const command *c, const char *ending);
size_t npy_head(const array *a, unsigned char head[NPY_HEAD]); /* returns the data's size */
void write_npz(const command *c, int count, const array *a);   /* at most 8 */
