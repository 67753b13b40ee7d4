/* Tangled from noweb/engine/files/text.nw, noweb/engine/files/rows.nw: edit there. */
/* What one entry of a table says: its words, its number and its unit. */
#pragma once
#include "base/workspace.h"

/* Some characters of a longer string, with no terminator of their own. */
typedef struct { const char *start; int length; } rd_slice;
/* Just past the last of them. */
static inline const char *rd_slice_end(rd_slice s) { return s.start + s.length; }
/* From `start` up to `end`, without blanks at either end. */
rd_slice rd_trimmed(const char *start, const char *end);
/* Takes the next run of letters and digits off `rest`. False if there is none. */
bool rd_next_word(rd_slice *rest, rd_slice *word);
/* Is it in a list such as "x|y|z", in either case? */
bool rd_is_one_of(rd_slice word, const char *list);
/* Is any word of the text in such a list? */
bool rd_mentions(rd_slice text, const char *list);
/* Does it have three letters in a row, as a slip in a number hardly would? */
bool rd_has_real_word(rd_slice text);

/* The unit that this word names, or RD_NO_UNIT. */
rd_length_unit rd_unit_of_word(rd_slice word);
/* How many of the unit of time that this word names make a second; or 0. */
double rd_per_second(rd_slice word);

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
/* Its value as a length, in this unit or else in metres; or NaN. If it names a unit, that
   goes to `named`, which may be NULL. */
double rd_length_of(rd_slice text, rd_length_unit unit, rd_length_unit *named);
/* Could it be a number in groups of three digits, like 1,200 or 12 500.5? */
bool rd_looks_grouped(rd_slice text);
