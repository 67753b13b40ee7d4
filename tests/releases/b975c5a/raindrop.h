/* Tangled from Raindrop's book: edit noweb/3-engine/1-base/1-calls-1-public.nw and the chapters that add to it. */
/* Raindrop: sound near a staircase, or any surface that repeats along one direction.
   Lengths are in the profile's unit, omega and kappa in radians for
   each such unit, and times are distances (seconds times the speed of sound).
   Results meet the tolerance `tol`, from 1e-12 to 1e-3, or the call fails. */
#ifndef RAINDROP_H
#define RAINDROP_H
#define RD_VERSION "1.0.0"
#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* How a call ended. */
typedef enum {
  RD_OK,           /* it succeeded */
  RD_BAD_INPUT,    /* an argument is nonsense, or past a stated limit */
  RD_INACCURATE,   /* the tolerance was not met */
  RD_UNBOUNDED,    /* the result is infinite, because the frequency is a cutoff */
  RD_FAILED        /* no memory, or a failure in LAPACK or the system */
} rd_status;

/* Why a call failed. A caller who does not want to know may pass NULL. */
typedef struct {
  char message[512];   /* the cause in words, ended by a zero byte; empty after RD_OK */
} rd_error;

/* A point of the plane that cuts across the steps. */
typedef struct {
  double x1;   /* along the surface, in the direction in which it repeats */
  double x2;   /* at right angles to that, away from the surface and into the air */
} rd_point;

/* A complex number. As an amplitude it multiplies exp(-i omega t). */
typedef struct {
  double re, im;   /* the real and imaginary parts */
} rd_complex;

/* A source: a point of the plane, which in space is a line parallel to the noses. */
typedef struct {
  rd_point at;           /* where it is */
  rd_complex strength;   /* in free air it makes this times (i/4) H0(omega r) */
} rd_source;

/* One period of a surface. Its fields are private. */
typedef struct rd_profile rd_profile;

/* What an edge is made of. Only the fields of its own kind are read. */
typedef enum { RD_HARD, RD_ABSORB, RD_ADMITTANCE, RD_POROUS } rd_material_kind;
typedef struct {
  rd_material_kind kind;
  double absorption;      /* RD_ABSORB: the share taken from a wave that strikes squarely */
  rd_complex admittance;   /* RD_ADMITTANCE: relative to that of air; re > 0 absorbs */
  double thickness;        /* RD_POROUS: of a layer on a hard backing */
  double resistivity;      /* RD_POROUS: its flow resistivity, in Pa s/m^2 */
} rd_material;

/* What to do to a list of vertices, in this order. Zeros leave it as it is. */
typedef struct {
  int materials;                 /* 0; 1 for every edge; or one for each, as listed */
  const rd_material *material;
  double speed;      /* of sound, in units of length a second; a porous layer needs it */
  double simplify;   /* drop vertices while the surface moves by less than this */
  int smooth;       /* are they samples of a curve? Turns of over 30 degrees stay corners */
  double round;      /* the radius of an arc that replaces each convex corner */
  int flight;        /* so many periods, between a hard level floor and a landing */
} rd_finish;
/* RD_OTHER_UNIT is a length that Raindrop does not convert, such as km. */
typedef enum {
  RD_NO_UNIT, RD_METRE, RD_CENTIMETRE, RD_MILLIMETRE, RD_MICROMETRE, RD_INCH, RD_FOOT,
  RD_OTHER_UNIT
} rd_length_unit;
enum { RD_MAX_WARNINGS = 8 };
/* What the reader made of a file. */
typedef struct {
  rd_length_unit unit;                /* of the result; RD_NO_UNIT if none was named */
  int warnings;                       /* how many there are */
  rd_error warning[RD_MAX_WARNINGS];  /* each names the file and a doubt about it */
} rd_reading;
/* A plainly graded mesh: `panels` equal panels on each edge, with `order` nodes
   each; those at corners are shortened by `ratio`, `levels` times. */
typedef struct { int panels, order, levels; double ratio; } rd_grading;
/* Where power goes; a unit source in free air gives 1/4. */
typedef struct {
  double kappa;         /* of the lowest branch at this frequency, or NaN with none */
  double total;         /* what the sources give out */
  double trapped;       /* left plus right */
  double left, right;   /* what the trapped modes carry each way */
  double radiated;      /* what goes to the sky */
} rd_budget;
/* One diffraction order of a scattered plane wave. */
typedef struct {
  int order;              /* 0 is the mirror reflection */
  rd_complex amplitude;   /* for an incident wave of amplitude 1 */
  double efficiency;      /* its share of the incident power */
} rd_diffraction;
enum { RD_MAX_ORDERS = 162 };   /* enough up to omega d = 500 */
enum { RD_ALL_ORDERS = 322 };   /* enough at any frequency that is allowed */
/* One trapped mode. */
typedef struct {
  int branch;            /* 1 is the lowest at this wavenumber */
  double kappa, omega;   /* kappa is folded into the Brillouin zone */
  double velocity;       /* the group velocity, over the speed of sound */
  double decay;          /* the rate at which it fades with height */
} rd_mode;
/* One node of a mesh, with its quadrature weight and its panel, counted from 1. */
typedef struct { rd_point at; double weight; int panel; } rd_node;
/* A Gaussian pulse, and the times at which it is heard. Times are distances. */
typedef struct {
  double width;      /* the standard deviation of the pulse */
  double interval;   /* the samples are at 0, interval, 2 interval, ... */
  int samples;
  void (*progress)(double done);   /* if given, called from any thread, with 0 to 1 */
} rd_pulse;
/* The direction along the noses, in which all the sources are at 0. */
typedef struct {
  double across;        /* the targets are this far to the right */
  int walls;            /* are there hard side walls? */
  double left, right;   /* if so, their distances from the sources */
} rd_space;
/* What a surface does to plane waves, on average. */
typedef struct {
  double scattering;   /* 1 less the specular power over all that is reflected */
  double absorption;   /* 1 less the reflected power over the incident */
} rd_coefficients;
/* After this, rd_field, rd_field_3d and rd_power report to `progress` when this thread
   calls them, and on this thread. The share is an estimate that only rises within a call,
   and need not reach 1. NULL stops it. */
void rd_report_to(void (*progress)(double done));
/* One period of any polygon, in either direction, with the air above. If its
   ends differ in height it is turned about the origin to lie along x1. */
rd_status rd_profile_new(int count, const rd_point *vertices, rd_profile **profile,
                         rd_error *error);
/* Right-angle steps with a nose at the origin and its tread to the right. */
rd_status rd_profile_staircase(double rise, double run, rd_profile **profile,
                               rd_error *error);
/* Releases a profile, however it was made. NULL is allowed. */
void rd_profile_free(rd_profile *profile);
/* These have no status. Given a NULL profile they return NaN, or 0 for an integer. */
double rd_profile_period(const rd_profile *profile);
/* The angle in radians at which the profile, as it was listed, climbs to the right. */
double rd_profile_slope(const rd_profile *profile);
/* Corner k of the endless surface, for any integer k. There are `count` a period. */
rd_point rd_profile_corner(const rd_profile *profile, int k, int *count);
/* The same for a polygon that follows the surface closely enough to draw its curves. */
rd_point rd_profile_trace(const rd_profile *profile, int k, int *count);
/* 1 if x is inside the solid; 0 if it is in the air or on the surface. */
int rd_profile_is_solid(const rd_profile *profile, rd_point x);
/* From (distance, height) to (x1, x2) if `way` is 1, and back if it is -1. */
rd_point rd_profile_turn(const rd_profile *profile, rd_point x, int way);
/* The point `height` above the middle of the tread that is `steps` further up. */
rd_point rd_profile_tread(const rd_profile *profile, int steps, double height);
/* How many treads a flight has, or 0 for an endless surface. A flight's are counted from 0
   at the bottom; its first corner and its last are far out on the floor and the landing. */
int rd_profile_treads(const rd_profile *profile);
/* The mean distance from one step to the next. It is the period, except on a flight whose
   period has several treads. */
double rd_profile_step(const rd_profile *profile);
/* Into how many nearly equal parts the period falls; 1 if it does not. `mismatch`, which
   may be NULL, receives the distance by which they differ, or 0 if only by rounding. */
int rd_profile_repeats(const rd_profile *profile, double *mismatch);
/* The length of the shortest path from one point to another that stays in the air.
   Where it goes round a curve, it is good to about three digits. */
rd_status rd_path_length(const rd_profile *profile, rd_point from, rd_point to,
                         double *length, rd_error *error);
/* A new profile, from the vertices that `profile` was first made from. */
rd_status rd_profile_finish(const rd_profile *profile, rd_finish finish,
                            rd_profile **finished, rd_error *error);
/* A point a line, as people save them. Release the points with rd_free. Lengths stay
   in the file's unit, which is that of the distance if the columns differ. */
rd_status rd_points_read(const char *path, int *count, rd_point **points, rd_error *error);
rd_status rd_profile_read(const char *path, rd_profile **profile, rd_error *error);
/* The same, converted to `unit` unless that is RD_NO_UNIT. A file that names no unit is
   taken to be in `unit` already. `reading` may be NULL. */
rd_status rd_points_read_in(const char *path, rd_length_unit unit, int *count,
                            rd_point **points, rd_reading *reading, rd_error *error);
rd_status rd_profile_read_in(const char *path, rd_length_unit unit, rd_profile **profile,
                             rd_reading *reading, rd_error *error);
/* The unit that a symbol or a word stands for, such as "mm" or "inches"; or RD_NO_UNIT. */
rd_length_unit rd_unit_named(const char *name);
/* "m", "cm", "mm", "um", "in" or "ft"; otherwise "". */
const char *rd_unit_symbol(rd_length_unit unit);
/* A length, or a speed, in another unit. It is unchanged if either unit has no symbol. */
double rd_unit_convert(double length, rd_length_unit from, rd_length_unit to);
/* The total field of the sources at each target: NaN in the solid, infinite on a
   source. With `each`, source s alone gives u[s * targets + t]. */
rd_status rd_field(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, int targets, const rd_point *target,
                   double tol, rd_complex *u, rd_error *error);
/* Where the sources' power goes. With `each`, there is one budget for each source. */
rd_status rd_power(const rd_profile *profile, double omega, int sources,
                   const rd_source *source, int each, double tol, rd_budget *budget,
                   rd_error *error);
/* The same, and for each budget the power that goes into the walls. If they absorb at all,
   no mode gets to infinity: `trapped` is then 0, and `kappa` NaN. */
rd_status rd_power_absorbed(const rd_profile *profile, double omega, int sources,
                            const rd_source *source, int each, double tol,
                            rd_budget *budget, double *absorbed, rd_error *error);
/* The propagating orders for a plane wave travelling at `angle`, in (-pi, 0).
   `orders` needs room for RD_MAX_ORDERS, and a wave with more is refused. */
rd_status rd_grating(const rd_profile *profile, double omega, double angle, double tol,
                     int *count, rd_diffraction *orders, rd_error *error);
/* The same, where `orders` has room for so many. */
rd_status rd_grating_within(const rd_profile *profile, double omega, double angle,
                            double tol, int room, int *count, rd_diffraction *orders,
                            rd_error *error);
/* The direction of travel, in [0, pi], of one of the orders that rd_grating gives. */
rd_status rd_order_direction(const rd_profile *profile, double omega, double angle,
                             int order, double *direction, rd_error *error);
/* The size of the net flux out of one cell, which should be 0, when a plane wave
   is scattered using a plainly graded mesh. */
rd_status rd_flux(const rd_profile *profile, double omega, double angle,
                  rd_grading grading, int *unknowns, double *flux, rd_error *error);
/* Every trapped mode at each wavenumber, branch 1 lowest, in a new array. */
rd_status rd_dispersion(const rd_profile *profile, int count, const double *kappa,
                        double tol, int *found, rd_mode **modes, rd_error *error);
/* The same, and in a second new array the rate at which each mode dies away with time. Its
   complex frequency is omega - i damping. */
rd_status rd_dispersion_damped(const rd_profile *profile, int count, const double *kappa,
                               double tol, int *found, rd_mode **modes, double **damping,
                               rd_error *error);
/* The field of one mode, scaled to be 1 at the corner where it is largest. */
rd_status rd_mode_shape(const rd_profile *profile, double kappa, int branch, int targets,
                        const rd_point *target, double tol, double *omega,
                        rd_complex *u, rd_error *error);
/* Releases an array that the library made. */
void rd_free(void *array);
/* The field of a row of sources with Bloch wavenumber kappa[k], at target[t], in
   u[k * targets + t]. With `free_air` the profile gives only the period. */
rd_status rd_row_field(const rd_profile *profile, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, double tol, rd_complex *u, rd_error *error);
/* The error in the free field at `gap` from its source, when it is recovered from
   rows of sources with `nodes` nodes on a sine contour of this amplitude. */
rd_status rd_scan_error(const rd_profile *profile, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error);
/* The nodes of a graded mesh, or with no grading of the solver's, in a new array. */
rd_status rd_nodes(const rd_profile *profile, const rd_grading *grading, double omega,
                   double tol, int *count, rd_node **nodes, rd_error *error);
/* The pressure at target t, in pressure[t * samples + i], when the sources emit a
   pulse of unit area. Their strengths must be real. `tol` is relative to the peak. */
rd_status rd_impulse(const rd_profile *profile, int sources, const rd_source *source,
                     int targets, const rd_point *target, rd_pulse pulse, double tol,
                     double *pressure, rd_error *error);
/* Removes from a signal what is below `corner`, in cycles for each sample (< 0.5).
   Here and in the next two, a NULL signal or a negative count is an empty signal. */
void rd_high_pass(int count, double *signal, double corner);
/* About what fraction of a signal's energy is above `pitch`, in cycles for each sample. */
double rd_energy_above(int count, const double *signal, double pitch);
/* The amplitude of one pitch, in cycles for each sample, in a Gaussian window whose
   centre and width are in samples. */
double rd_spectrum(int count, const double *signal, double centre, double width,
                   double pitch);
/* The ray model's frequency, and its signal in arbitrary units, at `distance` along
   the surface. Both are 0 before the sound arrives. */
rd_status rd_chirp(const rd_profile *profile, double distance, int count,
                   const double *time, double tol, double *omega, double *signal,
                   rd_error *error);
/* As rd_field, for points that make exp(i omega R) / (4 pi R) in free air. */
rd_status rd_field_3d(const rd_profile *profile, rd_space space, double omega, int sources,
                      const rd_source *source, int each, int targets,
                      const rd_point *target, double tol, rd_complex *u, rd_error *error);
/* As rd_impulse, for points that make f(t - R) / (4 pi R) in free air. */
rd_status rd_impulse_3d(const rd_profile *profile, rd_space space, int sources,
                        const rd_source *source, int targets, const rd_point *target,
                        rd_pulse pulse, double tol, double *pressure, rd_error *error);
/* The pressure at time[i] and target t, in pressure[i * targets + t]: NaN in the solid, and
   infinite on a source. The pulse has pulse.samples times, which must not decrease or be
   negative; its interval is not used. With no space the sources are lines. */
rd_status rd_snapshots(const rd_profile *profile, const rd_space *space, int sources,
                       const rd_source *source, int targets, const rd_point *target,
                       rd_pulse pulse, const double *time, double tol, double *pressure,
                       rd_error *error);
/* Adds a sound to `mix`, fading it to nothing over its second half. Either may be NULL. */
void rd_add_faded(int count, const double *sound, double *mix);
/* The coefficients in bands that are centred on each omega, and whose upper edge is `ratio`
   times the lower; 1 means a single frequency. Sound arrives from all directions in space,
   or if `angle` is given, only at that one in the plane. `tol` may be up to 1e-2. */
rd_status rd_scatter(const rd_profile *profile, int count, const double *omega,
                     double ratio, const double *angle, double tol, rd_coefficients *result,
                     rd_error *error);
#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
