#include "read.h"
#include <ctype.h>
#include <strings.h>

typedef struct {
  int cells, numbers, lookalikes;
  bool leads;               /* the first two cells both look like numbers */
  bool point, comma;        /* the decimal marks that were seen */
  double value[2];
  char word[2][24], bad[24];   /* the first two cells; the first that is no number */
} row;

static bool looks_numeric(const char *cell) {
  const char *const s = cell + strspn(cell, "+-.,");
  return isdigit((unsigned char)*s) || !strcasecmp(s, "nan") || !strcasecmp(s, "inf") ||
         !strcasecmp(s, "infinity") || !strcasecmp(s, "na") || !strcasecmp(s, "n/a");
}
static void add_cell(row *r, const char *start, size_t length) {
  char cell[400] = "", *end = cell;
  memcpy(cell, start, length < sizeof cell ? length : 20);
  if (r->cells < 2) memcpy(r->word[r->cells], cell, sizeof r->word[0] - 1);
  const bool keep_bad = r->numbers == r->cells;
  if (keep_bad) memcpy(r->bad, cell, sizeof r->bad - 1);
  r->lookalikes += looks_numeric(cell);
  r->leads |= r->cells == 1 && r->lookalikes == 2;
  r->point |= strchr(cell, '.') != NULL;
  char *const comma = strchr(cell, ',');
  if (comma) *comma = '.';
  r->comma |= comma != NULL;
  const double value = strspn(cell, "+-.0123456789eE") == length ? strtod(cell, &end) : 0;
  if (r->cells < 2) r->value[r->cells] = value;
  r->numbers += end == cell + length && isfinite(value);
  r->cells++;
}
static bool is_comment(const char *s) {
  const size_t name = strspn(s, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
  const bool error = !strncmp(s, "#N/A", 4) || !strncmp(s, "#NAME?", 6) ||
                     (name > 3 && name < 8 && s[name] == '!');
  return (*s == '#' && !error) || !strncmp(s, "//", 2);
}

static row split(const char *s, const char *separators) {
  row r = {0};
  if (s[strspn(s, " \t")] == '%') return r;
  while (*(s += strspn(s, separators))) {
    const char *const close = *s == '"' || *s == '\'' ? strchr(s + 1, *s) : NULL;
    const char *const start = close ? s + 1 + strspn(s + 1, " ") : s;
    if (is_comment(start)) break;
    const char *end = close ? close : s + 1;
    while (!close && *end && !strchr(separators, *end) && !is_comment(end)) end++;
    s = end + (close != NULL);
    while (end > start && end[-1] == ' ') end--;
    if (end > start) add_cell(&r, start, (size_t)(end - start));
  }
  return r;
}
static bool is_data(const row *r) { return r->cells == 2 && r->numbers == 2; }

static _Noreturn void reject(rd_work *w, int line, const row *r) {
  if (r->numbers < r->cells)
    rd_fail(w, RD_BAD_INPUT, "line %d: '%s' is not a finite number (start a note with #)",
            line, r->bad);
  rd_fail(w, RD_BAD_INPUT, "line %d: %d number%s where 2 are expected%s", line, r->cells,
          r->cells == 1 ? "" : "s",
          r->cells > 2 ? "; it is ambiguous (with decimal commas, separate by semicolons)"
                       : "");
}

typedef struct { int line; row suspect; bool prose, swapped; } preamble;

static bool is_one_of(const char *word, const char *const *names) {
  const size_t length = strcspn(word, " _([/");
  for (; *names; names++)
    if (strlen(*names) == length && !strncasecmp(word, *names, length)) return true;
  return false;
}

static void note_preamble(preamble *p, int line, const row *r, const char *text) {
  static const char *const up[] = {"y", "z", "x2", "height", NULL};
  if (r->lookalikes == 0) {
    const bool header = r->cells > 1;
    *p = (preamble){header ? 0 : p->line, p->suspect, p->prose,
                    header && is_one_of(r->word[0], up) && !is_one_of(r->word[1], up)};
  } else if (r->cells - r->lookalikes <= 1 && !p->line) {
    const bool prose = isalpha((unsigned char)*text) && text[strcspn(text, " ,;\t")] == ' ';
    *p = (preamble){line, *r, prose && !looks_numeric(r->word[0]), p->swapped};
  }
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
  rd_table t = {0, NEW(w, rd_point, room), NEW(w, int, room)};
  preamble before = {0};
  habits seen = {0};
  int line = 0;
  for (char *s = text, *next = NULL; s; s = next) {
    next = strchr(s, '\n');
    if (next) *next++ = '\0';
    line++;
    if (!*s) continue;
    const row whole = split(s, " \t;");
    const bool by_comma = !is_data(&whole) && strcspn(s, ",") < strcspn(s, "#") &&
                          (strcspn(s, ";") >= strcspn(s, "#") || whole.numbers == 0);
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
    t.point[t.count++] = (rd_point){r.value[before.swapped], r.value[!before.swapped]};
  }
  if (t.count == 0 && before.line) reject(w, before.line, &before.suspect);
  if (t.count == 0) rd_fail(w, RD_BAD_INPUT, "has no rows of two numbers");
  return t;
}
