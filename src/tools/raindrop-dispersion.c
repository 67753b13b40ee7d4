/* Tangled from noweb/tools/raindrop-field.nw: edit there. */
/* raindrop-dispersion: the frequencies and group velocities of the trapped modes. */
#include "main.h"

static void run(command *c) {
  const list kappa = wavenumbers(c, "--kappa");
  rd_mode *mode = NULL;
  double *damping = NULL;
  int count = 0;
  CALL(c->w, rd_solve_dispersion, c->problem, kappa.count, kappa.at, &count, &mode,
       &damping);
  table_head(c, "kappa, omega and decay per unit length; velocity in units of c; ring in "
             "seconds", "branch kappa omega group_velocity hz decay ring");
  for (const rd_mode *m = mode; m < mode + count; m++)
    table_row(c, "xxrrrrr",
              (double[]){m->branch, m->kappa, m->omega, m->velocity,
                         m->omega * c->speed / (2 * PI), m->decay,
                         log(1000) / (c->speed * damping[m - mode])});
  rd_free(mode);
  rd_free(damping);
}
const tool this_tool = {
    .name = "raindrop-dispersion",
    .summary = "Find every trapped mode at each wavenumber, with its group velocity.",
    .example = "--rise 0.263 --run 0.263 --kappa edge",
    .options = (const option[]){
        {"--kappa", "LIST", "zone", "Bloch wavenumber; or edge, or zone for 50 across it"},
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
