#include "read.h"
#include <ctype.h>
#include <strings.h>

typedef struct {
  int cells, numbers, lookalikes;
  int run;                 /* of lookalikes, up to the latest cell */
  bool leads;              /* the first two cells both look like numbers */
  bool point, comma;       /* the decimal marks that were seen */
  bool up_first, reversed; /* a header names the height, and then the distance */
  double value[2];
  char bad[24];            /* the first cell that is no number */
} row;

static bool is_one_of(const char *word, const char *names) {
  const size_t length = strcspn(word, " _([");
  for (; *names; names += strcspn(names, "|") + 1)
    if (strcspn(names, "|") == length && !strncasecmp(word, names, length)) return true;
  return false;
}
static void add_cell(row *r, const char *start, size_t length) {
  char cell[400] = "", *end = cell;
  memcpy(cell, start, length < sizeof cell ? length : 20);
  if (r->numbers == r->cells) memcpy(r->bad, cell, sizeof r->bad - 1);
  const char *const s = cell + strspn(cell, "+-.,(");
  const bool lookalike =
      isdigit((unsigned char)*s) || *s == '#' || is_one_of(s, "nan|inf|infinity|na|n/a|");
  r->lookalikes += lookalike;
  r->run = lookalike ? r->run + 1 : 0;
  r->leads |= r->cells == 1 && r->run == 2;
  r->point |= strchr(cell, '.') != NULL;
  r->reversed |= r->up_first && is_one_of(cell, "x|x1|distance|");
  r->up_first |= r->cells == 0 && is_one_of(cell, "y|z|x2|height|");
  char *const comma = strchr(cell, ',');
  if (comma && comma > cell && isdigit((unsigned char)comma[1])) {
    *comma = '.';
    r->comma = true;
  }
  const double value = strspn(cell, "+-.0123456789eE") == length ? strtod(cell, &end) : 0;
  if (r->cells < 2) r->value[r->cells] = value;
  r->numbers += end == cell + length && isfinite(value);
  r->cells++;
}
static row split(const char *s, const char *separators) {
  row r = {0};
  while (*(s += strspn(s, separators))) {
    const char *const close = *s == '"' || *s == '\'' ? strchr(s + 1, *s) : NULL;
    const char *const start = close ? s + 1 + strspn(s + 1, " ") : s;
    const char *end = close ? close : s + strcspn(s, separators);
    s = end + (close != NULL);
    while (end > start && end[-1] == ' ') end--;
    if (end > start) add_cell(&r, start, (size_t)(end - start));
  }
  return r;
}
static void cut_comment(char *line) {
  if (line[strspn(line, " \t")] == '%') *line = '\0';
  for (char *s = line; *(s += strcspn(s, "#/")); s++) {
    const size_t name = *s == '#' ? strspn(s + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0") : 0;
    if (!strncmp(s, "#N/A", 4) || (name > 2 && (s[name + 1] == '!' || s[name + 1] == '?')))
      continue;
    if (*s == '/' && s[1] != '/') continue;
    if (s > line && s[-1] == '"' && (s - 1 == line || strchr(" \t,;", s[-2]))) s--;
    *s = '\0';
    return;
  }
}
static bool is_data(const row *r) { return r->cells == 2 && r->numbers == 2; }

static _Noreturn void reject(rd_work *w, int line, const row *r) {
  if (r->reversed)
    rd_fail(w, RD_BAD_INPUT, "line %d: the height must be the second column", line);
  if (r->numbers < r->cells)
    rd_fail(w, RD_BAD_INPUT, "line %d: '%s' is not a finite number (start a note with #)",
            line, r->bad);
  if (r->cells == 1) rd_fail(w, RD_BAD_INPUT, "line %d: has one number, not two", line);
  rd_fail(w, RD_BAD_INPUT, "line %d: ambiguous: has %d numbers, not two (with decimal "
          "commas, separate by semicolons)", line, r->cells);
}

typedef struct { int line; row suspect; bool prose; } preamble;

static void note_preamble(preamble *p, int line, const row *r, const char *text) {
  const char *const gap = text + strcspn(text, " ,;\t");
  if (r->lookalikes == 0 && r->cells > 1)
    *p = (preamble){r->reversed ? line : 0, *r, false};
  else if (r->lookalikes && (r->run > 1 || r->cells - r->lookalikes <= 1) &&
           (!p->line || p->prose))
    *p = (preamble){line, *r, r->run == 1 && r->lookalikes == 1 && r->cells == 2 &&
                                  *gap == ' ' && isdigit((unsigned char)gap[1])};
}
typedef struct { int point, comma, doubtful, blank_separated; } habits;   /* lines */

static void note_habits(rd_work *w, habits *h, int line, const row *r, bool by_comma,
                        bool could_be_one) {
  if (r->point && !h->point) h->point = line;
  if (r->comma && !h->comma) h->comma = line;
  if (by_comma && could_be_one && !h->doubtful) h->doubtful = line;
  if (!by_comma) h->blank_separated = line;
  if (h->point && h->comma)
    rd_fail(w, RD_BAD_INPUT, "line %d: ambiguous: line %d has a decimal point and line %d "
            "a decimal comma; use one", line, h->point, h->comma);
  if (h->doubtful && h->blank_separated)
    rd_fail(w, RD_BAD_INPUT, "line %d: ambiguous: the comma may be a decimal mark, since "
            "line %d does not separate by commas", h->doubtful, h->blank_separated);
}
rd_table rd_parse(rd_work *w, char *text) {
  long room = 1;
  for (const char *s = text; *s; s++) room += *s == '\n' && s[1] != '\n';
  if (room > 2000000) rd_fail(w, RD_BAD_INPUT, "is over the limit of 2e6 lines: split it");
  rd_table t = {0, NEW(w, rd_point, room), NEW(w, int, room)};
  preamble before = {0};
  habits seen = {0};
  int line = 0;
  for (char *s = text, *next = NULL; s; s = next) {
    next = strchr(s, '\n');
    if (next) *next++ = '\0';
    line++;
    cut_comment(s);
    if (!*s) continue;
    const row whole = split(s, " \t;");
    const bool by_comma = !is_data(&whole) && strchr(s, ',') && !strchr(s, ';');
    const row r = by_comma ? split(s, " \t;,") : whole;
    if (r.cells == 0) continue;
    if (!is_data(&r)) {
      if (t.count > 0 || r.leads) reject(w, line, &r);
      note_preamble(&before, line, &r, s);
      continue;
    }
    if (t.count == 0 && before.line && !(before.prose && strpbrk(s, ",;\t")))
      reject(w, before.line, &before.suspect);
    note_habits(w, &seen, line, &r, by_comma, whole.cells == 1 && whole.numbers == 1);
    t.line[t.count] = line;
    t.point[t.count++] = (rd_point){r.value[0], r.value[1]};
  }
  if (t.count == 0 && before.line) reject(w, before.line, &before.suspect);
  if (t.count == 0) rd_fail(w, RD_BAD_INPUT, "has no rows of two numbers");
  return t;
}
