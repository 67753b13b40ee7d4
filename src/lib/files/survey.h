/* Tangled from noweb/engine/files/headers.nw: edit there. */
/* What each column of a table holds, and what the header and remarks say of it. */
#pragma once
#include "files/header.h"
#include "files/layout.h"

typedef struct {
  int numbers;       /* how many rows have a finite number here */
  double low, high;  /* their range */
  bool counts_rows;  /* they are 0, 1, 2, ... or 1, 2, 3, ..., with no decimals */
} rd_column;
typedef struct {
  int width;                  /* up to the last column that has a number */
  int shortest, longest;      /* how many entries the rows have */
  bool has_decimals;          /* some number has a decimal mark */
  rd_column column[MAX_ENTRIES];   /* from left to right */
  rd_header header;           /* lined up with the columns; of no names if there is none */
} rd_survey;
/* Goes through every row, and then looks for a header that fits them. */
void rd_survey_table(const rd_reader *reader, const rd_layout *layout, rd_survey *survey);

/* RD_NO_UNIT if they give none, or leave a doubt; then there is a warning. */
rd_length_unit rd_unit_in_remarks(const rd_reader *reader, const rd_layout *layout);
