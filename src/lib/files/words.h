/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Pieces of a line, and the words in them. */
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
