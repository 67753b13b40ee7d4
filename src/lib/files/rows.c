/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* Splits lines at their separators, and words the refusal of a bad row. */
#include "files/rows.h"
#include <ctype.h>

static void tally(rd_row *row) {
  row->cells = row->count;
  while (row->count > 0 && row->entry[row->count - 1].kind == ENTRY_EMPTY) row->count--;
  row->numbers = row->broken = row->words = 0;
  for (int k = 0; k < row->count; k++) {
    const rd_entry_kind kind = row->entry[k].kind;
    row->numbers += kind == ENTRY_NUMBER;
    row->broken += kind == ENTRY_BROKEN || kind == ENTRY_GROUPED;
    row->words += kind == ENTRY_WORD;
  }
}

const rd_entry *rd_entry_at(const rd_row *row, int k) {
  static const rd_entry empty = {.text.start = "", .kind = ENTRY_EMPTY};
  return k < row->count ? &row->entry[k] : &empty;
}

bool rd_is_pair(const rd_row *row) {
  return row->count == 2 && row->numbers == 2 && !row->entry[0].unit && !row->entry[1].unit;
}
static void join_fraction(rd_row *row) {
  if (row->count < 2) return;
  rd_entry *const whole = &row->entry[row->count - 2];
  const rd_slice next = whole[1].text;
  if (rd_slice_end(whole->text) + 1 != next.start || next.start[-1] != ' ' ||
      !memchr(next.start, '/', (size_t)next.length) || rd_is_one_of(whole->text, "0"))
    return;
  const rd_entry both = rd_entry_of(rd_trimmed(whole->text.start, rd_slice_end(next)));
  if (both.kind != ENTRY_NUMBER || whole->unit == RD_FOOT) return;
  *whole = both;
  row->count--;
}
static bool is_quote(char c) { return c == '"' || c == '\''; }

void rd_split_at_runs(const char *line, const char *separators, rd_row *row) {
  row->separator = strchr(separators, ',') ? ',' : ' ';
  row->count = 0;
  const char *s = line + strspn(line, separators);
  while (*s && row->count < MAX_ENTRIES) {
    const char *const close = is_quote(*s) ? strchr(s + 1, *s) : NULL;
    const char *const end = close ? close + 1 : s + strcspn(s, separators);
    const rd_slice text = close ? rd_trimmed(s + 1, close) : rd_trimmed(s, end);
    if (text.length > 0) row->entry[row->count++] = rd_entry_of(text);
    join_fraction(row);
    s = end + strspn(end, separators);
  }
  tally(row);
}
static void split_at_any(const char *line, rd_row *row) {
  const bool may_be_commas = strchr(line, ',') && !strchr(line, ';');
  if (!may_be_commas || (strpbrk(line, " \t") && !strchr(line, '/'))) {
    rd_split_at_runs(line, " \t;", row);
    if (!may_be_commas || rd_is_pair(row)) return;
  }
  rd_split_at_runs(line, " \t;,", row);
}
static const char *closing_quote(const char *open) {
  const char *close = strchr(open + 1, *open);
  while (close && close[1] == *open) close = strchr(close + 2, *open);
  return close;
}

static void split_at_each(const char *line, char separator, rd_row *row) {
  const char stop[] = {separator, '\0'};
  row->separator = separator;
  row->count = 0;
  for (const char *s = line; s && row->count < MAX_ENTRIES;) {
    s += strspn(s, " ");
    const char *const close = is_quote(*s) ? closing_quote(s) : NULL;
    const char *const end = close ? close + strcspn(close, stop) : s + strcspn(s, stop);
    const bool quoted = close && rd_trimmed(close + 1, end).length == 0;
    row->entry[row->count++] =
        rd_entry_of(quoted ? rd_trimmed(s + 1, close) : rd_trimmed(s, end));
    s = *end ? end + 1 : NULL;
  }
  tally(row);
}
static void split_at_blanks(const char *line, rd_row *row) {
  rd_split_at_runs(line, " \t", row);
  int kept = rd_min(1, row->count);
  bool has_units = false;
  for (int k = 1; k < row->count; k++) {
    rd_entry *const last = &row->entry[kept - 1];
    const rd_entry next = row->entry[k];
    const bool english = !has_units && rd_is_one_of(next.text, "in") &&
                         rd_entry_at(row, k + 1)->kind == ENTRY_WORD;
    const bool is_unit = last->kind == ENTRY_NUMBER && !last->unit && next.unit && !english;
    if (next.kind == ENTRY_WORD && (is_unit || last->kind == ENTRY_WORD)) {
      last->text = rd_trimmed(last->text.start, rd_slice_end(next.text));
      last->unit = is_unit ? next.unit : RD_NO_UNIT;
      has_units |= is_unit;
    } else {
      row->entry[kept++] = next;
    }
  }
  row->count = kept;
  tally(row);
}

void rd_split(const char *line, char separator, rd_row *row) {
  if (separator == ANY_SEPARATOR) split_at_any(line, row);
  else if (separator == ' ') split_at_blanks(line, row);
  else split_at_each(line, separator, row);
}
static int count_numeric(const rd_row *row) {
  int count = row->numbers;
  for (int k = 0; k < row->count; k++) count += row->entry[k].kind == ENTRY_GROUPED;
  return count;
}

static int merit(const rd_row *row) {
  const int wrecks = row->numbers + row->broken - count_numeric(row);
  return count_numeric(row) - wrecks;
}

void rd_split_as_it_seems(const char *line, rd_row *row) {
  for (const char *separator = ";\t"; *separator; separator++) {
    rd_split(line, *separator, row);
    if (count_numeric(row) >= 2) return;
  }
  rd_split(line, ',', row);
  const int merit_of_commas = merit(row);
  rd_split(line, ' ', row);
  if (strchr(line, ',') && merit_of_commas >= merit(row)) rd_split(line, ',', row);
}

/* Names what is wrong with a line that should have been a row of data. */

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
