/* Tangled from noweb/engine/api/legacy.nw: edit there. */
/* The calls of version 1.0, as wrappers. */
#include "api/problem.h"
#include "periodic/grating.h"
#include "raindrop-legacy.h"

typedef struct { void (*progress)(double done); double told; } listener;
static _Thread_local void (*usual_progress)(double done);

void rd_report_to(void (*progress)(double done)) { usual_progress = progress; }

static int relay(void *context, double done) {
  listener *const l = context;
  if (l->progress && done > l->told) l->progress(done);
  l->told = done;
  return 0;
}

/* These name a wrapper's own arguments. */
#define PROBLEM(...) (&(rd_problem){.profile = profile, .tol = tol, __VA_ARGS__})
#define SOURCES(heard_by) \
  .sources = sources, .source = source, .report = relay, \
  .context = &(listener){.progress = (heard_by) ? (heard_by) : usual_progress}
#define NO_SOURCES .sources = 0

rd_status rd_field(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, int targets, const rd_point *target,
                   double tol, rd_complex *u, rd_error *error) {
  return rd_solve_field(PROBLEM(SOURCES(usual_progress), .each = each), 1, &omega, targets,
                        target, u, error);
}

rd_status rd_field_3d(const rd_profile *profile, rd_space space, double omega, int sources,
                      const rd_source *source, int each, int targets,
                      const rd_point *target, double tol, rd_complex *u, rd_error *error) {
  return rd_solve_field(
      PROBLEM(SOURCES(usual_progress), .each = each, .points = true, .space = space), 1,
      &omega, targets, target, u, error);
}

static rd_status find_budgets(const rd_problem *p, double omega, rd_budget *budget,
                              bool wants_absorbed, double *absorbed, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, budget);
  RD_NEED_ARRAY(w, wants_absorbed, absorbed);
  const int results = p->each ? rd_max(p->sources, 1) : 1;
  rd_powers *const found = NEW(w, rd_powers, results);
  rd_error why;
  rd_check(w, rd_solve_power(p, 1, &omega, found, &why), &why);
  for (int r = 0; r < results; r++) {
    const rd_powers b = found[r];
    budget[r] = (rd_budget){b.kappa, b.total, b.trapped, b.left, b.right, b.radiated};
    if (wants_absorbed) absorbed[r] = b.absorbed;
  }
  return rd_end(w, error);
}

rd_status rd_power(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, double tol, rd_budget *budget,
                   rd_error *error) {
  return find_budgets(PROBLEM(SOURCES(usual_progress), .each = each), omega, budget, false,
                      NULL, error);
}

rd_status rd_power_absorbed(const rd_profile *profile, double omega, int sources,
                            const rd_source *source, int each, double tol,
                            rd_budget *budget, double *absorbed, rd_error *error) {
  return find_budgets(PROBLEM(SOURCES(usual_progress), .each = each), omega, budget, true,
                      absorbed, error);
}

rd_status rd_grating_within(const rd_profile *profile, double omega, double angle,
                            double tol, int room, int *count, rd_diffraction *orders,
                            rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, count);
  RD_NEED(w, orders);
  const rd_problem *const p = PROBLEM(NO_SOURCES);
  const double turns = rd_frequency(w, rd_take_up_endless(w, p), omega) / (2 * PI);
  rd_check_angle(w, angle);
  int found = 1 + (int)(turns * (1 - cos(angle))) + (int)(turns * (1 + cos(angle)));
  rd_scattered *all = NULL;
  rd_error why;
  if (found <= room)
    rd_check(w, rd_solve_grating(p, 1, &omega, &angle, &found, &all, &why), &why);
  for (int i = 0; all && found <= room && i < found; i++)
    orders[i] = (rd_diffraction){all[i].order, all[i].amplitude, all[i].efficiency};
  rd_free(all);
  if (found > room)
    rd_fail(w, RD_BAD_INPUT, "this wave has %d orders, and there is room for %d: call "
            "rd_grating_within with more", found, room);
  *count = found;
  return rd_end(w, error);
}

rd_status rd_grating(const rd_profile *profile, double omega, double angle, double tol,
                     int *count, rd_diffraction *orders, rd_error *error) {
  return rd_grating_within(profile, omega, angle, tol, RD_MAX_ORDERS, count, orders, error);
}

rd_status rd_order_direction(const rd_profile *profile, double omega, double angle,
                             int order, double *direction, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, direction);
  (void)rd_take_up_endless(w, &(rd_problem){.profile = profile});
  const double scaled = rd_frequency(w, profile, omega);
  rd_check_angle(w, angle);
  *direction = rd_find_direction(scaled, angle, order);
  if (isnan(*direction)) rd_fail(w, RD_BAD_INPUT, "order %d does not propagate", order);
  return rd_end(w, error);
}

rd_status rd_scatter(const rd_profile *profile, int count, const double *omega,
                     double ratio, const double *angle, double tol, rd_coefficients *result,
                     rd_error *error) {
  return rd_solve_scatter(PROBLEM(NO_SOURCES), count, omega, ratio, angle, result, error);
}

rd_status rd_dispersion(const rd_profile *profile, int count, const double *kappa,
                        double tol, int *found, rd_mode **modes, rd_error *error) {
  return rd_solve_dispersion(PROBLEM(NO_SOURCES), count, kappa, found, modes, NULL, error);
}

rd_status rd_dispersion_damped(const rd_profile *profile, int count, const double *kappa,
                               double tol, int *found, rd_mode **modes, double **damping,
                               rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, damping);
  (void)rd_end(w, error);
  return rd_solve_dispersion(PROBLEM(NO_SOURCES), count, kappa, found, modes, damping,
                             error);
}

rd_status rd_mode_shape(const rd_profile *profile, double kappa, int branch, int targets,
                        const rd_point *target, double tol, double *omega,
                        rd_complex *u, rd_error *error) {
  return rd_solve_mode(PROBLEM(NO_SOURCES), kappa, branch, targets, target, omega, u,
                       error);
}

rd_status rd_impulse(const rd_profile *profile, int sources, const rd_source *source,
                     int targets, const rd_point *target, rd_pulse pulse, double tol,
                     double *pressure, rd_error *error) {
  return rd_solve_impulse(PROBLEM(SOURCES(pulse.progress), .width = pulse.width), targets,
                          target, pulse.interval, 0, pulse.samples, pressure, error);
}

rd_status rd_impulse_3d(const rd_profile *profile, rd_space space, int sources,
                        const rd_source *source, int targets, const rd_point *target,
                        rd_pulse pulse, double tol, double *pressure, rd_error *error) {
  return rd_solve_impulse(PROBLEM(SOURCES(pulse.progress), .width = pulse.width,
                                  .points = true, .space = space),
                          targets, target, pulse.interval, 0, pulse.samples, pressure,
                          error);
}

rd_status rd_snapshots(const rd_profile *profile, const rd_space *space, int sources,
                       const rd_source *source, int targets, const rd_point *target,
                       rd_pulse pulse, const double *time, double tol, double *pressure,
                       rd_error *error) {
  rd_problem *const p = PROBLEM(SOURCES(pulse.progress), .width = pulse.width);
  rd_set_space(p, space);
  return rd_solve_snapshots(p, targets, target, pulse.samples, time, pressure, error);
}

rd_status rd_chirp(const rd_profile *profile, double distance, int count,
                   const double *time, double tol, double *omega, double *signal,
                   rd_error *error) {
  return rd_solve_chirp(PROBLEM(NO_SOURCES), distance, count, time, omega, signal, error);
}

rd_status rd_row_field(const rd_profile *profile, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, double tol, rd_complex *u, rd_error *error) {
  return rd_study_row(PROBLEM(NO_SOURCES), free_air, omega, source, count, kappa, targets,
                      target, u, error);
}

rd_status rd_scan_error(const rd_profile *profile, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error) {
  return rd_study_scan(&(rd_problem){.profile = profile}, omega, gap, amplitude, nodes,
                       miss, error);
}

rd_status rd_flux(const rd_profile *profile, double omega, double angle,
                  rd_grading grading, int *unknowns, double *flux, rd_error *error) {
  return rd_study_flux(&(rd_problem){.profile = profile}, omega, angle, 1, &grading,
                       unknowns, flux, error);
}

rd_status rd_nodes(const rd_profile *profile, const rd_grading *grading, double omega,
                   double tol, int *count, rd_node **nodes, rd_error *error) {
  return rd_study_mesh(PROBLEM(NO_SOURCES), grading, omega, count, nodes, error);
}

rd_status rd_points_read(const char *path, int *count, rd_point **points, rd_error *error) {
  return rd_read_points(path, RD_NO_UNIT, count, points, NULL, error);
}

rd_status rd_points_read_in(const char *path, rd_length_unit unit, int *count,
                            rd_point **points, rd_reading *reading, rd_error *error) {
  return rd_read_points(path, unit, count, points, reading, error);
}

rd_status rd_profile_read(const char *path, rd_profile **profile, rd_error *error) {
  return rd_read_profile(path, RD_NO_UNIT, 0, profile, NULL, error);
}

rd_status rd_profile_read_in(const char *path, rd_length_unit unit, rd_profile **profile,
                             rd_reading *reading, rd_error *error) {
  return rd_read_profile(path, unit, 0, profile, reading, error);
}
