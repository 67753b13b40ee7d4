/* Tangled from noweb/engine/files/points.nw: edit there. */
/* Takes the points out of the rows, with their decimal marks and units. */
#include "files/parse.h"
#include "files/columns.h"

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

/* Takes the points out of a file's text, and brings them to one unit. */

/* The units of a distance and a height. */
typedef struct { rd_length_unit of[2]; } unit_pair;

static bool is_unit_word(const rd_entry *e) { return e->kind == ENTRY_WORD && e->unit; }

static rd_length_unit unit_in_row(const rd_row *row, const rd_row *first_row, int column) {
  if (row->entry[column].unit) return row->entry[column].unit;
  for (int step = 1; step < row->count; step++) {
    const int k = (column + step) % row->count;
    if (is_unit_word(&row->entry[k]) && is_unit_word(rd_entry_at(first_row, k)))
      return row->entry[k].unit;
  }
  const bool unit_ends_row = row->separator == ' ' && row->numbers == row->count;
  return unit_ends_row ? row->entry[row->count - 1].unit : RD_NO_UNIT;
}
static void refuse_summary(const rd_reader *reader, int line, const rd_row *row) {
  for (int k = 0; k < row->count && row->entry[k].kind != ENTRY_NUMBER; k++)
    if (rd_mentions(row->entry[k].text, "total|totals|subtotal|sum|mean|average|summe"))
      rd_refuse(reader, "line %d: is a total or an average, and not a point: delete it, or "
                "start it with #", line);
}
static void read_rows(const rd_reader *reader, const rd_layout *layout, rd_choice choice,
                      rd_table *table, unit_pair *units) {
  const int column[2] = {choice.distance, choice.height};
  rd_marks marks = {.point = 0};
  rd_row first_row, row;
  rd_split(layout->rows.line[0].text, layout->separator, &first_row);
  for (int i = 0; i < table->count; i++) {
    const rd_line line = layout->rows.line[i];
    rd_split(line.text, layout->separator, &row);
    refuse_summary(reader, line.number, &row);
    if (row.numbers + row.broken == 0) rd_refuse_entry(reader, line.number, row.entry);
    const bool top =
        choice.may_be_steps && i == table->count - 1 && rd_are_steps(table->point, i);
    const rd_slice run = rd_entry_at(&row, column[0])->text;
    double value[2] = {0};
    for (int j = top && (run.length == 0 || rd_is_one_of(run, "-")); j < 2; j++) {
      value[j] = rd_finite_value(reader, line.number, rd_entry_at(&row, column[j]));
      units[i].of[j] = unit_in_row(&row, &first_row, column[j]);
    }
    rd_note_marks(reader, &marks, line, &row, 2, column);
    table->point[i] = (rd_point){.x1 = value[0], .x2 = value[1]};
    table->line[i] = line.number;
  }
  rd_check_marks(reader, &marks);
}
static unit_pair units_of_columns(const rd_reader *reader, const rd_layout *layout,
                                  unit_pair header, const unit_pair *units) {
  unit_pair column = header;
  for (int j = 0; j < 2; j++)
    for (int i = 0; i < layout->rows.count && !column.of[j]; i++)
      column.of[j] = units[i].of[j];
  if (!column.of[0]) column.of[0] = column.of[1];
  if (!column.of[0]) column.of[0] = rd_unit_in_remarks(reader, layout);
  if (!column.of[1]) column.of[1] = column.of[0];
  return column;
}
static void warn_of_bare_row(const rd_reader *reader, const rd_table *table,
                             const unit_pair *units) {
  int with_unit = 0, bare = 0;
  for (int i = table->count - 1; i >= 0; i--) {
    if (units[i].of[0] || units[i].of[1]) with_unit = table->line[i];
    else if (table->point[i].x1 != 0 || table->point[i].x2 != 0) bare = table->line[i];
  }
  if (with_unit && bare)
    rd_warn(reader, "line %d: has no unit, and is given that of line %d", bare, with_unit);
}
static void convert(const rd_reader *reader, rd_table *table, unit_pair column,
                    const unit_pair *units) {
  const bool unknown = column.of[0] == RD_OTHER_UNIT;
  const rd_length_unit to = reader->unit || unknown ? reader->unit : column.of[0];
  for (int i = 0; i < table->count; i++) {
    double *const value[2] = {&table->point[i].x1, &table->point[i].x2};
    for (int j = 0; j < 2; j++) {
      const rd_length_unit from = units[i].of[j] ? units[i].of[j] : column.of[j];
      if ((from == RD_OTHER_UNIT) != unknown || (unknown && to))
        rd_refuse(reader, "line %d: has a unit that cannot be converted; use m, cm, mm, "
                  "um, in or ft", table->line[i]);
      *value[j] = rd_unit_convert(*value[j], from, to);
      if (!isfinite(*value[j]))
        rd_refuse(reader, "line %d: a number is too large to convert", table->line[i]);
    }
  }
  if (unknown)
    rd_warn(reader, "its unit is not m, cm, mm, um, in or ft, so the numbers are taken as "
            "they are");
  reader->reading->unit = to;
}
static bool numbers_the_columns(const rd_row *row, int from) {
  for (int k = from; k < row->count; k++)
    if (row->entry[k].text.length != 1 || *row->entry[k].text.start != '0' + k - from)
      return false;
  return true;
}

/* Returns true if it has removed such a header, and the first column is an index. */
static bool skip_pandas_header(const rd_reader *reader, rd_layout *layout) {
  if (layout->rows.count < 2 || layout->titles.count > 0) return false;
  rd_row top, next;
  rd_split(layout->rows.line[0].text, layout->model.separator, &top);
  rd_split(layout->rows.line[1].text, layout->model.separator, &next);
  if (top.count < 2 || next.count != top.count || next.numbers != next.count) return false;
  if (top.entry[0].kind == ENTRY_EMPTY && top.count > 2 && numbers_the_columns(&top, 1)) {
    layout->rows.count--;
    layout->rows.line++;
    layout->model = next;
    return true;
  }
  if (!numbers_the_columns(&top, 0)) return false;
  if (reader->purpose == FOR_COLUMNS && layout->comments.count > 0) return false;
  bool decimals = next.entry[0].decimal_mark && next.entry[1].decimal_mark;
  for (int i = 1; i < layout->rows.count && top.separator != ' ' && !decimals; i++)
    decimals = strchr(layout->rows.line[i].text, '.') != NULL;
  if (decimals)
    rd_warn(reader, "line %d: is read as a point, but may be a header that numbers the "
            "columns, as pandas writes; if so, delete it", layout->rows.line[0].number);
  return false;
}
void rd_lay_out(const rd_reader *reader, char *text, rd_layout *layout, rd_survey *survey) {
  *layout = rd_find_layout(reader, rd_cut_lines(reader->w, text, 1));
  rd_check_titles(reader, layout);
  const bool indexed = skip_pandas_header(reader, layout);
  rd_survey_table(reader, layout, survey);
  survey->header.name[0].is_index |= indexed;
}
rd_table rd_parse(const rd_reader *reader, char *text) {
  rd_layout *const layout = NEW(reader->w, rd_layout, 1);   /* too large for small stacks */
  rd_survey *const survey = NEW(reader->w, rd_survey, 1);
  rd_lay_out(reader, text, layout, survey);
  rd_choice choice = rd_choose_columns(reader, layout, survey);
  choice.may_be_steps &= reader->purpose == FOR_PROFILE;

  rd_table table = {.count = layout->rows.count};
  table.point = NEW(reader->w, rd_point, table.count);
  table.line = NEW(reader->w, int, table.count);
  unit_pair *const units = NEW(reader->w, unit_pair, table.count);
  read_rows(reader, layout, choice, &table, units);

  const rd_name *const name = survey->header.name;
  const unit_pair header = {.of = {name[choice.distance].unit, name[choice.height].unit}};
  if (!header.of[0] && !header.of[1]) warn_of_bare_row(reader, &table, units);
  convert(reader, &table, units_of_columns(reader, layout, header, units), units);
  return choice.may_be_steps ? rd_steps_or_vertices(reader, table) : table;
}
