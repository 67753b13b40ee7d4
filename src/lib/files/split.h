/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* Splits a line into entries. Quotes protect what they enclose. */
#pragma once
#include "files/entry.h"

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
