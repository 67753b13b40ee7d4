/* Tangled from noweb/engine/files/tables.nw: edit there. */
/* Reads chosen columns of a table, which may be long. */
#pragma once
#include "files/parse.h"

typedef struct {
  rd_reader reader;               /* its name must be given */
  int file;                       /* a descriptor, in which we can seek */
  rd_layout layout;               /* of the first block */
  rd_survey survey;               /* likewise */
  const char *remark[2];          /* the comments on lines 1 and 2 as written, or "" */
  int width;                      /* how many columns there are, with any of labels */
  bool numeric[MAX_ENTRIES];      /* the column is not one of labels */
  const char *name[MAX_ENTRIES];  /* as written, or "" */
  int time;                       /* the first column that is named as a time, or -1 */
} rd_tabular;
/* Reads as far as the names. */
rd_tabular *rd_open_table(rd_reader reader, int file);
/* How many of this column's unit of time make a second; 0 if the file does not say. */
double rd_time_unit(const rd_tabular *table, int column);
/* Sets value[j] to the whole of column[j], for j < count, and returns the number of
   rows. If `gaps` are allowed they become NaN; if not, every value must be finite. */
int rd_read_columns(const rd_tabular *table, int count, const int *column, bool gaps,
                    double **value);
