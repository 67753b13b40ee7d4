/* Tangled from noweb/engine/files/headers.nw: edit there. */
/* Surveys the columns, and matches the header and the remarks to them. */
#include "files/survey.h"
#include <ctype.h>

static void survey_row(rd_survey *survey, const rd_row *row, int index) {
  survey->shortest = rd_min(survey->shortest, row->count);
  survey->longest = rd_max(survey->longest, row->count);
  for (int k = 0; k < row->count; k++) {
    const rd_entry *const entry = &row->entry[k];
    rd_column *const column = &survey->column[k];
    if (entry->kind != ENTRY_NUMBER || !isfinite(entry->value)) continue;
    if (column->numbers++ == 0) {
      column->low = column->high = entry->value;
      column->counts_rows = entry->value == 0 || entry->value == 1;
    }
    column->counts_rows &= entry->value == column->low + index && !entry->decimal_mark;
    column->low = fmin(column->low, entry->value);
    column->high = fmax(column->high, entry->value);
    survey->width = rd_max(survey->width, k + 1);
    survey->has_decimals |= entry->decimal_mark != '\0';
  }
}
static void drop_names_of_empty_columns(rd_header *header, const rd_row *model) {
  const bool in_place = strchr(",;", model->separator) && model->cells == header->count;
  const bool only_axes = header->separator != ' ' && rd_count_axes(header) == 2;
  int kept = 0;
  for (int k = 0; k < header->count; k++) {
    const rd_name name = header->name[k];
    const bool wanted = in_place    ? rd_entry_at(model, k)->kind != ENTRY_EMPTY
                        : only_axes ? name.axis != NO_AXIS
                                    : name.words || name.unit;
    if (wanted) header->name[kept++] = name;
  }
  header->count = kept;
}
static void make_room_for_index(rd_header *header, const rd_survey *survey) {
  if (header->count + 1 != survey->shortest || header->count < 2) return;
  const rd_column *const first = survey->column, *const last = first + header->count;
  const bool last_is_constant = last->numbers > 0 && last->low == last->high;
  if (first->numbers > 0 && (!first->counts_rows || last_is_constant)) return;
  for (int k = 0; k < header->count; k++)
    if (header->name[k].axis && survey->column[k + 1].numbers == 0) return;
  memmove(header->name + 1, header->name, (size_t)header->count++ * sizeof(rd_name));
  header->name[0] = (rd_name){.text.start = "", .is_index = true};
}
static bool lines_up(rd_header *header, const rd_survey *survey, const rd_layout *layout,
                     bool in_comment) {
  const int most_words = in_comment ? 2 : 5;
  if (layout->separator != ANY_SEPARATOR) make_room_for_index(header, survey);
  else if (header->count > 2) drop_names_of_empty_columns(header, &layout->model);
  for (int k = 0; k < header->count; k++)
    if (header->name[k].axis && header->name[k].words > most_words) return false;
  if (header->count == 2 && header->name[0].has_number && header->name[1].has_number &&
      !header->name[0].unit)
    return false;   /* a title, such as "height 17 cm, distance 28 cm" */
  if (header->count < survey->width) return false;
  const bool by_position =
      header->separator != ' ' && header->separator == layout->separator;
  return by_position || header->count <= survey->longest;
}
static bool is_units_alone(const rd_reader *reader, const rd_header *header) {
  const rd_name *const first = header->name;
  if (reader->purpose == FOR_COLUMNS && first->per_second > 0 && first->words == 1)
    return true;
  int units = 0, words = 0;
  for (int k = 0; k < header->count; k++) {
    if (rd_is_one_of(header->name[k].text, "-|[-]|(-)") && header->separator != ' ')
      return rd_count_axes(header) < 2;
    units += header->name[k].unit != RD_NO_UNIT;
    words += header->name[k].words;
  }
  return units >= 2 && words == 0;
}
static rd_header header_of_words(const char *line) {
  rd_header header = {.separator = ' '};
  for (line += strspn(line, " \t"); *line && header.count < MAX_ENTRIES;) {
    const char *const end = line + strcspn(line, " \t");
    if (end[-1] == ',' || end[-1] == ';') return (rd_header){.count = 0};
    header.name[header.count++] = rd_name_of(rd_trimmed(line, end));
    line = end + strspn(end, " \t");
  }
  return header;
}
static bool is_header(const rd_reader *reader, const rd_survey *survey,
                      const rd_layout *layout, const rd_line *line, bool in_comment,
                      rd_header *header) {
  const bool last = in_comment && line->number < layout->rows.line[0].number &&
                    (line + 1 == layout->comments.line + layout->comments.count ||
                     line[1].number == layout->rows.line[0].number);
  *header = header_of_words(line->text);
  const rd_slice first = header->name[0].text;
  const bool setting = first.length > 0 && first.start[first.length - 1] == ':';
  const bool any_names =
      reader->purpose == FOR_COLUMNS && (last || !in_comment) && !setting;
  if (any_names && last && strchr(" \t", layout->model.separator) &&
      header->count == layout->model.count)
    return true;
  *header = rd_header_of(line->text, false);
  if (!lines_up(header, survey, layout, in_comment)) {
    *header = rd_header_of(line->text, true);
    if (!lines_up(header, survey, layout, in_comment)) return false;
  }
  const bool trusted = !in_comment && header->separator != ' ' &&
                       header->separator == layout->model.separator;
  return any_names || trusted || is_units_alone(reader, header) ||
         rd_count_axes(header) >= 2 || rd_names_steps(header);
}
static bool find_header(const rd_reader *reader, rd_survey *survey, const rd_layout *layout,
                        bool in_comment) {
  const rd_lines lines = in_comment ? layout->comments : layout->titles;
  for (int i = lines.count - 1; i >= 0; i--) {
    rd_header header;
    if (!is_header(reader, survey, layout, &lines.line[i], in_comment, &header)) continue;
    const bool units_alone = is_units_alone(reader, &header);
    for (int k = 0; k < survey->header.count; k++) {
      const rd_name *const below = &survey->header.name[k];
      if (!header.name[k].unit) header.name[k].unit = below->unit;
      if (below->per_second > 0) header.name[k].per_second = below->per_second;
    }
    header.line = lines.line[i].number;
    header.in_comment = in_comment;
    survey->header = header;
    if (!units_alone) return true;
  }
  return false;
}
static void warn_if_height_first(const rd_reader *reader, rd_line title) {
  const rd_header words = rd_header_of(title.text, false);
  if (words.name[0].axis == NO_AXIS || words.name[0].axis == X_AXIS) return;
  for (int k = 1; k < words.count; k++)
    if (words.name[k].axis == X_AXIS && !words.name[k].has_number) {
      rd_warn(reader, "line %d: may name the height first, but does not match the columns, "
              "so the distance is read first", title.number);
      return;
    }
}
void rd_survey_table(const rd_reader *reader, const rd_layout *layout, rd_survey *survey) {
  *survey = (rd_survey){.shortest = MAX_ENTRIES};
  for (int i = 0; i < layout->rows.count; i++) {
    rd_row row;
    rd_split(layout->rows.line[i].text, layout->separator, &row);
    if (row.count == MAX_ENTRIES)
      rd_refuse(reader, "line %d: has %d columns or more; give each point its own line",
                layout->rows.line[i].number, MAX_ENTRIES);
    survey_row(survey, &row, i);
  }
  const bool found = find_header(reader, survey, layout, false) ||
                     find_header(reader, survey, layout, true);
  if (!found && layout->titles.count > 0)
    warn_if_height_first(reader, layout->titles.line[layout->titles.count - 1]);
  for (int k = 0; k < survey->width && layout->rows.count > 1; k++)
    if (survey->column[k].counts_rows) survey->header.name[k].part = NO_PART;
}

/* Finds the unit that the titles and comments of a file give. */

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
