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
static rd_point above_step(const rd_profile *p, int step, double height) {
  if (step >= 0 || rd_profile_treads(p) == 0) return rd_profile_tread(p, step, height);
  const double slope = rd_profile_slope(p), run = rd_profile_step(p) * cos(slope);
  int corners = 0;
  (void)rd_profile_corner(p, 0, &corners);
  const rd_point foot = rd_profile_corner(p, slope < 0 ? corners - 2 : 1, NULL);
  rd_point x = rd_profile_turn(p, rd_profile_tread(p, 0, 0), -1);
  x.x1 += (slope < 0 ? -step : step) * run;
  x.x2 = rd_profile_turn(p, foot, -1).x2 + height;
  return rd_profile_turn(p, x, 1);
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
    ears.at[i] = above_step(c->profile, steps, height.at[i]);
    ears.said[i] =
        phrase_of("at height %s above step %d", as_typed(c, height, i).text, steps);
    ears.shown[i] = given(c, "--upright") ? rd_profile_turn(c->profile, ears.at[i], -1)
                                          : ears.at[i];
  }
  remember_points(&ears, AS_TARGETS);
  return ears;
}
static sources unit_source(const command *c, rd_point at) {
  const sources one = {.where = {.count = 1}, .source = NEW(c->w, rd_source, 1)};
  *one.source = (rd_source){.at = at, .strength = {.re = 1}};
  return one;
}

footstep read_footstep(const command *c) {
  const double usual_width = 0.45;   /* beats */
  const double beat = rd_profile_step(c->profile) / c->speed;
  footstep f = {.from = unit_source(c, rd_profile_tread(c->profile, 0, 0)),
                .width = usual_width * beat};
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
  const double straight_times = 10, round_times = 2, extra_periods = 100;
  if (given(c, "--duration")) return number(c, "--duration", DBL_MIN, VERY_LARGE);
  double longest = 0;
  for (const rd_point *ear = f->to.at; ear < f->to.at + f->to.count; ear++)
    for (int s = 0; s < f->from.where.count; s++) {
      const rd_point foot = f->from.source[s].at;
      const double straight = hypot(ear->x1 - foot.x1, ear->x2 - foot.x2);
      longest = fmax(longest, straight_times * straight);
      longest = fmax(longest, round_times * way_round(c, f, foot, *ear));
    }
  return (longest + extra_periods * rd_profile_step(c->profile)) / c->speed;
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
footstep from_every_tread(const command *c, const footstep *f) {
  exclusive(c, "--climb", "--source");
  exclusive(c, "--climb", "--sources");
  const int steps = read_steps(c, 1000);
  if (steps == 0) REFUSE(c, "--steps: a climb needs at least one step");
  if (f->to.count != 1) REFUSE(c, "--climb: has one listener, not %d", f->to.count);
  footstep back = {.from = unit_source(c, f->to.at[0]), .width = f->width, .band = f->band,
                   .to = {.count = abs(steps), .at = NEW(c->w, rd_point, abs(steps))}};
  for (int i = 0; i < back.to.count; i++)
    back.to.at[i] = above_step(c->profile, steps > 0 ? i + 1 : -i - 1, 0);
  if (!f->space) return back;
  const rd_space s = *f->space;
  rd_space *const turned = NEW(c->w, rd_space, 1);
  *turned = (rd_space){.across = -s.across, .walls = s.walls, .left = s.left + s.across,
                       .right = s.right - s.across};
  back.space = turned;
  return back;
}
