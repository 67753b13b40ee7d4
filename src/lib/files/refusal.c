/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* Names what is wrong with a line that should have been a row of data. */
#include "files/refusal.h"
#include <ctype.h>

enum { MAX_QUOTED = 24 };

void rd_refuse_entry(const rd_reader *reader, int line, const rd_entry *entry) {
  int length = rd_min(entry->text.length, MAX_QUOTED);
  if (isalpha((unsigned char)*entry->text.start))
    length = rd_min(length, (int)strcspn(entry->text.start, " "));
  if (entry->kind == ENTRY_EMPTY)
    rd_refuse(reader, "line %d: a number is missing", line);
  if (entry->kind == ENTRY_GROUPED)
    rd_refuse(reader, "line %d: '%.*s' has a thousands separator: save the numbers without",
              line, length, entry->text.start);
  rd_refuse(reader, "line %d: '%.*s' is not a finite number (start a note with #)", line,
            length, entry->text.start);
}

double rd_finite_value(const rd_reader *reader, int line, const rd_entry *entry) {
  if (entry->kind != ENTRY_NUMBER || !isfinite(entry->value))
    rd_refuse_entry(reader, line, entry);
  return entry->value;
}
rd_slice rd_split_thousands(const rd_row *row) {
  for (int k = 1; k < row->count; k++) {
    const rd_entry *const left = &row->entry[k - 1], *const right = &row->entry[k];
    const rd_slice both = rd_trimmed(left->text.start, rd_slice_end(right->text));
    if (left->kind == ENTRY_NUMBER && !left->decimal_mark && right->kind == ENTRY_NUMBER &&
        rd_looks_grouped(both))
      return both;
  }
  return (rd_slice){.start = "", .length = 0};
}
static bool is_fragment(const rd_entry *entry) {
  const char *const s = entry->text.start;
  return entry->kind == ENTRY_NUMBER && !entry->decimal_mark && entry->text.length > 1 &&
         !entry->unit && (s[0] == '0' || (s[0] == '-' && s[1] == '0'));
}

void rd_refuse_fragments(const rd_reader *reader, int line, const rd_row *row) {
  for (int k = 1; k < row->count && row->separator == ',' && row->numbers > 2; k++)
    if (is_fragment(&row->entry[k]))
      rd_refuse(reader, "line %d: ambiguous: has %d numbers, or else decimal commas or a "
                "thousands separator; separate by semicolons", line, row->numbers);
}
void rd_refuse_row(const rd_reader *reader, rd_line line, const rd_row *row,
                   const rd_row *model) {
  for (int k = 0; k < row->count; k++) {
    const rd_entry *const entry = &row->entry[k];
    const bool needed = rd_entry_at(model, k)->kind == ENTRY_NUMBER || model->numbers < 2;
    if (entry->kind == ENTRY_GROUPED || (needed && entry->kind != ENTRY_NUMBER))
      rd_refuse_entry(reader, line.number, entry);
  }
  if (row->numbers == 1) rd_refuse(reader, "line %d: has one number, not two", line.number);
  const rd_slice halves = rd_split_thousands(row);
  if (row->numbers > model->numbers && halves.length > 0)
    rd_refuse(reader, "line %d: ambiguous: has %d numbers, not %d; '%.*s' may have a "
              "thousands separator", line.number, row->numbers, model->numbers,
              rd_min(halves.length, MAX_QUOTED), halves.start);
  if (row->numbers == model->numbers)
    rd_refuse(reader, "line %d: its numbers are not in the same columns as in other rows",
              line.number);
  rd_refuse(reader, "line %d: ambiguous: has %d numbers, where another row has %d%s",
            line.number, row->numbers, model->numbers,
            row->separator == ',' ? " (with decimal commas, separate by semicolons)" : "");
}
