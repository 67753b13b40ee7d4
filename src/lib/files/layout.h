/* Tangled from noweb/engine/files/titles.nw: edit there. */
/* Where the titles of a file end and its rows begin. */
#pragma once
#include "files/rows.h"

typedef struct {
  rd_lines titles;    /* the lines before the rows; the header is among them */
  rd_lines comments;  /* those before the rows, and beside the first */
  rd_lines rows;      /* at least one */
  char separator;     /* ANY_SEPARATOR if every row is a bare pair */
  rd_row model;       /* a line that is surely a row */
} rd_layout;
/* Finds where the rows begin and what separates their entries, or refuses the file. */
rd_layout rd_find_layout(const rd_reader *reader, rd_text text);
/* Refuses a title that is more likely a row with a slip in it, or warns of one. */
void rd_check_titles(const rd_reader *reader, const rd_layout *layout);
