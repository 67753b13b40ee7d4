/* Tangled from noweb/engine/files/steps.nw: edit there. */
/* Turns a row for each step into vertices. */
#pragma once
#include "files/reader.h"

typedef struct {
  int count;         /* of points */
  rd_point *point;   /* distance and height, or run and rise, in one unit */
  int *line;         /* point i came from line[i] of the file */
} rd_table;
/* Could these rows be steps? There must be at least one. */
bool rd_are_steps(const rd_point *row, int count);
/* The vertices of rows that were headed run and rise. Warns if there is a doubt. */
rd_table rd_steps_or_vertices(const rd_reader *reader, rd_table rows);
