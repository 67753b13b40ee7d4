/* Tangled from noweb/engine/files/columns.nw: edit there. */
/* Chooses the two columns of a table that are the coordinates. */
#pragma once
#include "files/survey.h"

typedef struct {
  int distance, height;  /* columns, counted from 0 */
  bool may_be_steps;     /* they are headed run and rise, or the like */
} rd_choice;
/* Also refuses any row whose entries are out of line with the columns. */
rd_choice rd_choose_columns(const rd_reader *reader, const rd_layout *layout,
                            const rd_survey *survey);
