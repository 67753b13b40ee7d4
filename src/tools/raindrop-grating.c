/* Tangled from noweb/tools/raindrop-power.nw: edit there. */
/* raindrop-grating: the diffraction orders of a plane wave. */
#include "main.h"

typedef struct {
  double omega, angle;                    /* of the incident wave */
  int count;                              /* of the orders that it is scattered into */
  rd_diffraction order[RD_ALL_ORDERS];
} wave;
typedef struct { const command *c; wave *wave; } job;

static void solve(rd_work *w, const void *data, int i) {
  const job *const j = data;
  wave *const v = &j->wave[i];
  CALL_AT(w, v->omega, rd_grating_within, j->c->profile, v->omega, v->angle, j->c->tol,
          RD_ALL_ORDERS, &v->count, v->order);
}
static void write_orders(const command *c, const wave *v) {
  for (const rd_diffraction *d = v->order; d < v->order + v->count; d++) {
    double direction = 0;
    CALL(c->w, rd_order_direction, c->profile, v->omega, v->angle, d->order, &direction);
    table_row(c, "xxxrrrx",
              (double[]){v->omega, v->angle, d->order, d->amplitude.re, d->amplitude.im,
                         d->efficiency, direction});
  }
}
static void run(command *c) {
  enum { MOST_WAVES = 100000 };   /* since all their orders are held at once */
  const list omega = frequencies(c);
  const list angle = angles(c);
  const int count = omega.count * angle.count;
  if (count > MOST_WAVES)
    REFUSE(c, "--angle: over %d pairs of frequency and angle; use fewer", MOST_WAVES);
  wave *const waves = NEW(c->w, wave, count);
  for (int i = 0; i < omega.count; i++)
    for (int k = 0; k < angle.count; k++) {
      wave *const v = &waves[i * angle.count + k];
      v->omega = omega.at[i];
      v->angle = angle.at[k];
    }
  sweep(c, count, count, solve, &(job){.c = c, .wave = waves});
  table_head(c, "omega per unit length; angle and direction in radians",
             "omega angle order re_c im_c efficiency direction");
  for (int i = 0; i < count; i++) write_orders(c, &waves[i]);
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
