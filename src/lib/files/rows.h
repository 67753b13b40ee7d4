/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* Splits a line into a row of entries, or says why it cannot be one. */
#pragma once
#include "files/entry.h"
#include "files/reader.h"
#include "files/text.h"

enum { MAX_ENTRIES = 65 };     /* a row this long is refused */
enum { ANY_SEPARATOR = 0 };    /* stands for any run of separators */
typedef struct {
  char separator;              /* ';', '\t', ',' or ' '; for ANY_SEPARATOR, ',' or ' ' */
  int count;                   /* up to the last that is not empty, or MAX_ENTRIES */
  int cells;                   /* the same, with the empty ones at the end */
  int numbers, broken, words;  /* how many of each; `broken` includes the grouped */
  rd_entry entry[MAX_ENTRIES]; /* from left to right */
} rd_row;
/* Splits at one separator, or at every run of any of them. */
void rd_split(const char *line, char separator, rd_row *row);
/* Splits at runs of these characters, and joins only 7 1/2 and the like. */
void rd_split_at_runs(const char *line, const char *separators, rd_row *row);
/* Splits at whichever one separator makes most sense of the line. */
void rd_split_as_it_seems(const char *line, rd_row *row);
/* Entry k, which is empty if the row is shorter. */
const rd_entry *rd_entry_at(const rd_row *row, int k);
/* Two numbers with no unit, and nothing else. */
bool rd_is_pair(const rd_row *row);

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
