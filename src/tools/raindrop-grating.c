/* Tangled from noweb/tools/raindrop-power.nw: edit there. */
/* raindrop-grating: the diffraction orders of a plane wave. */
#include "main.h"

static void run(command *c) {
  enum { MOST_WAVES = 100000 };   /* since all their orders are held at once */
  const list omegas = frequencies(c), directions = angles(c);
  const int waves = omegas.count * directions.count;
  if (waves > MOST_WAVES)
    REFUSE(c, "--angle: over %d pairs of frequency and angle; use fewer", MOST_WAVES);
  double *const omega = NEW(c->w, double, waves), *const angle = NEW(c->w, double, waves);
  for (int i = 0; i < waves; i++) {
    omega[i] = omegas.at[i / directions.count];
    angle[i] = directions.at[i % directions.count];
  }
  rd_scattered *order = NULL;
  int count = 0;
  CALL_AT(c->w, *omega, rd_solve_grating, c->problem, waves, omega, angle, &count, &order);
  table_head(c, "omega per unit length; angle and direction in radians",
             "omega angle order re_c im_c efficiency direction");
  for (const rd_scattered *o = order; o < order + count; o++)
    table_row(c, "xxxrrrx", (double[]){omega[o->wave], angle[o->wave], o->order,
              o->amplitude.re, o->amplitude.im, o->efficiency, o->direction});
  rd_free(order);
}
const tool this_tool = {
    .name = "raindrop-grating",
    .summary = "Compute the amplitude, efficiency and direction of each order that a plane"
               " wave is scattered into.",
    .example = "--omega 20 --angle -1.1",
    .options = (const option[]){
        FREQUENCY(NULL),
        {"--angle", "LIST", NULL, "direction of travel, between -pi and 0"},
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
