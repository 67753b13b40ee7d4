/* Tangled from noweb/engine/api/legacy.nw: edit there. */
/* The calls of Raindrop 1.0. Each makes an rd_problem of its arguments, and passes it to
   the call of raindrop.h that is named above it. */
#ifndef RAINDROP_LEGACY_H
#define RAINDROP_LEGACY_H
#include "raindrop.h"
#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct { double kappa, total, trapped, left, right, radiated; } rd_budget;
typedef struct { int order; rd_complex amplitude; double efficiency; } rd_diffraction;
enum { RD_MAX_ORDERS = 162 };   /* enough up to omega d = 500 */
enum { RD_ALL_ORDERS = 322 };   /* enough at any frequency that is allowed */
typedef struct {
  double width, interval;
  int samples;
  void (*progress)(double done);   /* or NULL, for that of rd_report_to */
} rd_pulse;

/* rd_set_progress, for the calls in this header that this thread makes. NULL stops it. */
void rd_report_to(void (*progress)(double done));
/* rd_solve_field */
rd_status rd_field(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, int targets, const rd_point *target,
                   double tol, rd_complex *u, rd_error *error);
rd_status rd_field_3d(const rd_profile *profile, rd_space space, double omega, int sources,
                      const rd_source *source, int each, int targets,
                      const rd_point *target, double tol, rd_complex *u, rd_error *error);
/* rd_solve_power */
rd_status rd_power(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, double tol, rd_budget *budget,
                   rd_error *error);
rd_status rd_power_absorbed(const rd_profile *profile, double omega, int sources,
                            const rd_source *source, int each, double tol,
                            rd_budget *budget, double *absorbed, rd_error *error);
/* rd_solve_grating. `orders` has room for RD_MAX_ORDERS, or `room`; more are refused. */
rd_status rd_grating(const rd_profile *profile, double omega, double angle, double tol,
                     int *count, rd_diffraction *orders, rd_error *error);
rd_status rd_grating_within(const rd_profile *profile, double omega, double angle,
                            double tol, int room, int *count, rd_diffraction *orders,
                            rd_error *error);
rd_status rd_order_direction(const rd_profile *profile, double omega, double angle,
                             int order, double *direction, rd_error *error);
/* rd_solve_scatter */
rd_status rd_scatter(const rd_profile *profile, int count, const double *omega,
                     double ratio, const double *angle, double tol, rd_coefficients *result,
                     rd_error *error);
/* rd_solve_dispersion */
rd_status rd_dispersion(const rd_profile *profile, int count, const double *kappa,
                        double tol, int *found, rd_mode **modes, rd_error *error);
rd_status rd_dispersion_damped(const rd_profile *profile, int count, const double *kappa,
                               double tol, int *found, rd_mode **modes, double **damping,
                               rd_error *error);
/* rd_solve_mode */
rd_status rd_mode_shape(const rd_profile *profile, double kappa, int branch, int targets,
                        const rd_point *target, double tol, double *omega,
                        rd_complex *u, rd_error *error);
/* rd_solve_impulse */
rd_status rd_impulse(const rd_profile *profile, int sources, const rd_source *source,
                     int targets, const rd_point *target, rd_pulse pulse, double tol,
                     double *pressure, rd_error *error);
rd_status rd_impulse_3d(const rd_profile *profile, rd_space space, int sources,
                        const rd_source *source, int targets, const rd_point *target,
                        rd_pulse pulse, double tol, double *pressure, rd_error *error);
/* rd_solve_snapshots, at pulse.samples times. With no space the sources are lines. */
rd_status rd_snapshots(const rd_profile *profile, const rd_space *space, int sources,
                       const rd_source *source, int targets, const rd_point *target,
                       rd_pulse pulse, const double *time, double tol, double *pressure,
                       rd_error *error);
/* rd_solve_chirp */
rd_status rd_chirp(const rd_profile *profile, double distance, int count,
                   const double *time, double tol, double *omega, double *signal,
                   rd_error *error);
/* rd_study_row, rd_study_scan, rd_study_flux and rd_study_mesh */
rd_status rd_row_field(const rd_profile *profile, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, double tol, rd_complex *u, rd_error *error);
rd_status rd_scan_error(const rd_profile *profile, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error);
rd_status rd_flux(const rd_profile *profile, double omega, double angle,
                  rd_grading grading, int *unknowns, double *flux, rd_error *error);
rd_status rd_nodes(const rd_profile *profile, const rd_grading *grading, double omega,
                   double tol, int *count, rd_node **nodes, rd_error *error);
/* rd_read_points and rd_read_profile */
rd_status rd_points_read(const char *path, int *count, rd_point **points, rd_error *error);
rd_status rd_points_read_in(const char *path, rd_length_unit unit, int *count,
                            rd_point **points, rd_reading *reading, rd_error *error);
rd_status rd_profile_read(const char *path, rd_profile **profile, rd_error *error);
rd_status rd_profile_read_in(const char *path, rd_length_unit unit, rd_profile **profile,
                             rd_reading *reading, rd_error *error);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
