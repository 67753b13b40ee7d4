/* Tangled from noweb/tools/table.nw: edit there. */
/* Tables of numbers, under three lines that begin with #, or as CSV under their names. */
#pragma once
#include "output.h"

/* Writes the command, the units and the names of the columns to the main output. */
void table_head(const command *c, const char *units, const char *columns);
/* Writes one row. `kinds` has a letter for each value: x for a number to print in full,
   and r for a result, which gets the digits that the tolerance warrants. */
void table_row(const command *c, const char *kinds, const double *value);
/* Writes the rows that are still held back. The main program calls it. */
void table_end(void);
