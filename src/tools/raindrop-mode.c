/* Tangled from noweb/tools/raindrop-field.nw: edit there. */
/* raindrop-mode: the shape of a trapped mode. */
#include "main.h"

static void run(command *c) {
  const list kappa = wavenumbers(c, "--kappa");
  const int branch = whole(c, "--branch", number(c, "--branch", 1, 64));
  const points to = read_targets(c);
  rd_complex *const u = NEW(c->w, rd_complex, to.count);
  for (int k = 0; k < kappa.count; k++) {
    double omega = 0;
    progress_covers(k, k + 1, kappa.count);
    CALL(c->w, rd_solve_mode, c->problem, kappa.at[k], branch, to.count, to.at, &omega, u);
    if (output_is(c, ".npy")) {
      array a = {.kind = 'c', .data = u};
      if (kappa.count > 1) a.shape[a.axes++] = kappa.count;
      add_axes(&a, &to);
      write_npy(c, &a, k == 0, to.count);
      continue;
    }
    if (k == 0)
      table_head(c, "u is 1 at the corner where it is largest",
                 "kappa omega x1 x2 re_u im_u");
    for (int i = 0; i < to.count; i++)
      table_row(c, "xrxxrr", (double[]){kappa.at[k], omega, to.shown[i].x1, to.shown[i].x2,
                                        u[i].re, u[i].im});
  }
}
const tool this_tool = {
    .name = "raindrop-mode",
    .summary = "Compute the shape of a trapped mode.",
    .example = "--kappa 1.54 --grid 0:0:1,0:4:5",
    .options = (const option[]){
        {"--kappa", "LIST", "edge", "Bloch wavenumber, or edge"},
        {"--branch", "N", "1", "which mode, counting from the lowest"},
        TARGETS(NULL),
        COMMON("1e-10")},
    .run = run,
    .arrays = ".npy"};
