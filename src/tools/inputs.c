/* Tangled from noweb/tools/inputs.nw: edit there. */
/* Reads a command's files, and settles its unit of length and speed of sound. */
#include "inputs.h"
#include "request.h"

static void report(const command *c, rd_status status, const rd_reading *reading,
                   const rd_error *error) {
  if (status != RD_OK && reading->warnings > 0)
    rd_fail(c->w, status, "%s (note: %s)", error->message, reading->warning[0].message);
  rd_check(c->w, status, error);
  for (int i = 0; i < reading->warnings; i++) warn(c, "%s", reading->warning[i].message);
}

static rd_length_unit unit_option(const command *c) {
  if (!given(c, "--unit")) return RD_NO_UNIT;
  const rd_length_unit unit = rd_unit_named(text_of(c, "--unit"));
  if (!*rd_unit_symbol(unit))
    REFUSE(c, "--unit: must be m, cm, mm, um, in or ft, not '%.60s'", text_of(c, "--unit"));
  return unit;
}
static rd_status steps_with_nosing(const command *c, double rise, double run,
                                   rd_profile **profile, rd_error *error) {
  const list size = lengths(c, "--nosing", 0, VERY_LARGE);
  if (size.count != 2 || !size.typed)
    REFUSE(c, "--nosing: needs two lengths, DEPTH,THICKNESS");
  const rd_status status =
      rd_profile_nosing(rise, run, size.at[0], size.at[1], profile, error);
  const char *const words[] = {"its depth, ", "its thickness, ", "the run, ", "the rise, "};
  for (int i = 0; status != RD_OK && i < 4; i++) {
    const phrase typed = i < 2 ? as_typed(c, size, i)
                               : phrase_of("%s", text_of(c, i == 2 ? "--run" : "--rise"));
    rd_length_unit unit = RD_NO_UNIT;
    (void)rd_read_length(typed.text, c->unit, &unit);
    restate_length(c, error, words[i], unit);
  }
  return status;
}
static void make_steps(command *c, rd_profile **profile) {
  const bool measured = given(c, "--rise") || given(c, "--run");
  const bool nosed = given(c, "--nosing");
  if (nosed && !measured) REFUSE(c, "--nosing: needs --rise and --run");
  if (!c->unit && (names_a_unit(c, "--rise") || names_a_unit(c, "--run") ||
                   names_a_unit(c, "--nosing")))
    c->unit = RD_METRE;
  const double rise = measured ? length_of(c, "--rise", 0, VERY_LARGE) : sqrt(0.5);
  const double run = measured ? length_of(c, "--run", DBL_MIN, VERY_LARGE) : sqrt(0.5);
  rd_error error;
  const rd_status status = nosed ? steps_with_nosing(c, rise, run, profile, &error)
                                 : rd_profile_staircase(rise, run, profile, &error);
  if (status == RD_BAD_INPUT)
    REFUSE(c, "%s: %s", nosed ? "--nosing" : "--rise and --run", error.message);
  rd_check(c->w, status, &error);
}
void read_profile(command *c, rd_profile **profile) {
  exclusive(c, "--profile", "--rise");
  exclusive(c, "--profile", "--run");
  if (given(c, "--profile") && given(c, "--nosing"))
    REFUSE(c, "--nosing: needs --rise and --run; with --profile, list the overhang's "
           "vertices in the file");
  c->unit = unit_option(c);
  if (given(c, "--profile")) {
    rd_error error;
    rd_reading reading;
    const char *const path = text_of(c, "--profile");
    const rd_status status =
        rd_read_profile(path, c->unit, given(c, "--flight"), profile, &reading, &error);
    report(c, status, &reading, &error);
    c->unit = reading.unit;
  } else {
    make_steps(c, profile);
  }
  c->profile = *profile;
}
static rd_length_unit unit_of_speed(double speed) {
  const double slowest_air = 310, fastest_air = 370;   /* in metres a second */
  for (rd_length_unit unit = RD_METRE; unit <= RD_FOOT; unit++) {
    const double in_metres = rd_unit_convert(speed, unit, RD_METRE);
    if (in_metres >= slowest_air && in_metres <= fastest_air) return unit;
  }
  return RD_NO_UNIT;
}
static rd_length_unit guess_unit(const command *c, const char *path, rd_length_unit named) {
  const rd_length_unit by_speed = unit_of_speed(c->speed);
  if (by_speed) return by_speed;
  if (named == RD_METRE) return named;
  const double usual_step = 0.3, period = rd_profile_period(c->profile);
  const double as_named = rd_unit_convert(period, named, RD_METRE);
  const bool metres_fit = fabs(log(period / usual_step)) < fabs(log(as_named / usual_step));
  const rd_length_unit unit = metres_fit && !given(c, "--speed") ? RD_METRE : named;
  warn(c, "%.250s: is in %s, but the profile names no unit; its period is taken to be "
       "%g %s, and --unit would settle that", path, rd_unit_symbol(named), period,
       rd_unit_symbol(unit));
  return unit;
}
static saved_points read_points(command *c, const char *name) {
  saved_points saved = {.count = 0};
  if (!given(c, name)) return saved;
  const char *const path = text_of(c, name);
  rd_point *read = NULL;
  rd_reading reading;
  rd_error error;
  report(c, rd_read_points(path, c->unit, &saved.count, &read, &reading, &error),
         &reading, &error);
  if (!c->unit && reading.unit) c->unit = guess_unit(c, path, reading.unit);
  saved.point = NEW(c->w, rd_point, saved.count);
  for (int i = 0; i < saved.count; i++)
    saved.point[i] = (rd_point){.x1 = rd_unit_convert(read[i].x1, reading.unit, c->unit),
                                .x2 = rd_unit_convert(read[i].x2, reading.unit, c->unit)};
  rd_free(read);
  return saved;
}

void read_saved_points(command *c) {
  c->saved_sources = read_points(c, "--sources");
  c->saved_targets = read_points(c, "--targets");
}
static list read_air(const command *c) {
  const list air = numbers(c, "--air", -VERY_LARGE, VERY_LARGE);
  if (air.count != 2 || !air.typed)
    REFUSE(c, "--air: needs a temperature and a relative humidity, as in 20,50");
  if (isnan(rd_speed_in_air(air.at[0])))
    REFUSE(c, "--air: the temperature must be from -50 to 60 degrees Celsius, not %s",
           as_typed(c, air, 0).text);
  return air;
}

void set_air(const command *c) {
  if (!given(c, "--air")) return;
  const list air = read_air(c);
  rd_error error;
  const rd_status status =
      rd_set_air(c->problem, air.at[0], air.at[1], c->unit, c->speed, &error);
  if (status != RD_OK) rd_fail(c->w, status, "--air: %s", error.message);
}
void settle_speed(command *c) {
  for (const option *o = c->tool->options; o->name && !c->unit; o++)
    if (o->value && !strstr(o->value, "FILE") && names_a_unit(c, o->name))
      c->unit = RD_METRE;
  if (!given(c, "--speed")) {
    const double speed =
        given(c, "--air") ? rd_speed_in_air(read_air(c).at[0]) : SPEED_IN_AIR;
    c->speed = rd_unit_convert(speed, RD_METRE, c->unit);
    return;
  }
  const rd_length_unit meant = unit_of_speed(c->speed);
  if (c->unit && meant && meant != c->unit)
    warn(c, "--speed: lengths are in %s, so %g is taken as %s/s; for %g %s/s, give %g",
         rd_unit_symbol(c->unit), c->speed, rd_unit_symbol(c->unit), c->speed,
         rd_unit_symbol(meant), rd_unit_convert(c->speed, meant, c->unit));
}
void warn_of_near_repeats(const command *c) {
  double mismatch = 0;
  const int parts = rd_profile_repeats(c->profile, &mismatch);
  if (mismatch > 0)
    warn(c, "%.200s: nearly repeats %d times within itself (to within %.2g%s%s), but is "
         "taken as one period, which is slow and puts the lowest branch far below the "
         "pitch that is heard; list one step only, or give --rise and --run",
         text_of(c, "--profile"), parts, mismatch, c->unit ? " " : "",
         rd_unit_symbol(c->unit));
}

void warn_of_exact_repeats(const command *c) {
  double mismatch = 0;
  const int parts = rd_profile_repeats(c->profile, &mismatch);
  if (parts > 1 && mismatch == 0)
    warn(c, "%.200s: repeats %d times within itself, but was taken as one period; list one "
         "step only, unless that was meant", text_of(c, "--profile"), parts);
}
