/* Tangled from noweb/tools/plot/pictures.nw: edit there. */
/* The pictures of values at places: fields, snapshots, and the power of sources. */
#include "pictures.h"

typedef struct {
  const char *setting[MOST_KEYS];   /* the columns that tell the frames apart */
  const char *mapped;               /* the column that a map shows */
  const char *curves[5];            /* those that a graph shows */
  const char *label;                /* of that graph */
} view;

static const char *title_of(canvas *v, const sheet *s, const char *const *name, rows r) {
  const char *title = NULL;
  for (int k = 0; k < MOST_KEYS; k++)
    if (column(s, name[k]) && !varies(r, column(s, name[k])))
      title = with_value(v->c, title, name[k], column(s, name[k])[r.at[0]]);
  return title;
}

static void map_rows(canvas *v, const sheet *s, rows r, const char *const axis[2],
                     const char *name, const char *title) {
  const double *const value = column(s, name);
  const map m = {.count = r.count, .value = pick(v->c, r, value),
                 .x = pick(v->c, r, column(s, axis[0])),
                 .y = pick(v->c, r, column(s, axis[1])), .label = label_of(v->c, s, name),
                 .scale = colour_scale(v->c, s->rows, value)};
  axes a = axes_for(v->c, s, axis[0], axis[1]);
  a.title = title;
  a.to_scale = true;
  draw_map(v, a, &m);
}

static bool is_a_line(rows r, const double *x, const double *y) {
  const cplx first = CMPLX(x[r.at[0]], y[r.at[0]]);
  const cplx along = CMPLX(x[r.at[r.count - 1]], y[r.at[r.count - 1]]) - first;
  for (int i = 0; i < r.count; i++) {
    const cplx to = CMPLX(x[r.at[i]], y[r.at[i]]) - first;
    if (along == 0 ? to != 0 : !(fabs(cimag(to / along)) < 1e-4)) return false;
  }
  return true;
}

static void draw_frame(canvas *v, const sheet *s, const view *w, rows r) {
  const char *const axis[] = {"x1", "x2"}, *const title = title_of(v, s, w->setting, r);
  if (!is_a_line(r, column(s, "x1"), column(s, "x2"))) {
    map_rows(v, s, r, axis, chosen_column(v->c, s, w->mapped), title);
    return;
  }
  const char *const x = axis[!varies(r, column(s, "x1")) && varies(r, column(s, "x2"))];
  axes a = axes_for(v->c, s, x, w->label);
  a.title = title;
  draw_columns(v, s, r, a, x, w->curves);
}

static void draw_sweep(canvas *v, const sheet *s, const view *w, rows r) {
  const char *const place[] = {"x1", "x2", "source"};
  const char *const title = title_of(v, s, place, r);
  if (varies(r, column(s, "re_kappa")) && varies(r, column(s, "im_kappa"))) {
    map_rows(v, s, r, w->setting, chosen_column(v->c, s, w->mapped), title);
    return;
  }
  const bool second =
      !varies(r, column(s, w->setting[0])) && varies(r, column(s, w->setting[1]));
  const char *const x = w->setting[second];
  axes a = axes_for(v->c, s, x, w->label);
  a.title = title;
  draw_columns(v, s, r, a, x, w->curves);
}

static void draw_view(canvas *v, const sheet *s, const view *w) {
  enum { FEW_PLACES = 8 };
  const rows r = all_rows(v->c, s);
  keys place = {.column = {column(s, "x1"), column(s, "x2")}}, setting = {.column = {0}};
  for (int k = 0; k < MOST_KEYS; k++) setting.column[k] = column(s, w->setting[k]);
  const int places = group_by(v->c, r, place).count;
  groups g = group_by(v->c, r, setting);
  const bool sweep =
      !place.column[0] || !place.column[1] || (places <= FEW_PLACES && g.count > places);
  if (varies(r, setting.column[0])) place.column[2] = column(s, "source");
  if (sweep) g = group_by(v->c, r, place);
  const rows frames = chosen_frames(v->c, g.count);
  for (int i = 0; i < frames.count; i++)
    (sweep ? draw_sweep : draw_frame)(v, s, w, g.group[frames.at[i]]);
}

void draw_field(canvas *v, sheet *s) {
  const double *const re = column(s, "re_u"), *const im = column(s, "im_u");
  double *const size = add_column(v->c, s, "abs_u");
  for (int i = 0; i < s->rows; i++) size[i] = hypot(re[i], im[i]);
  view w = {.setting = {frequency_column(v->c, s), "source"}, .mapped = "re_u",
            .label = "u", .curves = {"re_u", "im_u", "abs_u"}};
  if (column(s, "kappa")) w.setting[0] = "kappa";
  if (column(s, "re_kappa") && column(s, "im_kappa")) {
    w.setting[0] = "re_kappa";
    w.setting[1] = "im_kappa";
  }
  if (column(s, w.setting[0])) draw_view(v, s, &w);
  else draw_any(v, s);
}

void draw_power(canvas *v, sheet *s) {
  const double *const total = column(s, "total"), *const trapped = column(s, "trapped");
  double *const share = add_column(v->c, s, "share");
  for (int i = 0; i < s->rows; i++) share[i] = trapped[i] / total[i];
  draw_view(v, s, &(view){.setting = {frequency_column(v->c, s)}, .mapped = "share",
                          .label = "power",
                          .curves = {"total", "trapped", "radiated", "absorbed"}});
}

void draw_snapshots(canvas *v, sheet *s) {
  draw_view(v, s, &(view){.setting = {"t"}, .mapped = "pressure", .label = "pressure",
                          .curves = {"pressure"}});
}
