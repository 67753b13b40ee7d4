/* Tangled from noweb/tools/raindrop-power.nw: edit there. */
/* raindrop-power: how the power of point sources divides. */
#include "main.h"

enum { SOURCES_PER_TASK = 64 };   /* the library solves no more than this together */
typedef struct {
  double omega;
  int count;                 /* of sources */
  const rd_source *source;
  rd_budget *budget;         /* where its results go */
  double *absorbed;          /* likewise */
} task;
typedef struct { const command *c; bool each; const task *task; } job;

static void solve(rd_work *w, const void *data, int i) {
  const job *const j = data;
  const task t = j->task[i];
  CALL_AT(w, t.omega, rd_power_absorbed, j->c->profile, t.omega, t.count, t.source, j->each,
          j->c->tol, t.budget, t.absorbed);
}
static void run(command *c) {
  const double most_budgets = 1e7;   /* 480 MB */
  const list omega = frequencies(c);
  const bool each = given(c, "--each") || given(c, "--grid");
  const sources from = read_sources(c, true);
  rd_source *const in_air = NEW(c->w, rd_source, from.where.count);
  int count = 0;
  for (int s = 0; s < from.where.count; s++)
    if (!rd_profile_is_solid(c->profile, from.where.at[s]))
      in_air[count++] = from.source[s];
  const int results = each ? count : 1;   /* at each frequency */
  if ((double)omega.count * results > most_budgets)
    REFUSE(c, "%s: over 1e7 budgets; use fewer", frequency_option(c));
  rd_budget *const budget = NEW(c->w, rd_budget, (long)omega.count * results);
  double *const absorbed = NEW(c->w, double, (long)omega.count * results);
  const int groups = rd_blocks(results, SOURCES_PER_TASK);
  task *const tasks = NEW(c->w, task, (long)omega.count * groups);
  int listed = 0;
  for (int i = 0; i < omega.count; i++)
    for (int first = 0; first < results; first += SOURCES_PER_TASK)
      tasks[listed++] = (task){
          .omega = omega.at[i],
          .count = each ? rd_min(SOURCES_PER_TASK, count - first) : count,
          .source = in_air + first,
          .budget = budget + (long)i * results + first,
          .absorbed = absorbed + (long)i * results + first};
  sweep(c, listed, listed, solve, &(job){.c = c, .each = each, .task = tasks});
  table_head(c, "omega and kappa per unit length; a unit source in free air gives 0.25",
             each ? "omega kappa total trapped left right radiated x1 x2 source absorbed"
                  : "omega kappa total trapped left right radiated absorbed");
  const rd_budget none = {.kappa = NAN, .total = NAN, .trapped = NAN,
                          .left = NAN, .right = NAN, .radiated = NAN};
  const rd_budget *next = budget;
  const int rows = each ? from.where.count : 1;   /* at each frequency */
  for (int i = 0; i < omega.count; i++)
    for (int s = 0; s < rows; s++) {
      const bool solid = rd_profile_is_solid(c->profile, from.where.at[s]);
      const double taken = solid ? (double)NAN : absorbed[next - budget];
      const rd_budget b = solid ? none : *next++;
      table_row(c, each ? "xrrrrrrxxxr" : "xrrrrrrr",
          (double[]){omega.at[i], b.kappa, b.total, b.trapped, b.left, b.right, b.radiated,
                     each ? from.where.shown[s].x1 : taken, from.where.shown[s].x2, s + 1,
                     taken});
    }
}
const tool this_tool = {
    .name = "raindrop-power",
    .summary = "Divide the power of point sources into trapped, left and right; "
               "radiated; and absorbed.",
    .example = "--omega 0.5:2.5:5 --source -0.2,0.1",
    .options = (const option[]){
        FREQUENCY(NULL),
        SOURCES,
        {"--grid", "A:B:N,C:D:M", NULL, "a grid of sources, each solved separately"},
        {"--each", NULL, NULL, "solve for each source separately"},
        FLIGHT,
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
