/* Tangled from noweb/tools/plot/pictures.nw: edit there. */
/* Labels columns, and makes the choices that --column and --frame leave open. */
#include "pictures.h"

enum { LABEL_BYTES = 100 };

static const char *in_words(const char *name, bool upright) {
  static const char *const words[][2] = {
      {"omega", "ω"}, {"kappa", "κ"}, {"re_kappa", "Re κ"}, {"im_kappa", "Im κ"},
      {"re_u", "Re u"}, {"im_u", "Im u"}, {"abs_u", "|u|"}, {"share", "trapped share"},
      {"t", "time (s)"}, {"hz", "frequency (Hz)"}, {"angle", "angle (rad)"},
      {"group_velocity", "group velocity / c"}, {"x1", "x₁"}, {"x2", "x₂"}};
  if (upright && !strcmp(name, "x1")) return "distance";
  if (upright && !strcmp(name, "x2")) return "height";
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    if (!strcmp(name, words[i][0])) return words[i][1];
  return name;
}

const char *label_of(const command *c, const sheet *s, const char *name) {
  const char *const words = in_words(name, strstr(s->title, " --upright"));
  const char *const unit = strstr(s->units, "; lengths in ");
  const bool length = !strcmp(name, "x1") || !strcmp(name, "x2");
  if (!unit || !(length || strstr(name, "omega") || strstr(name, "kappa"))) return words;
  char *const label = NEW(c->w, char, LABEL_BYTES);
  (void)snprintf(label, LABEL_BYTES, "%.50s (%s%.2s)", words, length ? "" : "rad/",
                 unit + strlen("; lengths in "));
  return label;
}

const char *with_value(const command *c, const char *before, const char *name, double x) {
  char *const label = NEW(c->w, char, LABEL_BYTES);
  const bool time = !strcmp(name, "t"), pitch = !strcmp(name, "hz");
  const char *const symbol = time ? "t" : pitch ? "f" : in_words(name, false);
  (void)snprintf(label, LABEL_BYTES, "%.60s%s%.12s = %.6g%s", before ? before : "",
                 before ? ",  " : "", symbol, x, time ? " s" : pitch ? " Hz" : "");
  return label;
}

axes axes_for(const command *c, const sheet *s, const char *x, const char *y) {
  return (axes){.x_label = label_of(c, s, x), .y_label = label_of(c, s, y),
                .x = NO_RANGE, .y = NO_RANGE};
}

const char *frequency_column(const command *c, sheet *s) {
  const double *const omega = column(s, "omega");
  if (!omega || !strstr(s->title, " --hz")) return "omega";
  const char *const typed = strstr(s->title, " --speed");
  const char *const unit = strstr(s->units, "; lengths in ");
  double speed = SPEED_IN_AIR;
  if (unit)
    speed = rd_unit_convert(speed, RD_METRE, rd_unit_named(unit + strlen("; lengths in ")));
  if (typed) speed = strtod(typed + strcspn(typed, "0123456789."), NULL);
  double *const hz = add_column(c, s, "hz");
  for (int i = 0; i < s->rows; i++) hz[i] = omega[i] * speed / (2 * PI);
  return "hz";
}

const char *chosen_column(const command *c, const sheet *s, const char *usual) {
  if (!given(c, "--column")) return usual;
  const char *const wanted = text_of(c, "--column");
  const long number = column_number(c);
  if (column(s, wanted)) return wanted;
  if (number >= 1 && number <= s->columns) return s->name[number - 1];
  char names[200] = "";
  for (int k = 0; k < s->columns; k++)
    (void)snprintf(names + strlen(names), sizeof names - strlen(names), "%s %s",
                   k ? "," : "", s->name[k]);
  REFUSE(c, "--column: there is no column '%.60s'; the table has%s", wanted, names);
}

rows chosen_frames(const command *c, int count) {
  enum { MOST_FRAMES = 4 };
  const rows r = {.count = given(c, "--frame") ? 1 : rd_min(count, MOST_FRAMES),
                  .at = NEW(c->w, int, MOST_FRAMES)};
  if (given(c, "--frame"))
    r.at[0] = whole(c, "--frame", number(c, "--frame", 1, count)) - 1;
  else if (count > MOST_FRAMES)
    warn(c, "%d of the table's %d frames are drawn; --frame N chooses one", MOST_FRAMES,
         count);
  for (int i = 1; i < r.count; i++) r.at[i] = (int)((long)i * (count - 1) / (r.count - 1));
  return r;
}
