/* Tangled from noweb/tools/footstep.nw: edit there. */
/* Reads a footstep from the options, and has the library compute its sound. */
#include "footstep.h"
#include "hearing.h"
#include "main.h"
#include <pthread.h>
#include <unistd.h>

enum { HIGHEST_BAND = 16000 };   /* hertz */

static int read_steps(const command *c, double most) {
  const int top = rd_profile_treads(c->profile) - 1;   /* or -1 on an endless surface */
  if (top >= 0 && top <= most && !given(c, "--steps")) return top;
  const int steps = whole(c, "--steps", number(c, "--steps", -most, most));
  if (top >= 0 && steps > top)
    REFUSE(c, "--steps: the treads of this flight are 0 to %d, from the bottom; "
           "negative steps are on the floor", top);
  return steps;
}
static points listeners(const command *c) {
  const bool climb = given(c, "--climb");
  const char *const placing[] = {"--target", "--targets", "--grid"};
  for (int i = 0; i < 3; i++) {
    if (!climb) exclusive(c, placing[i], "--steps");
    exclusive(c, placing[i], "--height");
    if (given(c, placing[i])) return read_targets(c);
  }
  const int steps = climb ? 0 : read_steps(c, 1e6);
  const list height = lengths(c, "--height", 0, VERY_LARGE);
  const points ears = {.count = height.count, .at = NEW(c->w, rd_point, height.count),
                       .shown = NEW(c->w, rd_point, height.count), .typed = height.count,
                       .said = NEW(c->w, phrase, height.count)};
  for (int i = 0; i < ears.count; i++) {
    ears.at[i] = rd_profile_stand(c->profile, steps, height.at[i]);
    ears.said[i] =
        phrase_of("at height %s above step %d", as_typed(c, height, i).text, steps);
    ears.shown[i] = given(c, "--upright") ? rd_profile_turn(c->profile, ears.at[i], -1)
                                          : ears.at[i];
  }
  remember_points(&ears, AS_TARGETS);
  return ears;
}
static sources unit_sources(const command *c, int count) {
  const sources s = {.where = {.count = count}, .source = NEW(c->w, rd_source, count)};
  for (int i = 0; i < count; i++) s.source[i].strength.re = 1;
  return s;
}

footstep read_footstep(const command *c) {
  footstep f = {.from = unit_sources(c, 1), .width = rd_usual_width(c->profile) / c->speed};
  f.from.source->at = rd_profile_tread(c->profile, 0, 0);
  if (given(c, "--source") || given(c, "--sources")) f.from = read_sources(c, false);
  f.to = listeners(c);
  f.space = read_space(c);
  const double most_periods = 1e4;   /* the library's limit on the width */
  const double widest = most_periods * rd_profile_period(c->profile) / c->speed;
  if (given(c, "--width")) f.width = number(c, "--width", DBL_MIN, widest);
  exclusive(c, "--band", "--width");
  exclusive(c, "--signal", "--width");
  if (given(c, "--band")) f.band = number(c, "--band", 0.2 / widest, HIGHEST_BAND);
  enum { MANY_CORNERS = 1000 };
  const double low = 1 / rd_profile_step(c->profile);
  int count = 0;
  rd_node *nodes = NULL;
  (void)rd_profile_corner(c->profile, 0, &count);
  if (count > MANY_CORNERS) CALL(c->w, rd_study_mesh, c->problem, NULL, low, &count, &nodes);
  rd_free(nodes);
  return f;
}
static double way_round(const command *c, const footstep *f, rd_point from, rd_point to) {
  double length = 0;
  CALL(c->w, rd_path_length, c->profile, from, to, &length);
  return hypot(length, f->space ? f->space->across : 0);
}

double read_duration(const command *c, const footstep *f) {
  if (given(c, "--duration")) return number(c, "--duration", DBL_MIN, VERY_LARGE);
  double duration = 0;
  set_footstep(c, f);
  CALL(c->w, rd_usual_duration, c->problem, f->to.count, f->to.at, &duration);
  return duration / c->speed;
}
void require_arrival(const command *c, const footstep *f, int listener, double duration) {
  double shortest = INFINITY;
  for (const rd_source *s = f->from.source; s < f->from.source + f->from.where.count; s++)
    if (s->strength.re != 0 || s->strength.im != 0)
      shortest = fmin(shortest, way_round(c, f, s->at, f->to.at[listener]));
  if (isfinite(shortest) && duration < shortest / c->speed)
    REFUSE(c, "--duration: ends before the sound arrives, at %g s for listener %d%s",
           shortest / c->speed, listener + 1, unit_hint(c));
}
static void *watch_pace(void *watched) {
  enum { SOON = 2, MINUTE = 60 };   /* seconds */
  const command *const c = watched;
  for (int seconds = SOON; seconds <= MINUTE / 2; seconds += SOON) {
    (void)sleep(SOON);
    const double done = share_done();
    if (done <= 0 || seconds < MINUTE * done) continue;
    warn(c, "this will take over a minute; a %s is much quicker%s",
         given(c, "--band") || given(c, "--signal") ? "lower --band" : "greater --width",
         c->tol < 1e-3 ? ", and so is --tol 1e-3" : "");
    break;
  }
  return NULL;
}
void watch_the_pace(const command *c) {
  pthread_t thread;
  if (pthread_create(&thread, NULL, watch_pace, (void *)c) == 0)
    (void)pthread_detach(thread);
}
void set_footstep(const command *c, const footstep *f) {
  CALL(c->w, rd_set_sources, c->problem, f->from.where.count, f->from.source, false);
  rd_set_space(c->problem, f->space);
  if (f->band > 0) rd_set_band(c->problem, 2 * PI * f->band / c->speed);
  else rd_set_pulse(c->problem, f->width * c->speed);
}

double *listen_to(const command *c, const footstep *f, int first, int samples,
                  double rate) {
  set_footstep(c, f);
  watch_the_pace(c);
  double *const pressure = NEW(c->w, double, (long)samples * f->to.count);
  CALL(c->w, rd_solve_impulse, c->problem, f->to.count, f->to.at, c->speed / rate, first,
       samples, pressure);
  for (long i = 0; i < (long)samples * f->to.count; i++) pressure[i] *= c->speed;
  return pressure;
}
footstep on_every_tread(const command *c, footstep f) {
  exclusive(c, "--climb", "--source");
  exclusive(c, "--climb", "--sources");
  const int steps = read_steps(c, 1000);
  if (steps == 0) REFUSE(c, "--steps: a climb needs at least one step");
  if (f.to.count != 1) REFUSE(c, "--climb: has one listener, not %d", f.to.count);
  f.from = unit_sources(c, abs(steps));
  for (int i = 0; i < abs(steps); i++)
    f.from.source[i].at = rd_profile_stand(c->profile, steps > 0 ? i + 1 : -i - 1, 0);
  return f;
}
