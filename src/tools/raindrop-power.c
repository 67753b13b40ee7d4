/* Tangled from noweb/tools/raindrop-power.nw: edit there. */
/* raindrop-power: how the power of point sources divides. */
#include "main.h"

static void run(command *c) {
  const double most_budgets = 1e7;   /* 560 MB */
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
  rd_powers *const budget = NEW(c->w, rd_powers, (long)omega.count * results);
  CALL(c->w, rd_set_sources, c->problem, count, in_air, each);
  if (count > 0) CALL_AT(c->w, *omega.at, rd_solve_power, c->problem, omega.count, omega.at,
                         budget);
  table_head(c, "omega and kappa per unit length; a unit source in free air gives 0.25",
             each ? "omega kappa total trapped left right radiated x1 x2 source absorbed"
                  : "omega kappa total trapped left right radiated absorbed");
  const rd_powers none = {NAN, NAN, NAN, NAN, NAN, NAN, NAN}, *next = budget;
  const int rows = each ? from.where.count : 1;   /* at each frequency */
  for (int i = 0; i < omega.count; i++)
    for (int s = 0; s < rows; s++) {
      const bool solid = rd_profile_is_solid(c->profile, from.where.at[s]);
      const rd_powers b = solid ? none : *next++;
      table_row(c, each ? "xrrrrrrxxxr" : "xrrrrrrr",
          (double[]){omega.at[i], b.kappa, b.total, b.trapped, b.left, b.right, b.radiated,
                     each ? from.where.shown[s].x1 : b.absorbed, from.where.shown[s].x2,
                     s + 1, b.absorbed});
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
