/* Tangled from noweb/engine/files/headers.nw: edit there. */
/* Reads a line as the names of columns. */
#include "files/header.h"
#include <ctype.h>

static const struct { rd_axis axis; rd_claim claim; const char *words; } MEANINGS[] = {
    {.axis = X_AXIS, .claim = SURE_CLAIM, .words = "x|x1"},
    {.axis = Y_AXIS, .claim = SURE_CLAIM, .words = "y|x2"},
    {.axis = Z_AXIS, .claim = SURE_CLAIM, .words = "z|x3"},
    {.axis = Z_AXIS, .claim = FAIR_CLAIM,
     .words = "height|heights|elevation|elev|altitude|vertical|h?he|hoehe|hauteur|altura"},
    {.axis = X_AXIS, .claim = FAIR_CLAIM,
     .words = "distance|distances|dist|horizontal|chainage|abstand|distanz|distancia"},
    {.axis = Z_AXIS, .claim = WEAK_CLAIM, .words = "rise|level|h|up"},
    {.axis = X_AXIS, .claim = WEAK_CLAIM,
     .words = "run|going|length|l?nge|width|station|offset|position|along"}};
static rd_part part_named(rd_slice text) {
  if (rd_mentions(text, "total|cumulative|cum|sum|number|no|nr|id|thickness|error|x|y|z"))
    return NO_PART;
  if (rd_mentions(text, "rise|rises|riser|risers")) return RISE_PART;
  if (rd_mentions(text, "run|runs|going|goings")) return RUN_PART;
  return rd_mentions(text, "tread|treads") ? TREAD_PART : NO_PART;
}
rd_name rd_name_of(rd_slice text) {
  rd_name name = {.text = text, .part = part_named(text)};
  bool after_number = false;
  for (rd_slice rest = text, word; rd_next_word(&rest, &word);) {
    const rd_length_unit unit = rd_unit_of_word(word);
    rd_slice later = rest, next;
    const bool is_last = !rd_next_word(&later, &next);
    const bool compound = !is_last && strchr("/^", *rest.start);
    if (!unit) name.words++;
    else if (!after_number && !compound && (is_last || !rd_is_one_of(word, "in")))
      name.unit = unit;
    if (!after_number && rd_per_second(word) > 0) name.per_second = rd_per_second(word);
    after_number = isdigit((unsigned char)*word.start);
    name.has_number |= after_number;
  }
  for (size_t i = 0; i < sizeof MEANINGS / sizeof *MEANINGS && !name.axis; i++)
    if (rd_mentions(text, MEANINGS[i].words)) {
      name.axis = MEANINGS[i].axis;
      name.claim = MEANINGS[i].claim;
    }
  name.is_index = !name.axis && rd_mentions(text, "id|index|idx|i|n|no|nr|number|point|pt|"
                                                  "vertex|node|row|label|name|unnamed");
  return name;
}
static bool continues(rd_slice name, rd_slice next, bool phrases) {
  const rd_name so_far = rd_name_of(name);
  const size_t length = (size_t)name.length;
  if (memchr(name.start, '(', length) && !memchr(name.start, ')', length)) return true;
  if (so_far.words == 0 && !rd_is_one_of(name, "in")) return false;
  if (rd_is_one_of(name, "in") && rd_is_one_of(next, "in")) return false;
  if (strchr("([/", *next.start) || rd_unit_of_word(next)) return true;
  return phrases && !so_far.unit && next.start - rd_slice_end(name) == 1;
}

static void split_names_at_blanks(const char *line, bool phrases, rd_row *row) {
  rd_split_at_runs(line, " \t", row);
  int kept = rd_min(1, row->count);
  for (int k = 1; k < row->count; k++) {
    rd_slice *const last = &row->entry[kept - 1].text;
    const rd_slice next = row->entry[k].text;
    if (!continues(*last, next, phrases)) row->entry[kept++].text = next;
    else *last = rd_trimmed(last->start, rd_slice_end(next));
  }
  row->count = kept;
}
rd_header rd_header_of(const char *line, bool phrases) {
  rd_row row = {.count = 0};
  for (const char *separator = ";\t,"; *separator && row.count < 2; separator++)
    rd_split(line, *separator, &row);
  if (row.count == 1 && !strpbrk(line, ";,")) split_names_at_blanks(line, phrases, &row);
  rd_header header = {.separator = row.separator};
  for (int k = 0; k < row.count; k++) {
    if (rd_is_one_of(row.entry[k].text, "vs|vs.|versus|against|over|and|by")) return header;
    header.name[k] = rd_name_of(row.entry[k].text);
    const rd_name *const name = &header.name[k];
    if (name->has_number && (name->claim == WEAK_CLAIM || name->part)) return header;
  }
  header.count = row.numbers == 0 ? row.count : 0;
  return header;
}
int rd_column_of_part(const rd_header *header, rd_part part) {
  int best = -1;
  for (int k = 0; k < header->count; k++)
    if (header->name[k].part == part &&
        (best < 0 || header->name[k].words < header->name[best].words))
      best = k;
  return best;
}

bool rd_names_steps(const rd_header *header) {
  return rd_column_of_part(header, RISE_PART) >= 0 &&
         rd_max(rd_column_of_part(header, RUN_PART),
                rd_column_of_part(header, TREAD_PART)) >= 0;
}

int rd_count_axes(const rd_header *header) {
  bool named[AXES] = {false};
  for (int k = 0; k < header->count; k++) named[header->name[k].axis] = true;
  return named[X_AXIS] + named[Y_AXIS] + named[Z_AXIS];
}

bool rd_names_coordinates(const char *line) {
  const rd_header header = rd_header_of(line, false);
  return rd_count_axes(&header) >= 2 || rd_names_steps(&header);
}
