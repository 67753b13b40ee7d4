/* Tangled from noweb/tools/footstep.nw: edit there. */
/* Writes snapshots of a pulse, as a table or an array. */
#include "footstep.h"
#include "main.h"

static list read_times(const command *c) {
  exclusive(c, "--times", "--duration");
  exclusive(c, "--times", "--rate");
  if (given(c, "--times")) return numbers(c, "--times", 0, VERY_LARGE);
  if (!given(c, "--duration") || !given(c, "--rate"))
    REFUSE(c, "--grid: needs --times, or both --duration and --rate");
  const double rate = number(c, "--rate", DBL_MIN, VERY_LARGE);
  const double last = number(c, "--duration", DBL_MIN, VERY_LARGE) * rate * (1 + 1e-12);
  if (last >= MAX_LIST) REFUSE(c, "--rate: gives over %d snapshots", MAX_LIST);
  const list time = {.count = (int)last + 1, .at = NEW(c->w, double, (int)last + 1)};
  for (int i = 0; i < time.count; i++) time.at[i] = i / rate;
  return time;
}
static void write_result(const command *c, const points *to, list time,
                         const double *pressure) {
  if (output_is(c, ".npy")) {
    array a = {.kind = 'f', .data = pressure};
    if (time.count > 1) a.shape[a.axes++] = time.count;
    add_axes(&a, to);
    write_npy(c, &a, true, (long)time.count * to->count);
    return;
  }
  table_head(c, "t in seconds from the peak of the pulse, whose area is 1; "
             "pressure is nan inside the solid", "t x1 x2 pressure");
  for (int i = 0; i < time.count; i++)
    for (const rd_point *x = to->shown; x < to->shown + to->count; x++)
      table_row(c, "xxxr", (double[]){time.at[i], x->x1, x->x2, *pressure++});
}
void write_snapshots(const command *c, const footstep *f) {
  const char *const for_sounds[] = {"--wav", "--wav-format", "--climb", "--signal"};
  for (int i = 0; i < 4; i++)
    exclusive(c, for_sounds[i], given(c, "--grid") ? "--grid" : "--times");
  const list time = read_times(c);
  const long values = (long)time.count * f->to.count;
  if (values > 50000000)
    REFUSE(c, "--grid: gives over 5e7 values; use fewer points or times");
  double *const distance = NEW(c->w, double, time.count);
  double *const pressure = NEW(c->w, double, values);
  for (int i = 0; i < time.count; i++) {
    if (i > 0 && time.at[i] < time.at[i - 1]) REFUSE(c, "--times: must be in rising order");
    distance[i] = time.at[i] * c->speed;
  }
  set_footstep(c, f);
  watch_the_pace(c);
  CALL(c->w, rd_solve_snapshots, c->problem, f->to.count, f->to.at, time.count, distance,
       pressure);
  for (long i = 0; i < values; i++) pressure[i] *= c->speed;
  write_result(c, &f->to, time, pressure);
}
