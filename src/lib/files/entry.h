/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* One entry of a table: what kind of thing it is, and its value. */
#pragma once
#include "files/units.h"

typedef enum {
  ENTRY_EMPTY,
  ENTRY_NUMBER,   /* perhaps with a unit: -0.17, 0,28, 170 mm, 7 1/2, 1'-1", nan */
  ENTRY_GROUPED,  /* a number with thousands separators: 1,200.5 */
  ENTRY_BROKEN,   /* meant for a number: 0.5x, N/A, #REF! */
  ENTRY_WORD      /* anything else: nose, 3rd, 2024-05-03 */
} rd_entry_kind;
typedef struct {
  rd_slice text;         /* as it stands in the line */
  rd_entry_kind kind;   /* which says what fields below apply */
  double value;         /* of a number */
  char decimal_mark;    /* of a number: '.', ',' or none */
  rd_length_unit unit;  /* that follows a number, or that a word names */
} rd_entry;
/* Classifies a piece of a line, and reads its value. */
rd_entry rd_entry_of(rd_slice text);
/* Could it be a number in groups of three digits, like 1,200 or 12 500.5? */
bool rd_looks_grouped(rd_slice text);
