/* Tangled from noweb/tools/studies.nw: edit there. */
/* raindrop-mesh: the nodes of a mesh, or the corners of the surface. */
#include "main.h"

static void row(const command *c, rd_point x, double weight, int panel) {
  if (given(c, "--upright")) x = rd_profile_turn(c->profile, x, -1);
  table_row(c, panel ? "xxxx" : "xx",
            (double[]){x.x1, x.x2, weight, panel});
}

static void outline(const command *c) {
  const int periods = whole(c, "--outline", number(c, "--outline", 1, MAX_LIST));
  int count = 0;
  (void)rd_profile_trace(c->profile, 0, &count);
  table_head(c, "the corners of the surface", "x1 x2");
  if (given(c, "--flight")) {
    for (int k = 0; k < count; k++) {
      const int inner = rd_min(rd_max(k, 1), count - 2);
      rd_point x = rd_profile_trace(c->profile, inner, NULL);
      const double out = (k - inner) * periods * rd_profile_period(c->profile);
      x.x1 += out * cos(rd_profile_slope(c->profile));
      x.x2 -= out * sin(rd_profile_slope(c->profile));
      row(c, x, 0, 0);
    }
    return;
  }
  for (int k = -periods * count; k <= (periods + 1) * count; k++)
    row(c, rd_profile_trace(c->profile, k, NULL), 0, 0);
}
static void run(command *c) {
  exclusive(c, "--outline", "--levels");
  if (given(c, "--outline")) {
    outline(c);
    return;
  }
  const double levels = given(c, "--levels") ? number(c, "--levels", 0, MOST_LEVELS) : 0;
  const rd_grading g = grading(c, levels);
  rd_node *node = NULL;
  int count = 0;
  CALL(c->w, rd_study_mesh, c->problem, given(c, "--levels") ? &g : NULL, frequency(c),
       &count, &node);
  const char *const what = given(c, "--flight")
                               ? "the nodes of the flight, with their quadrature weights"
                               : "the nodes of one period, with their quadrature weights";
  table_head(c, what, "x1 x2 weight panel");
  for (int i = 0; i < count; i++) row(c, node[i].at, node[i].weight, node[i].panel);
  rd_free(node);
}
const tool this_tool = {
    .name = "raindrop-mesh",
    .summary = "List the nodes of the solver's mesh, or of a plainly graded one, or the "
               "corners of the surface.",
    .example = "--levels 10 --panels 8 --order 16",
    .options = (const option[]){
        FREQUENCY("2.4"),
        {"--levels", "N", NULL,
         "make a graded mesh, cutting the corner panels so many times"},
        {"--panels", "N", "8", "its panels on each edge before that"},
        {"--order", "P", "16", "nodes on each"},
        {"--ratio", "R", "2", "how much shorter each cut makes a corner panel"},
        {"--outline", "N", NULL, "list the corners, for N periods to each side"},
        FLIGHT,
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
