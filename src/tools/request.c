/* Tangled from noweb/tools/request.nw: edit there. */
/* Turns options into frequencies, angles, wavenumbers, sources and targets. */
#include "request.h"

static void admit_sweep(const command *c, list omega) {
  double highest = 0;
  for (int i = 0; i < omega.count; i++) highest = fmax(highest, omega.at[i]);
  rd_node *nodes = NULL;
  int count = 0;
  CALL_AT(c->w, highest, rd_study_mesh, c->problem, NULL, highest, &count, &nodes);
  rd_free(nodes);
}
const char *frequency_option(const command *c) {
  return given(c, "--hz") ? "--hz" : "--omega";
}

list frequencies(const command *c) {
  exclusive(c, "--omega", "--hz");
  const char *const name = frequency_option(c);
  const double unit = given(c, "--hz") ? 2 * PI / c->speed : 1;
  const double period = rd_profile_period(c->profile);
  const double lowest = 1e-6, highest = 1000 * period / rd_profile_step(c->profile);
  const list l = numbers(c, name, DBL_MIN, DBL_MAX);
  for (int i = 0; i < l.count; i++) {
    const double scaled = l.at[i] * unit * period;
    if (!(scaled >= lowest && scaled <= highest))
      REFUSE(c, "%s: must be from %g to %g on this profile, not %s", name,
             lowest / unit / period, highest / unit / period, as_typed(c, l, i).text);
    l.at[i] *= unit;
  }
  if (l.count > 1) admit_sweep(c, l);
  return l;
}

double frequency(const command *c) {
  const list l = frequencies(c);
  if (l.count != 1) REFUSE(c, "%s: this tool takes one frequency", frequency_option(c));
  return l.at[0];
}
list angles(const command *c) {
  const char *const text = text_of(c, "--angle");
  const list l = parse_list(c, "--angle", text, strlen(text), MAX_LIST, "a");
  for (int i = 0; i < l.count; i++)
    if (!(l.at[i] > -PI && l.at[i] < 0))
      REFUSE(c, "--angle: the wave must travel down, between -pi and 0, not %s%s",
             l.typed ? as_typed(c, l, i).text : phrase_of("%s", text).text,
             strstr(text, "deg") ? "" : " radians (for degrees, write -45deg)");
  return l;
}
list wavenumbers(const command *c, const char *name) {
  enum { ACROSS_ZONE = 50 };
  const double largest = 9999;   /* kappa times the period; inside the library's limit */
  const double period = rd_profile_period(c->profile);
  const char *const text = text_of(c, name);
  int count = 0;
  if (!strcmp(text, "edge")) count = 1;
  else if (!strcmp(text, "zone")) count = ACROSS_ZONE;
  else return numbers(c, name, -largest / period, largest / period);
  const list l = {.count = count, .at = NEW(c->w, double, count)};
  for (int i = 0; i < count; i++) l.at[i] = PI / period * (i + 1) / count;
  return l;
}
rd_grading grading(const command *c, double levels) {
  enum { MOST_PANELS = 3000, HIGHEST_ORDER = 40 };
  const double least_ratio = 1.01, greatest_ratio = 100;
  return (rd_grading){.panels = whole(c, "--panels", number(c, "--panels", 2, MOST_PANELS)),
                      .order = whole(c, "--order", number(c, "--order", 2, HIGHEST_ORDER)),
                      .levels = whole(c, "--levels", levels),
                      .ratio = number(c, "--ratio", least_ratio, greatest_ratio)};
}
typedef struct {
  const char *one, *file;   /* the options for one point, and for a file of them */
  const char *form;         /* of one point, for a refusal */
  int entries;              /* the most numbers that one point may have */
  int most;                 /* points in all */
  saved_points saved;       /* those of the file */
  point_role role;
} point_kind;

static points grid_points(const command *c, const point_kind *kind) {
  exclusive(c, "--grid", kind->one);
  exclusive(c, "--grid", kind->file);
  const char *const text = text_of(c, "--grid"), *const comma = strchr(text, ',');
  if (!comma || strchr(comma + 1, ','))
    REFUSE(c, "--grid: needs two ranges, first:last:count,first:last:count");
  const list x1 = parse_list(c, "--grid", text, (size_t)(comma - text), MAX_POINTS, "l");
  const list x2 = parse_list(c, "--grid", comma + 1, strlen(comma + 1), MAX_POINTS, "l");
  if ((double)x1.count * x2.count > kind->most)
    REFUSE(c, "--grid: has over %d points; use fewer", kind->most);
  points p = {.count = x1.count * x2.count, .x1 = x1, .x2 = x2};
  p.shown = NEW(c->w, rd_point, p.count);
  for (int j = 0; j < x2.count; j++)
    for (int i = 0; i < x1.count; i++)
      p.shown[j * x1.count + i] = (rd_point){.x1 = x1.at[i], .x2 = x2.at[j]};
  return p;
}

static points typed_points(const command *c, const point_kind *kind) {
  enum { X1, X2, AMPLITUDE, PHASE };   /* places in the list */
  points p = {.shown = NEW(c->w, rd_point, c->argc), .strength = NEW(c->w, cplx, c->argc),
              .said = NEW(c->w, phrase, c->argc)};
  int from = 0;
  const char *text = next_value(c, kind->one, &from);
  if (!text && !given(c, kind->file)) text = text_of(c, kind->one);
  for (; text; text = next_value(c, kind->one, &from)) {
    const list l = parse_list(c, kind->one, text, strlen(text), MAX_LIST, "llna");
    if (strchr(text, ':') || l.count < 2 || l.count > kind->entries)
      REFUSE(c, "%s: '%.60s' is not %s", kind->one, text, kind->form);
    const double amplitude = l.count > AMPLITUDE ? l.at[AMPLITUDE] : 1;
    const double phase = l.count > PHASE ? l.at[PHASE] : 0;
    p.strength[p.count] = amplitude * cexp(I * phase);
    p.shown[p.count] = (rd_point){.x1 = l.at[X1], .x2 = l.at[X2]};
    p.said[p.count] =
        phrase_of("(%s, %s)", as_typed(c, l, X1).text, as_typed(c, l, X2).text);
    p.count++;
  }
  p.typed = p.count;
  return p;
}

static void add_saved_points(const command *c, const point_kind *kind, points *p) {
  if (kind->saved.count == 0) return;
  p->count += kind->saved.count;
  if (p->count > kind->most)
    REFUSE(c, "%s: has over %d points; split it", kind->file, kind->most);
  rd_point *const all = NEW(c->w, rd_point, p->count);
  memcpy(all, p->shown, (size_t)p->typed * sizeof *all);
  memcpy(all + p->typed, kind->saved.point, (size_t)kind->saved.count * sizeof *all);
  p->shown = all;
  p->file = text_of(c, kind->file);
}

static const char *option_of_point(const point_kind *kind, const points *p, int i) {
  if (p->x1.count > 0) return "--grid";
  return i < p->typed ? kind->one : kind->file;
}

static void turn_points(const command *c, const point_kind *kind, points *p) {
  const double farthest = 1e8 * rd_profile_period(c->profile);
  const bool upright = given(c, "--upright");
  p->at = upright ? NEW(c->w, rd_point, p->count) : p->shown;
  for (int i = 0; i < p->count; i++) {
    if (upright) p->at[i] = rd_profile_turn(c->profile, p->shown[i], 1);
    if (!(fabs(p->at[i].x1) + fabs(p->at[i].x2) <= farthest))
      REFUSE(c, "%s: %s is over 1e8 periods from the origin", option_of_point(kind, p, i),
             point_as_given(c, p, i).text);
  }
}
static points gather(const command *c, const point_kind *kind, bool grid) {
  const bool on_grid = grid && given(c, "--grid");
  points p = on_grid ? grid_points(c, kind) : typed_points(c, kind);
  if (!on_grid) add_saved_points(c, kind, &p);
  turn_points(c, kind, &p);
  remember_points(&p, kind->role);
  return p;
}

points read_targets(const command *c) {
  const point_kind kind = {.one = "--target", .file = "--targets", .form = "X1,X2",
                           .entries = 2, .most = MAX_POINTS, .saved = c->saved_targets,
                           .role = AS_TARGETS};
  return gather(c, &kind, true);
}
sources read_sources(const command *c, bool grid) {
  const point_kind kind = {.one = "--source", .file = "--sources",
                           .form = "X1,X2[,A[,PHASE]]", .entries = 4,
                           .most = MAX_LIST, .saved = c->saved_sources, .role = AS_SOURCES};
  const points p = gather(c, &kind, grid);
  const sources s = {.where = p, .source = NEW(c->w, rd_source, p.count)};
  for (int i = 0; i < p.count; i++) {
    const cplx strength = i < p.typed ? p.strength[i] : 1;
    s.source[i] = (rd_source){.at = p.at[i],
                              .strength = {.re = creal(strength), .im = cimag(strength)}};
    if (p.x1.count == 0 && rd_profile_is_solid(c->profile, p.at[i]))
      REFUSE(c, "%s: %s is inside the solid", option_of_point(&kind, &p, i),
             point_as_given(c, &p, i).text);
  }
  return s;
}

rd_source one_source(const command *c) {
  const rd_source s = read_sources(c, false).source[0];
  if (s.strength.re != 1 || s.strength.im != 0)
    REFUSE(c, "--source: this tool takes only X1,X2");
  return s;
}
const rd_space *read_space(const command *c) {
  if (!given(c, "--3d") && !given(c, "--across") && !given(c, "--stairwell")) return NULL;
  rd_space *const s = NEW(c->w, rd_space, 1);
  if (given(c, "--across")) s->across = length_of(c, "--across", -VERY_LARGE, VERY_LARGE);
  if (!given(c, "--stairwell")) return s;
  const list wall = lengths(c, "--stairwell", 0, VERY_LARGE);
  if (wall.count != 2 || strchr(text_of(c, "--stairwell"), ':'))
    REFUSE(c, "--stairwell: needs two distances, LEFT,RIGHT");
  *s = (rd_space){.across = s->across, .walls = 1, .left = wall.at[0], .right = wall.at[1]};
  if (s->across < -s->left || s->across > s->right)
    REFUSE(c, "--across: %.60s is outside the stairwell, which runs from %s%s to %s",
           text_of(c, "--across"), s->left > 0 ? "-" : "", as_typed(c, wall, 0).text,
           as_typed(c, wall, 1).text);
  return s;
}
