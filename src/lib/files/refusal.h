/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* Names what is wrong with a line that should have been a row of data. */
#pragma once
#include "files/lines.h"
#include "files/reader.h"
#include "files/split.h"

/* The entry should have been a number. */
_Noreturn void rd_refuse_entry(const rd_reader *reader, int line, const rd_entry *entry);
/* The value of an entry, which is refused unless it is a finite number. */
double rd_finite_value(const rd_reader *reader, int line, const rd_entry *entry);
/* The line should have had numbers where `model` has them. */
_Noreturn void rd_refuse_row(const rd_reader *reader, rd_line line, const rd_row *row,
                             const rd_row *model);
/* Two neighbouring entries that may be the halves of 1,200. Empty if there are none. */
rd_slice rd_split_thousands(const rd_row *row);
/* Refuses a row in which commas have cut a number in two. */
void rd_refuse_fragments(const rd_reader *reader, int line, const rd_row *row);
