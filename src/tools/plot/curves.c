/* Tangled from noweb/tools/plot/panels.nw: edit there. */
/* Draws a panel of curves. */
#include "panels.h"

static void write_block(canvas *v, const axes *a, const curve *c) {
  enum { MOST_RUNS = 4000 };
  const int run = c->style == LINE ? rd_blocks(c->count, MOST_RUNS) : 1;
  say(v, "$data%d << END\n", v->blocks++);
  for (int first = 0; first < c->count; first += run) {
    int low = first, high = first;
    for (int i = first; i < rd_min(first + run, c->count); i++) {
      if (c->y[i] < c->y[low]) low = i;
      if (c->y[i] > c->y[high]) high = i;
    }
    for (int k = 0, i = rd_min(low, high); k <= (low != high); k++, i = rd_max(low, high))
      if (drawable(c->x[i], a->log_x) && drawable(c->y[i], a->log_y))
        say(v, "%.17g %.17g\n", c->x[i], c->y[i]);
      else say(v, "\n");
  }
  say(v, "END\n");
}

enum { FEW = 60 };

static void plot_one(canvas *v, const axes *a, const curve *c, int block, int number) {
  enum { MANY = 2000, COLOURS = 7 };
  say(v, ", $data%d ", block);
  if (c->style == SURFACE)
    say(v, "with filledcurves y=%.12g fc rgb '#C8C8C8' fs solid noborder, $data%d @edge",
        a->y.low, block);
  else if (c->style == GUIDE) say(v, "with lines lc 'black' lw 1 dt 2");
  else if (c->style == BARS) say(v, "with impulses lt %d lw 8", number + 1);
  else if (c->style == DOTS) say(v, "with points lt %d pt 7 ps 0.4", number + 1);
  else
    say(v, "with %s lt %d lw %g dt %d", c->count > FEW ? "lines" : "linespoints",
        number + 1, c->count > MANY ? 0.9 : 1.5, 1 + number / COLOURS % 2);
  if (c->style == LINE && c->count == 1) say(v, " ps 1.4");
  if (!c->name || a->key_rows == 0) return;
  say(v, " title ");
  quote(v, c->name, 16);
}

void draw_curves(canvas *v, axes a, int count, const curve *all) {
  enum { MOST_IN_KEY = 14, KEY_COLUMNS = 3 };
  const int first = v->blocks;
  int named = 0;
  for (const curve *c = all; c < all + count; c++) {
    a.x = including(a.x, c->count, c->x, a.log_x);
    a.y = including(a.y, c->count, c->y, a.log_y);
    named += c->name != NULL;
    write_block(v, &a, c);
  }
  const double thin = (a.x.high - a.x.low) / 10;   /* a flat floor still gets some air */
  if (a.to_scale && a.y.high - a.y.low < thin) a.y.high = a.y.low + thin;
  a.x = padded(a.x, all->style == SURFACE || all->count > FEW ? 0 : 0.04, a.log_x);
  a.y = padded(a.y, a.to_scale ? 0.15 : 0.04, a.log_y);
  a.key_rows = named > 1 && named <= MOST_IN_KEY ? rd_blocks(named, KEY_COLUMNS) : 0;
  open_panel(v, &a);
  say(v, "set key maxcols %d width 1; plot NaN", KEY_COLUMNS);
  for (int k = 0; k < count; k++) plot_one(v, &a, &all[k], first + k, k);
  say(v, "\nunset label\n");
}
