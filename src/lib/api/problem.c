/* Tangled from noweb/engine/api/problem.nw: edit there. */
/* Makes and changes a problem, checks its parts, and chooses its solver. */
#include "api/problem.h"
#include "flight/plane.h"
#include "geometry/locate.h"
#include "periodic/plane.h"
#include <stdio.h>

rd_status rd_problem_new(const rd_profile *profile, double tol, rd_problem **problem,
                         rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, profile);
  RD_NEED(w, problem);
  *problem = rd_keep(w, 0, sizeof **problem);
  **problem = (rd_problem){.profile = profile, .tol = tol};
  ((rd_profile *)profile)->sharers++;
  return rd_end(w, error);
}

void rd_problem_free(rd_problem *problem) {
  if (!problem) return;
  rd_profile_free((rd_profile *)problem->profile);
  free((void *)problem->source);
  free(problem);
}

rd_status rd_set_sources(rd_problem *problem, int count, const rd_source *source, int each,
                         rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, problem);
  RD_NEED_ARRAY(w, count, source);
  rd_source *const copy = rd_keep(w, count, sizeof *copy);
  for (int i = 0; i < count; i++) copy[i] = source[i];
  free((void *)problem->source);
  problem->source = copy;
  problem->sources = count;
  problem->each = each;
  return rd_end(w, error);
}

rd_status rd_set_air(rd_problem *problem, double celsius, double percent,
                     rd_length_unit unit, double speed, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, problem);
  const double period = problem->profile->period, hertz = speed / (2 * PI * period);
  if (isnan(rd_speed_in_air(celsius)))
    rd_fail(w, RD_BAD_INPUT, "the temperature must be from -50 to 60 degrees Celsius, "
            "not %g", celsius);
  if (!(percent >= 0 && percent <= 100))
    rd_fail(w, RD_BAD_INPUT, "the humidity must be from 0 to 100 per cent, not %g",
            percent);
  if (!(speed >= 0 && rd_unit_convert(speed, unit, RD_METRE) < 1e4))
    rd_fail(w, RD_BAD_INPUT, "no air has a speed of sound of %g: check the unit of length",
            speed);
  const double metres = rd_unit_convert(period, unit, RD_METRE);
  problem->air = rd_real_air(celsius, percent, metres, hertz);
  return rd_end(w, error);
}

void rd_set_space(rd_problem *problem, const rd_space *space) {
  if (!problem) return;
  problem->points = space != NULL;
  problem->space = space ? *space : (rd_space){0};
}

void rd_set_threads(rd_problem *problem, int threads) {
  if (problem) problem->threads = threads;
}

void rd_set_progress(rd_problem *problem, rd_progress *report, void *context) {
  if (!problem) return;
  problem->report = report;
  problem->context = context;
}

void rd_free(void *array) { free(array); }

const rd_profile *rd_take_up(rd_work *w, const rd_problem *problem) {
  RD_NEED(w, problem);
  rd_need(w, 1, problem->profile, "profile");
  rd_monitor *const m = NEW(w, rd_monitor, 1);
  *m = (rd_monitor){.report = problem->report, .context = problem->context,
                    .threads = problem->threads, .caller = pthread_self()};
  w->tracker = (rd_tracker){.monitor = m, .stage = {0, 1}, .reached = NEW(w, double, 1)};
  return problem->profile;
}

const rd_profile *rd_take_up_endless(rd_work *w, const rd_problem *problem) {
  if (rd_take_up(w, problem)->finite)
    rd_fail(w, RD_BAD_INPUT, "a flight has no Bloch waves: this needs an endless surface");
  if (problem->points)
    rd_fail(w, RD_BAD_INPUT, "this result belongs to the plane: it has no point sources");
  if (problem->air.viscosity > 0)
    rd_fail(w, RD_BAD_INPUT, "this result belongs to the surface: it needs ideal air");
  return problem->profile;
}

void rd_name_frequency(rd_work *w, int frequencies, double omega) {
  *w->during = '\0';
  if (frequencies > 1)
    (void)snprintf(w->during, sizeof w->during, " (at omega = %.15g)", omega);
}

const rd_plane *rd_plane_for(rd_work *w, const rd_problem *problem, int first, int count) {
  const rd_profile *const p = problem->profile;
  const rd_source *const source = count > 0 ? problem->source + first : NULL;
  const rd_sources group = rd_sources_new(w, p, count, source, problem->each);
  return (p->finite ? rd_flight_plane : rd_periodic_plane)(w, p, group);
}

int rd_source_group(const rd_profile *p) {
  enum { MOST = 64, SOURCES_TIMES_CORNERS = 100 * MOST };
  return rd_max(1, rd_min(MOST, SOURCES_TIMES_CORNERS / p->count));
}

static const double LOWEST_OMEGA = 1e-6;   /* times the period */

double rd_frequency(rd_work *w, const rd_profile *p, double omega) {
  const double scaled = omega * p->period;
  if (!(scaled >= LOWEST_OMEGA && scaled <= rd_highest_omega(p)))
    rd_fail(w, RD_BAD_INPUT, "omega times the period must be from 1e-6 to %g, not %g",
            rd_highest_omega(p), scaled);
  return scaled;
}

double rd_highest_of(rd_work *w, const rd_profile *p, int count, const double *omega) {
  double highest = 0;
  RD_NEED_ARRAY(w, count, omega);
  for (int i = 0; i < count; i++) highest = fmax(highest, rd_frequency(w, p, omega[i]));
  return highest;
}

void rd_check_sources(rd_work *w, const rd_problem *problem) {
  const rd_profile *const p = problem->profile;
  const rd_source *const source = problem->source;
  const int count = problem->sources;
  RD_NEED_ARRAY(w, count, source);
  if (count < 1) rd_fail(w, RD_BAD_INPUT, "there are no sources");
  for (const rd_source *s = source; s < source + count; s++) {
    rd_admit_point(w, p, s->at, "source");
    if (rd_locate(p, s->at).solid)
      rd_fail(w, RD_BAD_INPUT, "the source (%g, %g) is inside the solid", s->at.x1,
              s->at.x2);
    if (!(hypot(s->strength.re, s->strength.im) < 1e100))
      rd_fail(w, RD_BAD_INPUT, "a source's amplitude must be below 1e100");
  }
}

void rd_check_causal(rd_work *w, const rd_profile *p) {
  if (!rd_is_causal(p))
    rd_fail(w, RD_BAD_INPUT, "a constant admittance with an imaginary part is not causal, "
            "so it cannot serve a pulse: use a real one, or a porous layer");
}

void rd_check_angle(rd_work *w, double angle) {
  if (!(angle > -PI && angle < 0))
    rd_fail(w, RD_BAD_INPUT, "the angle must lie between -pi and 0: the wave travels down");
}

static const double HIGHEST_SOURCE = 1e4, HIGHEST_TARGET = 1e6;   /* radians of phase */

static void check_height(rd_work *w, const rd_profile *p, double omega, rd_point x,
                         const char *role, double limit) {
  if ((x.x2 / p->period - p->top) * omega > limit)
    rd_fail(w, RD_BAD_INPUT, "the %s (%g, %g) is too high: it must be within %.0f "
            "wavelengths of the surface", role, x.x1, x.x2, floor(limit / (2 * PI)));
}

void rd_check_heights(rd_work *w, const rd_problem *p, double omega, const rd_targets *t) {
  for (int i = 0; i < p->sources; i++)
    check_height(w, p->profile, omega, p->source[i].at, "source", HIGHEST_SOURCE);
  if (t) check_height(w, p->profile, omega, t->extreme[HIGHEST], "target", HIGHEST_TARGET);
}
