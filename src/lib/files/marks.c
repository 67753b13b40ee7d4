/* Tangled from noweb/engine/files/points.nw: edit there. */
/* Checks that a file uses its points and commas in one way throughout. */
#include "files/marks.h"

static void note_first(int *habit, bool shown, int line) {
  if (shown && !*habit) *habit = line;
}

static void note_number(rd_marks *marks, const rd_entry *entry, int line) {
  const bool grouped = rd_looks_grouped(entry->text);
  note_first(&marks->point, entry->decimal_mark == '.', line);
  note_first(&marks->comma, entry->decimal_mark == ',', line);
  note_first(&marks->grouped, grouped, line);
  note_first(&marks->fraction, entry->decimal_mark && !grouped, line);
  if (!entry->decimal_mark)
    marks->largest_whole = fmax(marks->largest_whole, fabs(entry->value));
}

static bool is_one_number(const char *line, const rd_row *row) {
  if (row->count > 2 || row->entry[0].decimal_mark) return false;
  rd_row whole;
  rd_split_at_runs(line, " \t;", &whole);
  return whole.count == 1 && whole.numbers == 1;
}
void rd_note_marks(const rd_reader *reader, rd_marks *marks, rd_line line,
                   const rd_row *row, int count, const int *column) {
  for (int j = 0; j < count; j++)
    note_number(marks, rd_entry_at(row, column[j]), line.number);
  if (row->separator != ',') marks->without_commas = line.number;
  else if (!marks->one_or_two && is_one_number(line.text, row))
    marks->one_or_two = line.number;
  if (marks->point && marks->comma)
    rd_refuse(reader, "line %d: ambiguous: line %d has a decimal point and line %d a "
              "decimal comma%s; use one", line.number, marks->point, marks->comma,
              marks->grouped ? ", unless one is a thousands separator" : "");
  if (marks->one_or_two && marks->without_commas)
    rd_refuse(reader, "line %d: ambiguous: the comma may be a decimal mark, since line %d "
              "does not separate by commas", marks->one_or_two, marks->without_commas);
}
void rd_check_marks(const rd_reader *reader, const rd_marks *marks) {
  if (marks->grouped && !marks->fraction && (marks->comma || marks->largest_whole >= 100))
    rd_warn(reader, "line %d: the %s is read as a decimal mark; if it is a thousands "
            "separator, save the numbers without", marks->grouped,
            marks->comma ? "comma" : "point");
}
