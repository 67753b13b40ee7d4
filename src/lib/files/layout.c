/* Tangled from noweb/engine/files/titles.nw: edit there. */
/* Finds the separator and the first row, and what stands above that. */
#include "files/layout.h"
#include "files/header.h"
#include <ctype.h>

static bool is_bare(const rd_row *row) {
  for (int k = 0; k < row->count; k++)
    if (row->entry[k].unit) return false;
  return row->numbers >= 2 && row->broken + row->words == 0;
}

/* Returns its index, or -1 if there is none. */
static int find_model(rd_lines lines, rd_row *model) {
  int found = -1;
  for (int i = 0; i < lines.count; i++) {
    rd_row row, pair;
    rd_split(lines.line[i].text, ANY_SEPARATOR, &pair);
    rd_split_as_it_seems(lines.line[i].text, &row);
    if (rd_is_pair(&pair) && row.numbers != 2) row = pair;
    if (row.numbers < 2) continue;
    *model = row;
    found = i;
    if (is_bare(&row) || rd_is_pair(&pair)) break;
  }
  return found;
}
static bool fits(const char *line, const rd_row *model) {
  rd_row row;
  rd_split(line, model->separator, &row);
  int shared = 0;
  for (int k = 0; k < row.count; k++)
    if (rd_entry_at(model, k)->kind == ENTRY_NUMBER)
      shared += row.entry[k].kind == ENTRY_NUMBER;
  return shared >= 2;
}

static int find_first_row(rd_lines lines, int model_index, const rd_row *model) {
  int header = 0, first = model_index;
  while (header < model_index && !rd_names_coordinates(lines.line[header].text)) header++;
  if (header == model_index) header = -1;
  for (int i = model_index - 1; i > header; i--) {
    if (fits(lines.line[i].text, model)) first = i;
    else if (is_bare(model)) break;
  }
  return first;
}
static bool all_pairs(const rd_line *line, const rd_line *end) {
  for (rd_row row; line < end; line++) {
    rd_split(line->text, ANY_SEPARATOR, &row);
    if (!rd_is_pair(&row)) return false;
  }
  return true;
}

static bool starts_with_title(const rd_reader *reader, rd_lines lines, char separator) {
  rd_row row, next;
  if (lines.count < 2 || separator != ' ') return false;
  rd_split(lines.line[0].text, ' ', &row);
  rd_split(lines.line[1].text, ' ', &next);
  if (row.words == 0 || !all_pairs(lines.line + 1, lines.line + lines.count)) return false;
  const rd_entry *const start = &row.entry[0], *const end = &row.entry[row.count - 1];
  const bool several_words = memchr(end->text.start, ' ', (size_t)end->text.length);
  if (start->value > 0 && !start->decimal_mark && (several_words || row.numbers > 2))
    return true;
  rd_warn(reader, "line %d: is read as a point, though it alone has words; if it is a "
          "title, start it with #", lines.line[0].number);
  return false;
}
static _Noreturn void refuse_without_rows(const rd_reader *reader, rd_lines lines) {
  const rd_row no_model = {.count = 0};
  for (int i = 0; i < lines.count; i++) {
    rd_row row;
    rd_split_as_it_seems(lines.line[i].text, &row);
    if (row.numbers + row.broken > 0 && row.words <= 1)
      rd_refuse_row(reader, lines.line[i], &row, &no_model);
  }
  rd_refuse(reader, "has no rows of two numbers");
}
static bool all_have(rd_lines rows, int numbers) {
  for (int i = 0; i < rows.count; i++) {
    rd_row row;
    rd_split(rows.line[i].text, ' ', &row);
    if (row.numbers != numbers || row.count != numbers) return false;
  }
  return true;
}

static void settle_separator(const rd_reader *reader, rd_layout *layout) {
  const rd_lines rows = layout->rows;
  rd_row *const model = &layout->model;
  const bool columns = reader->purpose == FOR_COLUMNS;
  if (columns && model->separator == '\t' && all_have(rows, model->numbers))
    rd_split(rows.line[0].text, ' ', model);
  const bool may_have_gaps = columns && model->cells > 2;
  layout->separator = model->separator;
  if (!may_have_gaps && all_pairs(rows.line, rows.line + rows.count))
    layout->separator = ANY_SEPARATOR;
}
rd_layout rd_find_layout(const rd_reader *reader, rd_text text) {
  const rd_lines all = text.content;
  rd_layout layout = {.comments.line = text.comments.line};
  const int model_index = find_model(all, &layout.model);
  if (model_index < 0) refuse_without_rows(reader, all);
  int first = find_first_row(all, model_index, &layout.model);
  if (first == 0 && starts_with_title(reader, all, layout.model.separator)) first = 1;
  layout.titles = (rd_lines){.count = first, .line = all.line};
  layout.rows = (rd_lines){.count = all.count - first, .line = all.line + first};
  settle_separator(reader, &layout);
  while (layout.comments.count < text.comments.count &&
         text.comments.line[layout.comments.count].number <= all.line[first].number)
    layout.comments.count++;
  return layout;
}

/* Makes sure that no row of data is mistaken for a title. */

typedef enum { PLAIN_TITLE, DOUBTFUL_TITLE, FAULTY_ROW } verdict;

static bool is_numeric(const rd_row *row, int k) {
  const rd_entry_kind kind = k < 0 ? ENTRY_EMPTY : rd_entry_at(row, k)->kind;
  return kind != ENTRY_EMPTY && kind != ENTRY_WORD;
}

static verdict judge_word_and_number(const rd_row *row, bool rows_use_blanks) {
  const bool word_first = row->entry[0].kind == ENTRY_WORD;
  const rd_entry *const word = &row->entry[!word_first];
  const rd_entry *const number = &row->entry[word_first];
  const char *const gap = rd_slice_end(row->entry[0].text);
  const bool real_word = rd_has_real_word(word->text);
  if (*gap != ' ' || !isalnum((unsigned char)gap[1])) return FAULTY_ROW;
  if (!rows_use_blanks) return word_first || real_word ? PLAIN_TITLE : FAULTY_ROW;
  const bool is_count = number->value > 0 && !number->decimal_mark;
  return real_word && is_count ? DOUBTFUL_TITLE : FAULTY_ROW;
}
static bool has_number_in_column(const char *line, const rd_row *model) {
  rd_row row;
  rd_split(line, model->separator, &row);
  if (model->separator == ' ' && row.count != model->count) return false;
  for (int k = 0; k < row.count && row.count > 1; k++)
    if (row.entry[k].kind == ENTRY_NUMBER && is_numeric(model, k)) return true;
  return false;
}

static verdict judge(const char *line, const rd_row *row, const rd_layout *layout) {
  const bool rows_use_blanks = !strpbrk(layout->rows.line[0].text, ",;\t");
  if (row->count == 2 && row->words == 1)
    return judge_word_and_number(row, rows_use_blanks);
  const bool other_separator = !rows_use_blanks && !strpbrk(line, ",;\t");
  const int last = row->count - 1;
  const bool ends_in_two = is_numeric(row, last - 1) && is_numeric(row, last);
  if (row->words <= 1 || ends_in_two)
    return other_separator && row->words > 0 ? DOUBTFUL_TITLE : FAULTY_ROW;
  if (layout->model.separator != ' ' || layout->model.words > 0)
    if (has_number_in_column(line, &layout->model))
      return layout->separator == ANY_SEPARATOR ? DOUBTFUL_TITLE : FAULTY_ROW;
  for (int k = 1; k < row->count; k++)
    if (is_numeric(row, k - 1) && is_numeric(row, k)) return DOUBTFUL_TITLE;
  return PLAIN_TITLE;
}
static bool is_header_or_setting(const char *line, const rd_row *row) {
  const int numeric = row->numbers + row->broken;
  if (numeric == 0) return row->count > 1;
  return numeric == 1 && !is_numeric(row, 0) && strpbrk(line, ":=");
}

void rd_check_titles(const rd_reader *reader, const rd_layout *layout) {
  for (int i = layout->titles.count - 1; i >= 0; i--) {
    const rd_line line = layout->titles.line[i];
    rd_row row;
    rd_split(line.text, ANY_SEPARATOR, &row);
    if (is_header_or_setting(line.text, &row)) return;
    const verdict v = row.words == row.count ? PLAIN_TITLE : judge(line.text, &row, layout);
    if (v == DOUBTFUL_TITLE)
      rd_warn(reader, "line %d: is skipped as a title, though it could be a point; if it "
              "is a title, start it with #", line.number);
    if (v != FAULTY_ROW) continue;
    if (layout->model.separator != ' ' && strchr(line.text, layout->model.separator))
      rd_split(line.text, layout->model.separator, &row);
    rd_refuse_row(reader, line, &row, &layout->model);
  }
}
