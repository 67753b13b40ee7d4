/* Raindrop: sound near a periodic, sound-hard polygonal surface in two
   dimensions. Lengths are in the profile's unit, omega and kappa in radians for
   each such unit, and times are distances (seconds times the speed of sound).
   Results meet the tolerance `tol`, from 1e-12 to 1e-3, or the call fails. */
#ifndef RAINDROP_H
#define RAINDROP_H
#define RD_VERSION "1.0.0"
#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)
typedef enum {
  RD_OK,
  RD_BAD_INPUT,    /* nonsense, or past a stated limit */
  RD_INACCURATE,   /* the tolerance was not met */
  RD_UNBOUNDED,    /* the frequency is a cutoff */
  RD_FAILED        /* no memory, or a failure in LAPACK or the system */
} rd_status;
typedef struct { char message[512]; } rd_error;  /* callers may pass NULL */
typedef struct { double x1, x2; } rd_point;
typedef struct { double re, im; } rd_complex;
typedef struct { rd_point at; rd_complex strength; } rd_source;
typedef struct rd_profile rd_profile;
/* A plainly graded mesh: `panels` equal panels on each edge, with `order` nodes
   each; those at corners are shortened by `ratio`, `levels` times. */
typedef struct { int panels, order, levels; double ratio; } rd_grading;
typedef struct { rd_point at; double weight; int panel; } rd_node;
typedef struct { int order; rd_complex amplitude; double efficiency; } rd_diffraction;
enum { RD_MAX_ORDERS = 162 };
/* `decay` is the rate gamma at which the mode fades with height. */
typedef struct { int branch; double kappa, omega, velocity, decay; } rd_mode;
/* `kappa` belongs to the lowest branch at this frequency, and is NaN with none. */
typedef struct { double kappa, total, trapped, left, right, radiated; } rd_budget;
/* A Gaussian pulse, heard at times 0, interval, ... `progress`, if given, is called
   from any thread with the fraction of the work that is done. */
typedef struct {
  double width, interval;
  int samples;
  void (*progress)(double done);
} rd_pulse;
/* One period of any polygon, in either direction, with the air above. If its
   ends differ in height it is turned about the origin to lie along x1. */
rd_status rd_profile_new(int count, const rd_point *vertices, rd_profile **profile,
                         rd_error *error);
/* Right-angle steps with a nose at the origin and its tread to the right. */
rd_status rd_profile_staircase(double rise, double run, rd_profile **profile,
                               rd_error *error);
void rd_profile_free(rd_profile *profile);
/* The nodes of a graded mesh, or with no grading of the solver's, in a new array. */
rd_status rd_nodes(const rd_profile *profile, const rd_grading *grading, double omega,
                   double tol, int *count, rd_node **nodes, rd_error *error);
/* The size of the net flux out of one cell, which should be 0, when a plane wave
   is scattered using a plainly graded mesh. */
rd_status rd_flux(const rd_profile *profile, double omega, double angle,
                  rd_grading grading, int *unknowns, double *flux, rd_error *error);
/* The propagating orders for a plane wave travelling at `angle`, in (-pi, 0).
   `orders` needs room for RD_MAX_ORDERS. */
rd_status rd_grating(const rd_profile *profile, double omega, double angle, double tol,
                     int *count, rd_diffraction *orders, rd_error *error);
/* Every trapped mode at each wavenumber, branch 1 lowest, in a new array. */
rd_status rd_dispersion(const rd_profile *profile, int count, const double *kappa,
                        double tol, int *found, rd_mode **modes, rd_error *error);
void rd_free(void *array);
/* The field of one mode, scaled to be 1 at the corner where it is largest. */
rd_status rd_mode_shape(const rd_profile *profile, double kappa, int branch, int targets,
                        const rd_point *target, double tol, double *omega,
                        rd_complex *u, rd_error *error);
/* The ray model's frequency, and its signal in arbitrary units, at `distance` along
   the surface. Both are 0 before the sound arrives. */
rd_status rd_chirp(const rd_profile *profile, double distance, int count,
                   const double *time, double tol, double *omega, double *signal,
                   rd_error *error);
/* The field of a row of sources with Bloch wavenumber kappa[k], at target[t], in
   u[k * targets + t]. With `free_air` the profile gives only the period. */
rd_status rd_row_field(const rd_profile *profile, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, double tol, rd_complex *u, rd_error *error);
/* The error in the free field at `gap` from its source, when it is recovered from
   rows of sources with `nodes` nodes on a sine contour of this amplitude. */
rd_status rd_scan_error(const rd_profile *profile, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error);
/* The total field of the sources at each target: NaN in the solid, infinite on a
   source. With `each`, source s alone gives u[s * targets + t]. */
rd_status rd_field(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, int targets, const rd_point *target,
                   double tol, rd_complex *u, rd_error *error);
/* Where the sources' power goes. With `each`, there is one budget for each source. */
rd_status rd_power(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, double tol, rd_budget *budget,
                   rd_error *error);
/* The pressure at target t, in pressure[t * samples + i], when the sources emit a
   pulse of unit area. Their strengths must be real. `tol` is relative to the peak. */
rd_status rd_impulse(const rd_profile *profile, int sources, const rd_source *source,
                     int targets, const rd_point *target, rd_pulse pulse, double tol,
                     double *pressure, rd_error *error);
/* Removes from a signal what is below `corner`, in cycles for each sample (< 0.5). */
void rd_high_pass(int count, double *signal, double corner);
/* The amplitude of one pitch, in cycles for each sample, in a Gaussian window whose
   centre and width are in samples. */
double rd_spectrum(int count, const double *signal, double centre, double width,
                   double pitch);
double rd_profile_period(const rd_profile *profile);
/* Corner k of the endless surface, for any integer k. There are `count` a period. */
rd_point rd_profile_corner(const rd_profile *profile, int k, int *count);
int rd_profile_is_solid(const rd_profile *profile, rd_point x);
/* From (distance, height) to (x1, x2) if `way` is 1, and back if it is -1. */
rd_point rd_profile_turn(const rd_profile *profile, rd_point x, int way);
/* The point `height` above the middle of the tread that is `steps` further up. */
rd_point rd_profile_tread(const rd_profile *profile, int steps, double height);
/* Two numbers a line, as people save them. Release the points with rd_free. */
rd_status rd_points_read(const char *path, int *count, rd_point **points, rd_error *error);
rd_status rd_profile_read(const char *path, rd_profile **profile, rd_error *error);
#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
