/* Tangled from noweb/engine/files/titles.nw: edit there. */
/* Makes sure that no row of data is mistaken for a title. */
#include "files/layout.h"
#include <ctype.h>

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
