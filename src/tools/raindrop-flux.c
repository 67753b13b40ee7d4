/* Tangled from noweb/tools/studies.nw: edit there. */
/* raindrop-flux: the error of a graded mesh, measured by the net flux. */
#include "main.h"

static void run(command *c) {
  const list levels = numbers(c, "--levels", 0, MOST_LEVELS), angle = angles(c);
  const int count = levels.count;
  if (angle.count != 1) REFUSE(c, "--angle: this tool takes one angle");
  const double omega = frequency(c);
  rd_grading *const mesh = NEW(c->w, rd_grading, count);
  int *const unknowns = NEW(c->w, int, count);
  double *const flux = NEW(c->w, double, count);
  for (int i = 0; i < count; i++) mesh[i] = grading(c, levels.at[i]);
  CALL(c->w, rd_study_flux, c->problem, omega, *angle.at, count, mesh, unknowns, flux);
  table_head(c, "flux is the size of the net flux out of one cell", "level unknowns flux");
  for (int i = 0; i < count; i++)
    table_row(c, "xxr", (double[]){mesh[i].levels, unknowns[i], flux[i]});
}
const tool this_tool = {
    .name = "raindrop-flux",
    .summary = "Test a plainly graded mesh by the net flux of a scattered plane wave, "
               "which should be zero.",
    .example = "--omega 4 --angle -0.5 --levels 0:10:6",
    .options = (const option[]){
        FREQUENCY("4"),
        {"--angle", "ANGLE", "-0.5", "direction of travel, between -pi and 0"},
        {"--levels", "LIST", "0:22:23", "how many times to cut the corner panels"},
        {"--panels", "N", "8", "panels on each edge before that"},
        {"--order", "P", "8", "nodes on each panel"},
        {"--ratio", "R", "3", "how much shorter each cut makes a corner panel"},
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
