/* Tangled from noweb/engine/files/tables.nw: edit there. */
/* Reads chosen columns of a table, a block at a time. */
#include "files/tabular.h"
#include "files/text.h"
#include "files/parse.h"
#include <unistd.h>

enum { BLOCK_BYTES = 2 * 1024 * 1024, MOST_LINES = 50001000 };   /* 5e7 rows and a head */

/* The block at `offset`, which is empty at the end. `before` is the last one, if any. */
static rd_bytes block_at(const rd_tabular *t, long offset, rd_bytes before) {
  unsigned char *const start = NEW(t->reader.w, unsigned char, BLOCK_BYTES);
  const long size = pread(t->file, start, BLOCK_BYTES, offset);
  if (size < 0) rd_refuse(&t->reader, "cannot be read");
  rd_bytes block = offset == 0 ? rd_bytes_of(start, size) : before;
  block.start = start;
  block.size = size;
  if (offset == 0) rd_check_format(&t->reader, t->reader.name, block);
  if (size == BLOCK_BYTES) block.size = rd_whole_lines(block);
  if (size > 0 && block.size == 0) rd_refuse(&t->reader, "has a line of over 2 MB");
  return block;
}
#define TIME_WORDS "t|time|times|timestamp|zeit|temps|tiempo|tempo"

static double time_unit_in(rd_lines lines, int header_line) {
  for (int i = lines.count - 1; i >= 0; i--) {
    const char *const text = lines.line[i].text;
    rd_slice rest = rd_trimmed(text, text + strlen(text)), word;
    if (!strncmp(rest.start, "raindrop-", strlen("raindrop-"))) continue;
    const bool is_header = lines.line[i].number == header_line;
    for (bool expected = false, linked = false; rd_next_word(&rest, &word);) {
      const bool may_be_unit = linked || (expected && !is_header && word.length > 1);
      if (may_be_unit && rd_per_second(word) > 0) return rd_per_second(word);
      linked = expected && rd_is_one_of(word, "in|is|are");
      expected = linked || rd_is_one_of(word, TIME_WORDS "|unit|units");
    }
  }
  return 0;
}

double rd_time_unit(const rd_tabular *table, int column) {
  const rd_header *const header = &table->survey.header;
  if (header->name[column].per_second > 0) return header->name[column].per_second;
  const double in_title = time_unit_in(table->layout.titles, header->line);
  return in_title > 0 ? in_title : time_unit_in(table->layout.comments, header->line);
}
static void describe_columns(rd_tabular *t, rd_bytes block, const char *text) {
  const rd_header *const header = &t->survey.header;
  t->width = rd_max(t->layout.model.count, rd_min(header->count, t->survey.longest));
  t->time = -1;
  for (int k = t->width - 1; k >= 0; k--) {
    const rd_entry_kind kind = rd_entry_at(&t->layout.model, k)->kind;
    t->numeric[k] = kind == ENTRY_NUMBER ||
                    (kind != ENTRY_WORD && t->survey.column[k].numbers > 0);
    const rd_slice name = header->name[k].text;
    t->name[k] = "";
    if (k >= header->count || name.length == 0) continue;
    t->name[k] = rd_as_written(t->reader.w, block, text, name.start, name.length);
    if (!strcmp(t->name[k], "T")) continue;
    const bool only_unit = name.length > 1 && rd_per_second(name) >= 1;
    if (t->numeric[k] && (only_unit || rd_mentions(name, TIME_WORDS))) t->time = k;
  }
}
rd_tabular *rd_open_table(rd_reader reader, int file) {
  rd_tabular *const t = NEW(reader.w, rd_tabular, 1);
  t->reader = reader;
  t->file = file;
  const rd_bytes block = block_at(t, 0, (rd_bytes){.size = 0});
  char *const text = rd_decode(&reader, block);
  rd_lay_out(&reader, text, &t->layout, &t->survey);
  describe_columns(t, block, text);
  t->remark[0] = t->remark[1] = "";
  const rd_lines comments = t->layout.comments;
  for (int i = 0; i < comments.count && comments.line[i].number <= 2; i++) {
    const char *const start = comments.line[i].text;
    const rd_slice remark = rd_trimmed(start, start + strlen(start));
    t->remark[comments.line[i].number - 1] =
        rd_as_written(reader.w, block, text, remark.start, remark.length);
  }
  return t;
}
static void check_row(const rd_tabular *t, int line, const rd_row *row) {
  const rd_row *const model = &t->layout.model;
  bool fits = row->numbers > 0;
  for (int k = row->cells; k < t->width; k++) fits &= !t->numeric[k];
  for (int k = t->width; k < row->count; k++) fits &= row->entry[k].kind != ENTRY_NUMBER;
  if (row->separator == ' ') fits &= row->count >= model->count || model->words > 0;
  if (!fits)
    rd_refuse(&t->reader, "line %d: is not a row of %d columns, as the others are%s",
                   line, t->width, row->count > t->width && row->separator == ','
                       ? " (with decimal commas, separate by semicolons)" : "");
  if (t->survey.header.count == 0) rd_refuse_fragments(&t->reader, line, row);
}

static double value_of(const rd_tabular *t, int line, const rd_entry *entry, bool gaps) {
  if (gaps && entry->kind == ENTRY_NUMBER) return entry->value;
  if (gaps && (entry->kind == ENTRY_EMPTY || rd_is_one_of(entry->text, "na|n/a|#n/a")))
    return NAN;
  return rd_finite_value(&t->reader, line, entry);
}
static int count_lines(const rd_tabular *t) {
  const void *const mark = rd_mark(t->reader.w);
  int lines = 1;
  rd_bytes block = {.size = 0};
  for (long offset = 0; (block = block_at(t, offset, block)).size > 0;) {
    for (const char *s = rd_decode(&t->reader, block); (s = strchr(s, '\n')); s++) lines++;
    if (lines > MOST_LINES) rd_refuse(&t->reader, "has over 5e7 lines: split it");
    offset += block.size;
    rd_release(t->reader.w, mark);
  }
  return lines;
}
int rd_read_columns(const rd_tabular *table, int count, const int *column, bool gaps,
                    double **value) {
  const rd_reader *const reader = &table->reader;
  const int room = count_lines(table);
  for (int j = 0; j < count; j++) value[j] = NEW(reader->w, double, room);
  const void *const mark = rd_mark(reader->w);
  rd_marks marks = {.point = 0};
  rd_bytes block = {.size = 0};
  rd_text text = {.last_number = 1};
  int rows = 0;
  for (long offset = 0; (block = block_at(table, offset, block)).size > 0;) {
    text = rd_cut_lines(reader->w, rd_decode(reader, block), text.last_number);
    if (text.last_number > room) rd_refuse(reader, "changed while it was read");
    for (int i = 0; i < text.content.count; i++) {
      const rd_line line = text.content.line[i];
      if (line.number < table->layout.rows.line[0].number) continue;
      rd_row row;
      rd_split(line.text, table->layout.separator, &row);
      check_row(table, line.number, &row);
      for (int j = 0; j < count; j++) {
        const rd_entry *const entry = rd_entry_at(&row, column[j]);
        value[j][rows] = rd_unit_convert(value_of(table, line.number, entry, gaps), entry->unit,
                                         rd_entry_at(&table->layout.model, column[j])->unit);
      }
      rd_note_marks(reader, &marks, line, &row, count, column);
      rows++;
    }
    offset += block.size;
    rd_release(reader->w, mark);
  }
  if (rows == 0) rd_refuse(reader, "changed while it was read");
  if (marks.comma) rd_check_marks(reader, &marks);
  return rows;
}
