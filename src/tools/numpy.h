/* Tangled from noweb/tools/numpy.nw: edit there. */
/* Writes arrays for NumPy to the main output. */
#pragma once
#include "endings.h"
#include "output.h"
#include "request.h"

/* An array whose last index varies fastest. */
typedef struct {
  const char *name;   /* of its file within an archive */
  char kind;          /* 'c' complex, 'f' real, 'b' Boolean */
  int axes;           /* how many indices it has */
  int shape[4];       /* the length of each axis */
  const void *data;   /* its values */
} array;

/* Appends the axes of these points to the array's shape. */
void add_axes(array *a, const points *p);
/* Writes the next `count` values of an array, after its head if at the start. */
void write_npy(const command *c, const array *a, bool start, long count);
/* Writes `count` whole arrays as one archive. */
void write_npz(const command *c, int count, const array *a);
