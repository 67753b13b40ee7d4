/* Tangled from noweb/engine/files/columns.nw: edit there. */
/* Chooses the two columns of a table that are the coordinates. */
#include "files/columns.h"

enum { NONE = -1 };

/* Is column k constant, beside the largest range among the `count` that are listed? */
static bool is_constant(const rd_survey *survey, int k, const int *among, int count) {
  const double rounding = 1e-9;
  double largest = 0;
  for (int i = 0; i < count; i++)
    largest = fmax(largest, survey->column[among[i]].high - survey->column[among[i]].low);
  return survey->column[k].high - survey->column[k].low <= rounding * largest;
}

static bool is_zero(const rd_column *column) {
  return column->low == 0 && column->high == 0;
}
static int column_named(const rd_reader *reader, const rd_header *header, rd_axis axis) {
  int best = NONE, rival = NONE;
  for (int k = 0; k < header->count; k++) {
    const rd_name name = header->name[k];
    if (name.axis != axis) continue;
    const int lead = best == NONE ? 1
                     : name.claim != header->name[best].claim
                         ? (int)name.claim - (int)header->name[best].claim
                         : header->name[best].words - name.words;
    if (lead == 0) rival = k;
    if (lead > 0) {
      best = k;
      rival = NONE;
    }
  }
  if (rival != NONE)
    rd_refuse(reader, "line %d: ambiguous: columns %d and %d name the same coordinate; "
              "keep one", header->line, best + 1, rival + 1);
  return best;
}
/* `axis` lists the columns of x, y and z. Returns an index into it. */
static int axis_to_drop(const rd_reader *reader, const rd_survey *survey,
                        const int axis[3]) {
  int constants = 0, constant = NONE, zero = NONE;
  for (int i = 0; i < 3; i++) {
    if (!is_constant(survey, axis[i], axis, 3)) continue;
    constants++;
    constant = i;
    if (is_zero(&survey->column[axis[i]])) zero = i;
  }
  if (constants == 1) return constant;
  if (zero == NONE)
    rd_refuse(reader, "line %d: names three coordinates, and %s; keep only the distance "
              "and the height", survey->header.line,
              constants ? "more than one is constant" : "none is constant");
  rd_warn(reader, "line %d: names three coordinates, and more than one is constant; column "
          "%d, which is zero, is left out", survey->header.line, axis[zero] + 1);
  return zero;
}
static void set_map_aside(rd_survey *survey) {
  rd_name *const name = survey->header.name;
  int letter[AXES] = {NONE, NONE, NONE, NONE};
  bool in_words[AXES] = {false};
  for (int k = 0; k < survey->header.count; k++) {
    if (name[k].claim == SURE_CLAIM) letter[name[k].axis] = k;
    in_words[name[k].axis] |= name[k].claim == FAIR_CLAIM && survey->column[k].numbers > 0;
  }
  if (letter[X_AXIS] == NONE || letter[Y_AXIS] == NONE || !in_words[X_AXIS]) return;
  if (!in_words[Z_AXIS] && letter[Z_AXIS] == NONE) return;
  for (rd_axis a = X_AXIS; a < AXES && !in_words[Z_AXIS]; a++)
    if (is_constant(survey, letter[a], letter + X_AXIS, 3)) return;
  for (int k = 0; k < survey->header.count; k++)
    if (name[k].claim == SURE_CLAIM && (name[k].axis != Z_AXIS || in_words[Z_AXIS]))
      name[k].axis = NO_AXIS;
}
static rd_choice choose_by_name(const rd_reader *reader, const rd_survey *whole) {
  rd_survey section = *whole, *const survey = &section;
  set_map_aside(survey);
  int axis[3] = {0}, count = 0;
  for (rd_axis a = X_AXIS; a < AXES; a++) {
    const int k = column_named(reader, &survey->header, a);
    if (k != NONE) axis[count++] = k;
  }
  int drop = 2;
  if (count == 3) {
    const rd_name *const name = survey->header.name;
    drop = name[axis[2]].claim == WEAK_CLAIM   ? 2
           : name[axis[0]].claim == WEAK_CLAIM ? 0
                                               : axis_to_drop(reader, survey, axis);
  }
  return (rd_choice){.distance = axis[drop == 0 ? 1 : 0],
                     .height = axis[drop == 2 ? 1 : 2]};
}
static void require_like_model(const rd_reader *reader, rd_line line, const rd_row *row,
                               const rd_row *model) {
  for (int k = 0; k < rd_max(row->count, model->count); k++) {
    const rd_entry *const entry = rd_entry_at(row, k);
    if ((entry->kind == ENTRY_NUMBER) != (rd_entry_at(model, k)->kind == ENTRY_NUMBER))
      rd_refuse_row(reader, line, row, model);
    if (entry->kind == ENTRY_BROKEN || entry->kind == ENTRY_GROUPED)
      rd_refuse_entry(reader, line.number, entry);
    if (row->numbers > 2 && entry->unit == RD_FOOT &&
        rd_entry_at(row, k + 1)->unit == RD_INCH)
      rd_refuse(reader, "line %d: has feet and inches; write each length without a blank, "
                "as 1'-2\", or separate by commas", line.number);
  }
  rd_refuse_fragments(reader, line.number, row);
}
static void require_under_header(const rd_reader *reader, rd_line line, const rd_row *row,
                                 const rd_survey *survey, const rd_row *model) {
  if (row->separator == ' ' && row->count < survey->width)
    rd_refuse_row(reader, line, row, model);
  const rd_slice halves = rd_split_thousands(row);
  if (row->numbers > model->numbers && halves.length > 0 && strchr(", ", row->separator))
    rd_warn(reader, "line %d: '%.*s' is read as two numbers; if it has a thousands "
            "separator, remove that", line.number, halves.length, halves.start);
}

static void check_rows(const rd_reader *reader, const rd_layout *layout,
                       const rd_survey *survey, bool named) {
  for (int i = 0; i < layout->rows.count; i++) {
    const rd_line line = layout->rows.line[i];
    rd_row row;
    rd_split(line.text, layout->separator, &row);
    if (named) require_under_header(reader, line, &row, survey, &layout->model);
    else require_like_model(reader, line, &row, &layout->model);
  }
}
static _Noreturn void refuse_unnamed(const rd_reader *reader, const rd_layout *layout,
                                     int count) {
  const char *const advice =
      layout->separator == ','  ? " (with decimal commas, separate by semicolons)"
      : layout->rows.count == 2 ? " (give each point a line of its own)"
                                : "";
  rd_refuse(reader, "line %d: ambiguous: has %d numbers, not two; name the coordinates in "
            "a header, such as x and y%s", layout->rows.line[0].number, count, advice);
}
static rd_choice choose_by_content(const rd_reader *reader, const rd_layout *layout,
                                   const rd_survey *survey) {
  int numeric[MAX_ENTRIES] = {0}, count = 0;
  for (int k = 0; k < survey->width; k++)
    if (survey->column[k].numbers > 0) numeric[count++] = k;
  const rd_name *const leader = &survey->header.name[numeric[0]];
  if (count == 2 && survey->column[numeric[0]].counts_rows &&
      (leader->is_index || rd_is_one_of(leader->text, "step")))
    rd_warn(reader, "line %d: the first column seems to count the rows, but is read as a "
            "coordinate, since there is only one other", survey->header.line);
  if (count == 2) return (rd_choice){.distance = numeric[0], .height = numeric[1]};
  if (count == 3 && leader->is_index)
    return (rd_choice){.distance = numeric[1], .height = numeric[2]};
  const bool may_be_decimals = layout->separator == ',' && !survey->has_decimals;
  if (count == 3 && reader->purpose == FOR_POINTS && !may_be_decimals &&
      is_zero(&survey->column[numeric[2]]) && !survey->column[numeric[0]].counts_rows) {
    if (layout->rows.count < 3 || is_constant(survey, numeric[1], numeric, count))
      rd_warn(reader, "line %d: of 3 numbers, the last is zero and is left out; keep only "
              "the distance and the height to be sure", layout->rows.line[0].number);
    return (rd_choice){.distance = numeric[0], .height = numeric[1]};
  }
  if (count < 2 || layout->rows.count < 3 || (count == 4 && may_be_decimals))
    refuse_unnamed(reader, layout, count);
  int varying[MAX_ENTRIES] = {0}, left = 0;
  for (int i = 0; i < count; i++)
    if (!is_constant(survey, numeric[i], numeric, count)) varying[left++] = numeric[i];
  const bool counts = survey->column[numeric[0]].counts_rows;
  const int first = counts && left == 3 ? 1 : 0;
  if (left - first != 2 || (counts && left == 2 && reader->purpose == FOR_POINTS))
    refuse_unnamed(reader, layout, count);
  const rd_choice choice = {.distance = varying[first], .height = varying[first + 1]};
  if (choice.distance != numeric[0] || counts)
    rd_warn(reader, "line %d: of %d numbers, those in columns %d and %d are taken as the "
            "coordinates; a header such as id, x, y would make that sure",
            layout->rows.line[0].number, count, choice.distance + 1, choice.height + 1);
  return choice;
}
static bool choose_steps(const rd_survey *survey, rd_choice *choice) {
  const rd_header *const header = &survey->header;
  if (!rd_names_steps(header)) return false;
  rd_header others = *header;
  for (rd_name *name = others.name; name < others.name + others.count; name++)
    if (name->part || name->claim == WEAK_CLAIM) name->axis = NO_AXIS;
  const int run = rd_column_of_part(header, RUN_PART);
  *choice = (rd_choice){.distance = run >= 0 ? run : rd_column_of_part(header, TREAD_PART),
                        .height = rd_column_of_part(header, RISE_PART),
                        .may_be_steps = true};
  const rd_column *const rise = &survey->column[choice->height];
  const int rivals = rd_count_axes(&others);
  if (rivals == 0 && (!header->in_comment || rd_count_axes(header) >= 2)) return true;
  return rivals < 2 && rise->low * rise->high > 0;
}
rd_choice rd_choose_columns(const rd_reader *reader, const rd_layout *layout,
                            const rd_survey *survey) {
  const rd_name *const name = survey->header.name;
  const bool z_then_y =
      survey->width == 2 && name[0].axis == Z_AXIS && name[1].axis == Y_AXIS;
  rd_choice choice;
  const bool steps = choose_steps(survey, &choice);
  const bool named = steps || (rd_count_axes(&survey->header) >= 2 && !z_then_y);
  if (layout->separator != ANY_SEPARATOR) check_rows(reader, layout, survey, named);
  if (steps) return choice;
  choice =
      named ? choose_by_name(reader, survey) : choose_by_content(reader, layout, survey);
  const bool weak =
      name[choice.distance].claim == WEAK_CLAIM || name[choice.height].claim == WEAK_CLAIM;
  if (choice.height < choice.distance && (weak || survey->header.in_comment))
    rd_warn(reader, "line %d: is taken as a header that puts the height before the "
            "distance", survey->header.line);
  const rd_axis left = name[choice.distance].axis, right = name[choice.height].axis;
  if (!named && left != right && (left == Y_AXIS || left == Z_AXIS || right == X_AXIS))
    rd_warn(reader, "line %d: may name the height first, but the distance is read first; "
            "name the columns height and distance to swap them", survey->header.line);
  return choice;
}
