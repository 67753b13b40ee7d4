/* Tangled from noweb/tools/plot/sheet.nw: edit there. */
/* Sorts and groups rows. */
#include "groups.h"

typedef struct { double key[MOST_KEYS]; int row; } entry;

static entry entry_of(keys by, int row) {
  entry e = {.row = row};
  for (int k = 0; k < MOST_KEYS; k++)
    if (by.column[k]) e.key[k] = fmin(by.column[k][row], DBL_MAX);   /* NaN goes last */
  return e;
}

static int compare_keys(entry a, entry b) {
  for (int k = 0; k < MOST_KEYS; k++)
    if (a.key[k] != b.key[k]) return a.key[k] < b.key[k] ? -1 : 1;
  return 0;
}

static int compare(const void *one, const void *other) {
  const entry *const a = one, *const b = other;
  const int by_key = compare_keys(*a, *b);
  return by_key ? by_key : a->row - b->row;
}

rows sorted(const command *c, rows r, keys by) {
  const rows result = {.count = r.count, .at = NEW(c->w, int, r.count)};
  const void *const mark = rd_mark(c->w);
  entry *const all = NEW(c->w, entry, r.count);
  for (int i = 0; i < r.count; i++) all[i] = entry_of(by, r.at[i]);
  qsort(all, (size_t)r.count, sizeof *all, compare);
  for (int i = 0; i < r.count; i++) result.at[i] = all[i].row;
  rd_release(c->w, mark);
  return result;
}

groups group_by(const command *c, rows r, keys by) {
  groups g = {.group = NEW(c->w, rows, r.count)};
  r = sorted(c, r, by);
  for (int i = 0; i < r.count; i++) {
    if (i == 0 || compare_keys(entry_of(by, r.at[i - 1]), entry_of(by, r.at[i])))
      g.group[g.count++].at = r.at + i;
    g.group[g.count - 1].count++;
  }
  return g;
}

rows all_rows(const command *c, const sheet *s) {
  const rows r = {.count = s->rows, .at = NEW(c->w, int, s->rows)};
  for (int i = 0; i < r.count; i++) r.at[i] = i;
  return r;
}

bool varies(rows r, const double *column) {
  for (int i = 1; column && i < r.count; i++)
    if (column[r.at[i]] != column[r.at[0]]) return true;
  return false;
}

const double *pick(const command *c, rows r, const double *column) {
  double *const value = NEW(c->w, double, r.count);
  for (int i = 0; i < r.count; i++) value[i] = column[r.at[i]];
  return value;
}
