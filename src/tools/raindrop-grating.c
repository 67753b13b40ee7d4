#include "main.h"

typedef struct { int count; rd_diffraction order[RD_MAX_ORDERS]; } result;
typedef struct { const command *c; list omega, angle; result *result; } job;

static void solve(rd_work *w, const void *data, int i) {
  const job *const j = data;
  CALL(w, rd_grating, j->c->profile, j->omega.at[i / j->angle.count],
       j->angle.at[i % j->angle.count], j->c->tol, &j->result[i].count, j->result[i].order);
}
static void run(command *c) {
  job j = {c, frequencies(c), angles(c), NULL};
  const int count = j.omega.count * j.angle.count;
  if (count > 100000)
    REFUSE(c, "--angle: over 100000 pairs of frequency and angle; use fewer");
  j.result = NEW(c->w, result, count);
  sweep(c, count, count, solve, &j);
  table_head(c, "omega per unit length; angle in radians",
             "omega angle order re_c im_c efficiency");
  for (int i = 0; i < count; i++)
    for (const rd_diffraction *d = j.result[i].order;
         d < j.result[i].order + j.result[i].count; d++)
      table_row(c, main_output(c), "xxxrrr",
                (double[]){j.omega.at[i / j.angle.count], j.angle.at[i % j.angle.count],
                           d->order, d->amplitude.re, d->amplitude.im, d->efficiency});
}

const tool this_tool = {
    "raindrop-grating",
    "Compute the amplitude and efficiency of each order that a plane wave is scattered "
    "into.",
    "--omega 20 --angle -1.1",
    (const option[]){FREQUENCY(NULL),
                     {"--angle", "LIST", NULL, "direction of travel, between -pi and 0"},
                     COMMON("1e-10")},
    run, ""};
