/* Tangled from noweb/engine/api/usual.nw: edit there. */
/* Conventions and defaults, for the tools and the Python package alike. */
#include "api/problem.h"
#include "files/entry.h"
#include "geometry/build.h"

rd_status rd_profile_nosing(double rise, double run, double depth, double thickness,
                            rd_profile **profile, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, profile);
  if (!(rise >= 0 && depth >= 0 && thickness >= 0))
    rd_fail(w, RD_BAD_INPUT, "no length of a step can be negative");
  if (!(depth < run))
    rd_fail(w, RD_BAD_INPUT, "its depth, %.15g, must be less than the run, %.15g", depth,
            run);
  if (depth > 0 ? thickness == 0 || thickness >= rise : thickness > rise)
    rd_fail(w, RD_BAD_INPUT, "its thickness, %.15g, must be over 0 and less than the rise, "
            "%.15g", thickness, rise);
  const rd_point step[] = {{.x1 = depth, .x2 = -rise}, {.x1 = depth, .x2 = -thickness},
                           {.x1 = 0, .x2 = -thickness}, {.x1 = 0, .x2 = 0},
                           {.x1 = run + depth, .x2 = 0}};
  *profile = rd_profile_build(w, (rd_listing){.count = 5, .vertex = step, .nosed = true});
  return rd_end(w, error);
}

rd_point rd_profile_stand(const rd_profile *p, int step, double height) {
  if (step >= 0 || rd_profile_treads(p) == 0) return rd_profile_tread(p, step, height);
  const double run = rd_profile_step(p) * cos(p->slope);
  const rd_point foot = rd_profile_corner(p, p->slope < 0 ? p->count - 2 : 1, NULL);
  rd_point x = rd_profile_turn(p, rd_profile_tread(p, 0, 0), -1);
  x.x1 += (p->slope < 0 ? -run : run) * step;
  x.x2 = rd_profile_turn(p, foot, -1).x2 + height;
  return rd_profile_turn(p, x, 1);
}

double rd_read_length(const char *text, rd_length_unit unit, rd_length_unit *named) {
  if (!text) return NAN;
  return rd_length_of(rd_trimmed(text, text + strlen(text)), unit, named);
}

double rd_usual_width(const rd_profile *p) { return 0.45 * rd_profile_step(p); }

rd_status rd_usual_duration(const rd_problem *problem, int targets, const rd_point *target,
                            double *duration, rd_error *error) {
  const double straight_times = 10, round_times = 2, extra_steps = 100;
  RD_BEGIN(w, error);
  const rd_profile *const p = rd_take_up(w, problem);
  RD_NEED_ARRAY(w, targets, target);
  RD_NEED(w, duration);
  double longest = 0;
  for (int t = 0; t < targets; t++)
    for (int s = 0; s < problem->sources; s++) {
      const rd_point foot = problem->source[s].at, ear = target[t];
      double way = 0;
      rd_error why;
      rd_check(w, rd_path_length(p, foot, ear, &way, &why), &why);
      way = hypot(way, problem->points ? problem->space.across : 0);
      longest = fmax(longest, straight_times * hypot(ear.x1 - foot.x1, ear.x2 - foot.x2));
      longest = fmax(longest, round_times * way);
    }
  *duration = longest + extra_steps * rd_profile_step(p);
  return rd_end(w, error);
}

double rd_highest_band(double rate) { return rate / 2.5; }

double rd_usual_band(double rate) { return fmin(8000, rd_highest_band(rate)); }

double rd_usual_rate(double band) {
  const double usual[] = {8000, 16000, 24000, 32000};
  for (size_t i = 0; band > 0 && i < sizeof usual / sizeof *usual; i++)
    if (band <= rd_highest_band(usual[i])) return usual[i];
  return 48000;
}

static double name_of_band(int n) {
  static const double name[] = {100, 125, 160, 200, 250, 315, 400, 500, 630, 800};
  const int decade = rd_floor_divide(n, 10);
  return name[n - 10 * decade] * pow(10, decade) / 100;
}

double rd_band_name(int index, int thirds) {
  enum { LOWEST_THIRD = 20, LOWEST_OCTAVE = 21, HIGHEST = 37 };
  const long n = thirds == 3 ? LOWEST_OCTAVE + 3L * index : LOWEST_THIRD + (long)index;
  return index >= 0 && n <= HIGHEST ? name_of_band((int)n) : 0;
}

double rd_band_centre(double hz, int thirds) {
  const double rounding = 1e-9;   /* in the entries of a range */
  if (!(hz > 0 && isfinite(hz))) return hz;
  const int n = (int)lround(10 * log10(hz));
  const bool named = fabs(hz / name_of_band(n) - 1) < rounding;
  return named && (thirds != 3 || n % 3 == 0) ? pow(10, n / 10.0) : hz;
}
