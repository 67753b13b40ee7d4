/* Tangled from noweb/tools/plot/sheet.nw: edit there. */
/* Makes a sheet of the columns of a table that hold numbers. */
#include "sheet.h"
#include <strings.h>
#include <unistd.h>

static int place_of(const sheet *s, const char *name) {
  for (int k = 0; name && k < s->columns; k++)
    if (!(strlen(name) > 1 ? strcasecmp : strcmp)(s->name[k], name)) return k;
  return -1;
}

const double *column(const sheet *s, const char *name) {
  const int k = place_of(s, name);
  return k < 0 ? NULL : s->value[k];
}

double *add_column(const command *c, sheet *s, const char *name) {
  s->name[s->columns] = name;
  s->value[s->columns] = NEW(c->w, double, s->rows);
  return s->value[s->columns++];
}

static void choose_columns(const command *c, const rd_tabular *t, sheet *s, int *chosen) {
  enum { NAME_BYTES = 20 };
  for (int k = 0; k < t->width; k++) {
    const bool index = k == 0 && t->width > 2 && t->survey.column[0].counts_rows &&
                       !*t->name[0] && (*t->name[1] || t->survey.header.name[0].is_index);
    if (!t->numeric[k] || index) continue;
    char *const numbered = NEW(c->w, char, NAME_BYTES);
    (void)snprintf(numbered, NAME_BYTES, "column %d", k + 1);
    s->name[s->columns] = *t->name[k] && !column(s, t->name[k]) ? t->name[k] : numbered;
    chosen[s->columns++] = k;
  }
}

static void settle_time(const rd_tabular *t, sheet *s, int k) {
  const double per_second = rd_time_unit(t, t->time);
  const bool bare = !strpbrk(s->name[k], "([/");
  const int named_t = place_of(s, "t");
  const bool pressure = place_of(s, "pressure") >= 0;
  if (named_t >= 0 ? named_t != k : k > 0 && !pressure) return;
  for (int i = 0; per_second > 0 && i < s->rows; i++) s->value[k][i] /= per_second;
  if (per_second > 0 || (bare && pressure)) s->name[k] = "t";
}

sheet read_sheet(const command *c) {
  if (!given(c, "--input") && isatty(STDIN_FILENO))
    REFUSE(c, "needs a table: name a file, or pipe one in; see --help");
  FILE *const file = open_recording(c);
  const rd_tabular *const t = open_table(c, file);
  sheet s = {.title = t->remark[0], .units = t->remark[1]};
  int chosen[MAX_COLUMNS] = {0};
  choose_columns(c, t, &s, chosen);
  s.rows = rd_read_columns(t, s.columns, chosen, true, s.value);
  (void)fclose(file);
  report_table(c, t);
  for (int k = 0; k < s.columns; k++)
    if (chosen[k] == t->time) settle_time(t, &s, k);
  return s;
}
