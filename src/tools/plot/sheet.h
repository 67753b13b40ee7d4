/* Tangled from noweb/tools/plot/sheet.nw: edit there. */
/* A table of numbers with named columns, as the tools write it. */
#pragma once
#include "tools/recording.h"

enum { MAX_COLUMNS = MAX_ENTRIES, SPARE_COLUMNS = 2 };
typedef struct {
  const char *title, *units;   /* the comments on the first two lines, or else "" */
  int rows, columns;
  const char *name[MAX_COLUMNS + SPARE_COLUMNS];
  double *value[MAX_COLUMNS + SPARE_COLUMNS];
} sheet;

/* Reads the file of --input. */
sheet read_sheet(const command *c);
/* The values of the column with this name, or NULL. */
const double *column(const sheet *s, const char *name);
/* Adds a column of zeros, and returns it. */
double *add_column(const command *c, sheet *s, const char *name);
