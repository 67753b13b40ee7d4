/* Tangled from noweb/engine/files/files.nw, noweb/engine/files/points.nw: edit there. */
/* From plain text to the points that it lists. */
#pragma once
#include "files/rows.h"
#include "files/steps.h"
#include "files/survey.h"

/* Finds the rows and the header of decoded text, which it cuts up. */
void rd_lay_out(const rd_reader *reader, char *text, rd_layout *layout, rd_survey *survey);
/* The points in decoded text, which it cuts up. */
rd_table rd_parse(const rd_reader *reader, char *text);

/* Each field but the last is the number of a line that shows a habit, or 0. */
typedef struct {
  int point, comma;    /* as decimal marks */
  int one_or_two;      /* a pair such as 1,5, that could be one number */
  int without_commas;  /* a row that is not separated by them */
  int grouped;         /* a decimal such as 1,200, that could be thousands */
  int fraction;        /* a decimal that could not */
  double largest_whole;   /* the size of the largest coordinate with no decimals */
} rd_marks;
/* Notes a row and the `count` columns that are read, and refuses a contradiction. */
void rd_note_marks(const rd_reader *reader, rd_marks *marks, rd_line line,
                   const rd_row *row, int count, const int *column);
/* After the last row, warns if the decimal marks may all be thousands separators. */
void rd_check_marks(const rd_reader *reader, const rd_marks *marks);
