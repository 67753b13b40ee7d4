/* Tangled from noweb/engine/files/headers.nw: edit there. */
/* Finds the unit that the titles and comments of a file give. */
#include "files/remarks.h"
#include <ctype.h>

typedef enum { UNRELATED, MENTIONED, STATED } usage;

static usage usage_of(rd_slice line, rd_slice before, rd_slice word) {
  const char *const end = rd_slice_end(word);
  const bool bracketed = word.start > line.start && strchr("([", word.start[-1]) &&
                         *end && strchr(")].", *end);
  if (bracketed || word.length == line.length) return STATED;
  if (before.length > 0 && isdigit((unsigned char)*before.start)) return UNRELATED;
  const bool is_initial = word.length == 1 && *word.start == 'M';
  if (is_initial || *end == '/' || *end == '^') return UNRELATED;
  const bool is_last = end == rd_slice_end(line);
  if (rd_is_one_of(word, "in"))
    return is_last && rd_is_one_of(before, "unit|units") ? STATED : UNRELATED;
  if (rd_is_one_of(before, "in|unit|units|dimensions|lengths|coordinates|are"))
    return STATED;
  return word.length == 1 ? UNRELATED : MENTIONED;
}
typedef struct {
  rd_length_unit unit;  /* the first that was met */
  int line;             /* where the latest was met */
  bool stated, disputed;
} evidence;

static void weigh(evidence *e, rd_line line) {
  const rd_slice text = rd_trimmed(line.text, line.text + strlen(line.text));
  if (!strncmp(text.start, "raindrop-", strlen("raindrop-"))) return;
  const bool hedged = rd_mentions(text, "converted|original|originally|not|scaled|error|"
                                        "errors|accuracy|tolerance|noise|resolution");
  rd_slice before = {.start = ""};
  for (rd_slice rest = text, word; rd_next_word(&rest, &word); before = word) {
    const rd_length_unit unit = rd_unit_of_word(word);
    const usage use = unit ? usage_of(text, before, word) : UNRELATED;
    if (use == UNRELATED) continue;
    if (!e->unit) e->unit = unit;
    e->line = line.number;
    e->stated |= use == STATED && !hedged;
    e->disputed |= unit != e->unit;
  }
}
rd_length_unit rd_unit_in_remarks(const rd_reader *reader, const rd_layout *layout) {
  evidence e = {.unit = RD_NO_UNIT};
  for (int i = 0; i < layout->titles.count; i++) weigh(&e, layout->titles.line[i]);
  for (int i = 0; i < layout->comments.count; i++) weigh(&e, layout->comments.line[i]);
  if (e.stated && !e.disputed) return e.unit;
  const rd_length_unit assumed = reader->unit ? reader->unit : RD_METRE;
  if (e.disputed || (e.unit && e.unit != assumed))
    rd_warn(reader, "line %d: speaks of a unit, but not clearly, so the numbers are taken "
            "as they are; name it in a header, such as x (mm), y (mm)", e.line);
  return RD_NO_UNIT;
}
