/* Tangled from noweb/tools/studies.nw: edit there. */
/* raindrop-asm: the error of array scanning on a sine contour. */
#include "main.h"

static void run(command *c) {
  const double steepest = 4;       /* Im kappa times the period, as in raindrop-integrand */
  const double most_nodes = 1e5;   /* each costs a lattice sum */
  const double omega = frequency(c), limit = steepest / rd_profile_period(c->profile);
  const list amplitude = numbers(c, "--amplitude", 0, limit);
  const list nodes = numbers(c, "--nodes", 1, most_nodes);
  const rd_point from = one_source(c).at, to = read_targets(c).at[0];
  const rd_point offset = {.x1 = to.x1 - from.x1, .x2 = to.x2 - from.x2};
  for (int n = 0; n < nodes.count; n++) nodes.at[n] = whole(c, "--nodes", nodes.at[n]);
  for (int a = 0; a < amplitude.count; a++)
    for (int n = 0; n < nodes.count; n++) {
      double error = 0;
      CALL(c->w, rd_study_scan, c->problem, omega, offset, amplitude.at[a],
           (int)nodes.at[n], &error);
      if (a == 0 && n == 0)
        table_head(c, "amplitude per unit length; the error is absolute",
                   "amplitude nodes error");
      table_row(c, "xxr", (double[]){amplitude.at[a], nodes.at[n], error});
    }
}
const tool this_tool = {
    .name = "raindrop-asm",
    .summary = "Test array scanning on a sine contour, by recovering the field of one "
               "source in free air.",
    .example = "--amplitude 0.5,1 --nodes 20:100:5",
    .options = (const option[]){
        FREQUENCY("2.4"),
        {"--source", "X1,X2", "-0.2,0.1", "the source"},
        {"--target", "X1,X2", "0.13,0.03", "the target"},
        {"--amplitude", "LIST", "1", "how far the contour leaves the real axis"},
        {"--nodes", "LIST", "10:150:15", "how many nodes it has"},
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
