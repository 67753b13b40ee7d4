/* Tangled from noweb/tools/plot/panels.nw: edit there. */
/* Draws a panel on which a value is a colour. */
#include "panels.h"

static int increasing(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) -
         (*(const double *)a < *(const double *)b);
}

range colour_scale(const command *c, int count, const double *value) {
  double *const size = NEW(c->w, double, count), top = 0;
  int kept = 0;
  bool negative = false;
  for (int i = 0; i < count; i++) {
    if (!drawable(value[i], false)) continue;
    size[kept++] = fabs(value[i]);
    negative = negative || value[i] < 0;
  }
  qsort(size, (size_t)kept, sizeof *size, increasing);
  if (kept > 0) top = fmax(size[kept - 1 - kept / 100], size[kept - 1] / 1000);
  if (!drawable(top, true)) top = 1;
  return (range){.low = negative ? -top : 0, .high = top};
}

/* Point (i, j) is at index i * stride[0] + j * stride[1]. The sizes are 0 for no grid. */
typedef struct { int size[2], stride[2]; double step[2]; } grid;

static grid grid_of(const map *m) {
  const double *const at[] = {m->x, m->y};
  const int fast = m->count > 1 && m->x[1] == m->x[0], slow = 1 - fast;
  int run = 1;
  while (run < m->count && at[slow][run] == at[slow][0]) run++;
  if (run == 1 || run == m->count || m->count % run) return (grid){0};
  grid g = {0};
  g.size[fast] = g.stride[slow] = run;
  g.size[slow] = m->count / run;
  g.stride[fast] = 1;
  for (int k = 0; k < 2; k++) {
    g.step[k] = (at[k][m->count - 1] - at[k][0]) / (g.size[k] - 1);
    for (int i = 0; i < m->count; i++) {
      const int place = i / g.stride[k] % g.size[k];
      const double off = at[k][i] - at[k][0] - place * g.step[k];
      if (!(fabs(off) < fabs(g.step[k]) / 100) || !drawable(at[k][i], false))
        return (grid){0};
    }
  }
  return g;
}

static grid thinned(grid g) {
  enum { MOST_PIXELS = 1100 };
  for (int k = 0; k < 2; k++) {
    const int skip = rd_blocks(g.size[k], MOST_PIXELS);
    g.size[k] = rd_blocks(g.size[k], skip);
    g.stride[k] *= skip;
    g.step[k] *= skip;
  }
  return g;
}

static double clipped(const map *m, int i) {
  if (isnan(m->value[i])) return 0;   /* pale, since it may show round the solid's edge */
  return fmax(m->scale.low, fmin(m->value[i], m->scale.high));
}

static void plot_image(canvas *v, const map *m, grid g) {
  say(v, "$image << END\n");
  for (int j = 0; j < g.size[1]; j++) {
    for (int i = 0; i < g.size[0]; i++)
      say(v, "%.4g ", clipped(m, i * g.stride[0] + j * g.stride[1]));
    say(v, "\n");
  }
  say(v, "END\n$solid << END\n");
  for (int j = 0; j < g.size[1]; j++)
    for (int i = 0, start = 0; i <= g.size[0]; i++) {
      if (i < g.size[0] && isnan(m->value[i * g.stride[0] + j * g.stride[1]])) continue;
      if (i > start) say(v, "%g %d %g\n", (start + i - 1) / 2.0, j, (i - start) / 2.0);
      start = i + 1;
    }
  say(v, "END\nX(i) = %.17g + i * dx; dx = %.17g\n", m->x[0], g.step[0]);
  say(v, "Y(j) = %.17g + j * dy; dy = %.17g\n", m->y[0], g.step[1]);
  say(v, "plot $image matrix using (X($1)):(Y($2)):3 with image, "
         "$solid using (X($1)):(Y($2)):($3 * abs(dx)):(abs(dy) / 2.) with boxxyerror "
         "fc rgb '#C8C8C8' fs solid border lc rgb '#C8C8C8' lw 0.5\n");
}

static void plot_dots(canvas *v, const map *m) {
  enum { MOST_DOTS = 20000 };
  const double size = fmax(0.3, fmin(1.3, 25 / sqrt(m->count)));
  say(v, "$dots << END\n");
  for (int i = 0; i < m->count; i += rd_blocks(m->count, MOST_DOTS))
    if (drawable(m->x[i], false) && drawable(m->y[i], false))
      say(v, "%.12g %.12g %.4g %d\n", m->x[i], m->y[i], clipped(m, i), !isnan(m->value[i]));
  say(v, "END\nplot NaN, $dots with points pt 7 ps %g lc rgb '#C8C8C8', "
         "$dots using 1:($4 > 0 ? $2 : NaN):3 with points pt 7 ps %g lc palette\n",
      1.2 * size, size);
}

static const map *in_decades(const canvas *v, axes *a, const map *m) {
  enum { PIXELS = 400 };
  int run = 1;   /* of points with one x; or 1 if x varies fastest */
  while (run < m->count && m->x[run] == m->x[0]) run++;
  int across = 1;
  while (run == 1 && across < m->count && m->y[across] == m->y[0]) across++;
  const range y = including(NO_RANGE, m->count, m->y, true);
  if (m->count % (run * across) || run * across == 1 || !(y.low < y.high))
    REFUSE(v->c, "--log: needs a grid of times, and at least two pitches above 0");
  const int rows = run > 1 ? run : m->count / across, columns = m->count / rows;
  const int to_row = run > 1 ? 1 : across, to_column = run;
  double *const at = NEW(v->c->w, double, 3L * columns * PIXELS);
  map *const image = NEW(v->c->w, map, 1);
  *image = *m;
  image->count = columns * PIXELS;
  image->x = at;
  image->y = at + image->count;
  image->value = at + 2L * image->count;
  for (int j = 0; j < PIXELS; j++) {
    const double pitch = y.low * pow(y.high / y.low, j / (PIXELS - 1.0));
    int nearest = 0;
    for (int k = 0; k < rows * to_row; k += to_row)
      if (m->y[k] > 0 && !(fabs(log(m->y[k] / pitch)) >= fabs(log(m->y[nearest] / pitch))))
        nearest = k;
    for (int i = 0, n = j * columns; i < columns; i++, n++) {
      at[n] = m->x[(long)i * to_column];
      at[n + image->count] = log10(pitch);
      at[n + 2L * image->count] = m->value[nearest + (long)i * to_column];
    }
  }
  a->log_y = false;
  a->y_in_decades = true;
  return image;
}

void draw_map(canvas *v, axes a, const map *given_map) {
  const map *const m = a.log_y ? in_decades(v, &a, given_map) : given_map;
  const grid g = grid_of(m);
  const double margin = g.size[0] ? 0 : 0.05;
  a.x = padded(including(NO_RANGE, m->count, m->x, false), margin, false);
  a.y = padded(including(NO_RANGE, m->count, m->y, false), margin, false);
  open_panel(v, &a);
  say(v, "eval %s\n", m->scale.low < 0 && !m->darkening ? "diverging" : "sequential");
  say(v, "set cbrange [%.17g:%.17g]; set tics front; set cblabel ", m->scale.low,
      m->scale.high);
  quote(v, m->label, 20);
  say(v, "\nset cbtics %g\n", tick_step((m->scale.high - m->scale.low) / 5));
  if (g.size[0]) plot_image(v, m, thinned(g));
  else plot_dots(v, m);
  say(v, "unset label\n");
}
