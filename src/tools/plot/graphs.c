/* Tangled from noweb/tools/plot/pictures.nw: edit there. */
/* The pictures that are made of curves alone. */
#include "pictures.h"

curve curve_of(const command *c, const sheet *s, rows r, const char *x, const char *y) {
  r = sorted(c, r, (keys){.column = {column(s, x)}});
  return (curve){.count = r.count, .x = pick(c, r, column(s, x)),
                 .y = pick(c, r, column(s, y)), .name = label_of(c, s, y)};
}

void draw_columns(canvas *v, const sheet *s, rows r, axes a, const char *x,
                  const char *const *y) {
  const char *const only[] = {chosen_column(v->c, s, NULL), NULL};
  curve all[MAX_COLUMNS + SPARE_COLUMNS] = {{0}};
  int count = 0;
  for (y = *only ? only : y; *y; y++)
    if (column(s, *y)) all[count++] = curve_of(v->c, s, r, x, *y);
  if (count == 1) a.y_label = all[0].name;
  draw_curves(v, a, count, all);
}

typedef struct { const char *x, *y, *by; curve_style style; const curve *guide; } family;

static void draw_family(canvas *v, const sheet *s, rows r, axes a, family f) {
  enum { MOST_CURVES = 2000 };
  const double *const by = column(s, f.by);
  groups g = group_by(v->c, r, (keys){.column = {by}});
  if (g.count > MOST_CURVES)
    REFUSE(v->c, "the table has over %d values of %s; draw a part", MOST_CURVES, f.by);
  curve *const all = NEW(v->c->w, curve, g.count + 1);
  for (int k = 0; k < g.count; k++) {
    all[k] = curve_of(v->c, s, g.group[k], f.x, f.y);
    if (by) all[k].name = with_value(v->c, NULL, f.by, by[g.group[k].at[0]]);
    all[k].style = f.style;
  }
  if (f.guide) all[g.count++] = *f.guide;
  draw_curves(v, a, g.count, all);
}

void draw_dispersion(canvas *v, sheet *s) {
  const rows r = all_rows(v->c, s);
  const double *const omega = column(s, "omega"), *const hz = column(s, "hz");
  const range zero = {0}, kappa = including(zero, s->rows, column(s, "kappa"), false);
  const range height = including(zero, s->rows, omega, false);
  const double reach = 1.25 * height.high;   /* the light line ends not far above */
  const double x[] = {fmax(kappa.low, -reach), 0, fmin(kappa.high, reach)};
  const curve light = {.count = 3, .x = x, .y = (double[]){-x[0], 0, x[2]},
                       .name = "light line", .style = GUIDE};
  axes a = axes_for(v->c, s, "kappa", "omega");
  if (hz) a.hz_for_unit = hz[s->rows - 1] / omega[s->rows - 1];
  draw_family(v, s, r, a,
              (family){.x = "kappa", .y = "omega", .by = "branch", .guide = &light});
  const char *const y = chosen_column(v->c, s, "group_velocity");
  a = axes_for(v->c, s, "kappa", y);
  a.x = kappa;
  a.y = zero;
  draw_family(v, s, r, a, (family){.x = "kappa", .y = y, .by = "branch"});
}

void draw_grating(canvas *v, sheet *s) {
  const rows r = all_rows(v->c, s);
  const double *const angle = column(s, "angle");
  const bool by_omega = varies(r, column(s, "omega"));
  family f = {.x = by_omega ? frequency_column(v->c, s) : "angle", .by = "order",
              .y = chosen_column(v->c, s, "efficiency")};
  if (!by_omega && !varies(r, angle)) f = (family){.x = "order", .y = f.y, .style = BARS};
  const groups g = group_by(v->c, r, (keys){.column = {by_omega ? angle : NULL}});
  const rows frames = chosen_frames(v->c, g.count);
  for (int i = 0; i < frames.count; i++) {
    const rows frame = g.group[frames.at[i]];
    axes a = axes_for(v->c, s, f.x, f.y);
    a.y = (range){0};
    if (by_omega && angle) a.title = with_value(v->c, NULL, "angle", angle[frame.at[0]]);
    draw_family(v, s, frame, a, f);
  }
}

void draw_coefficients(canvas *v, sheet *s) {
  axes a = axes_for(v->c, s, "hz", "coefficient");
  a.log_x = true;
  a.y = (range){.low = 0, .high = 1};
  draw_columns(v, s, all_rows(v->c, s), a, "hz",
               (const char *const[]){"scattering", "absorption", NULL});
}

void draw_errors(canvas *v, sheet *s) {
  const bool scan = column(s, "nodes") && column(s, "error");
  const family f = {.x = scan ? "nodes" : "level", .by = "amplitude",
                    .y = chosen_column(v->c, s, scan ? "error" : "flux")};
  axes a = axes_for(v->c, s, f.x, f.y);
  a.log_y = true;
  draw_family(v, s, all_rows(v->c, s), a, f);
}

void draw_surface(canvas *v, sheet *s) {
  const double *const panel = column(s, "panel");
  double *const odd = NEW(v->c->w, double, s->rows);
  for (int i = 0; panel && i < s->rows; i++) odd[i] = fmod(panel[i], 2) != 0;
  const groups g = group_by(v->c, all_rows(v->c, s), (keys){.column = {odd}});
  curve all[2] = {{0}};
  for (int k = 0; k < g.count; k++)
    all[k] = (curve){.count = g.group[k].count, .style = panel ? DOTS : SURFACE,
                     .x = pick(v->c, g.group[k], column(s, "x1")),
                     .y = pick(v->c, g.group[k], column(s, "x2"))};
  axes a = axes_for(v->c, s, "x1", "x2");
  a.to_scale = true;
  draw_curves(v, a, g.count, all);
}

void draw_any(canvas *v, sheet *s) {
  if (s->columns < 2) BAD_RECORDING(v->c, "has one column, and a picture needs %s", "two");
  const char *const only = chosen_column(v->c, s, NULL);
  const rows r = all_rows(v->c, s);
  const bool repeats = group_by(v->c, r, (keys){.column = {s->value[0]}}).count < s->rows;
  const int count = only ? 1 : s->columns - 1;
  curve all[MAX_COLUMNS] = {{0}};
  for (int k = 0; k < count; k++) {
    all[k] = curve_of(v->c, s, r, s->name[0], only ? only : s->name[k + 1]);
    if (repeats) all[k].style = DOTS;
  }
  draw_curves(v, axes_for(v->c, s, s->name[0], count > 1 ? "" : all[0].name), count, all);
}
