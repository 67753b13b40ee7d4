/* Tangled from noweb/tools/raindrop-field.nw: edit there. */
/* raindrop-field: the total field of point sources. */
#include "main.h"

typedef struct {
  const command *c;
  sources from;
  points to;
  const double *omega;   /* the frequencies of this group */
  int results;           /* fields at each: 1, or one for each source */
  rd_complex *u;         /* by frequency, then source, then target */
} job;

static void write_table(const job *j, int first, int count) {
  const bool each = given(j->c, "--each");
  const rd_complex *u = j->u;
  if (first == 0)
    table_head(j->c, "omega in radians per unit length; u is nan inside the solid",
               each ? "omega x1 x2 re_u im_u source" : "omega x1 x2 re_u im_u");
  for (int i = 0; i < count; i++)
    for (int s = 1; s <= j->results; s++)
      for (const rd_point *x = j->to.shown; x < j->to.shown + j->to.count; x++, u++)
        table_row(j->c, each ? "xxxrrx" : "xxxrr",
                  (double[]){j->omega[i], x->x1, x->x2, u->re, u->im, s});
}
static void write_bundle(const job *j, list omega, array u) {
  const points *const to = &j->to;
  const list x1 = to->x1, x2 = to->x2;
  const int count = j->from.where.count;
  bool *const solid = NEW(j->c->w, bool, to->count);
  rd_complex *const strength = NEW(j->c->w, rd_complex, count);
  for (int i = 0; i < to->count; i++) solid[i] = isnan(j->u[i].im);
  for (int i = 0; i < count; i++) strength[i] = j->from.source[i].strength;
  const array all[] = {
      u,
      {.name = "omega.npy", .kind = 'f', .axes = 1, .shape = {omega.count},
       .data = omega.at},
      {.name = "x1.npy", .kind = 'f', .axes = 1, .shape = {x1.count}, .data = x1.at},
      {.name = "x2.npy", .kind = 'f', .axes = 1, .shape = {x2.count}, .data = x2.at},
      {.name = "sources.npy", .kind = 'f', .axes = 2, .shape = {count, 2},
       .data = j->from.where.shown},
      {.name = "strengths.npy", .kind = 'c', .axes = 1, .shape = {count}, .data = strength},
      {.name = "solid.npy", .kind = 'b', .axes = 2, .shape = {x2.count, x1.count},
       .data = solid}};
  write_npz(j->c, sizeof all / sizeof *all, all);
}
static void run(command *c) {
  const list omega = frequencies(c);
  job j = {.c = c, .from = read_sources(c, false), .to = read_targets(c), .results = 1};
  CALL(c->w, rd_set_sources, c->problem, j.from.where.count, j.from.source,
       given(c, "--each"));
  rd_set_space(c->problem, read_space(c));
  if (given(c, "--each")) j.results = j.from.where.count;
  const double group_values = 1e5;   /* enough to keep the threads busy */
  const double most_values = 5e7;    /* 800 MB */
  const double size = (double)j.results * j.to.count;
  int group = omega.count;
  if (!output_is(c, ".npz")) group = (int)fmin(group, ceil(group_values / size));
  if (size * group > most_values)
    REFUSE(c, "--grid: over 5e7 values would be held at once; use fewer points or sources");
  j.u = NEW(c->w, rd_complex, (long)size * group);
  array u = {.name = "u.npy", .kind = 'c', .data = j.u};
  if (omega.count > 1) u.shape[u.axes++] = omega.count;
  if (given(c, "--each")) u.shape[u.axes++] = j.results;
  add_axes(&u, &j.to);
  if (output_is(c, ".npz") && !j.to.x1.count) REFUSE(c, "-o: an .npz file needs --grid");
  for (int first = 0; first < omega.count; first += group) {
    const int count = rd_min(group, omega.count - first);
    j.omega = omega.at + first;
    progress_covers(first, first + count, omega.count);
    CALL_AT(c->w, *j.omega, rd_solve_field, c->problem, count, j.omega, j.to.count, j.to.at,
            j.u);
    (void)note_progress(NULL, 1);
    if (output_is(c, ".npz")) write_bundle(&j, omega, u);
    else if (output_is(c, ".npy")) write_npy(c, &u, first == 0, (long)size * count);
    else write_table(&j, first, count);
    check_outputs(c);
  }
}
const tool this_tool = {
    .name = "raindrop-field",
    .summary = "Compute the total field of point sources; -o FILE.npy or FILE.npz writes "
               "it for NumPy.",
    .example = "--omega 2.4 --source -0.2,0.1 --target 0.22,-0.16",
    .options = (const option[]){
        FREQUENCY(NULL),
        SOURCES,
        TARGETS(NULL),
        {"--each", NULL, NULL, "solve for each source separately"},
        SPACE,
        FLIGHT,
        AIR,
        COMMON("1e-10")},
    .run = run,
    .arrays = ".npy .npz"};
