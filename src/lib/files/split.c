/* Tangled from noweb/engine/files/rows.nw: edit there. */
/* Splits a line into entries. */
#include "files/split.h"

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
