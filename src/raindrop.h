/* Tangled from Raindrop's book: edit noweb/engine/api/header.nw and the chapters that add to it. */
/* Raindrop: sound near a staircase, or any surface that repeats along one direction.
   Lengths are in the profile's unit, omega and kappa in radians for
   each such unit, and times are distances (seconds times the speed of sound).
   Results meet the problem's tolerance, from 1e-12 to 1e-3, or the call fails. */
#ifndef RAINDROP_H
#define RAINDROP_H
#define RD_VERSION "1.1.0"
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
  RD_FAILED,       /* no memory, or a failure in LAPACK or the system */
  RD_CANCELLED     /* the caller's progress function asked it to stop */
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

/* Hears how much of a call is done, from 0 to 1. It returns 0 to go on, or 1 to cancel. */
typedef int rd_progress(void *context, double done);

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
/* A surface, its sources, and how they are to be solved for. Its fields are private. Any
   number of threads may ask questions of it at once, while none changes it. */
typedef struct rd_problem rd_problem;
/* Where power goes; a unit source in free air gives 1/4. If the walls absorb at all, no
   mode gets to infinity: `trapped` is then 0, and `kappa` NaN. */
typedef struct {
  double kappa;         /* of the lowest branch at this frequency, or NaN with none */
  double total;         /* what the sources give out */
  double trapped;       /* left plus right */
  double left, right;   /* what the trapped modes carry each way */
  double radiated;      /* what goes to the sky */
  double absorbed;      /* what goes into the walls */
} rd_powers;
/* One diffraction order of a scattered plane wave. */
typedef struct {
  int wave;               /* the incident wave that it comes from, counted from 0 */
  int order;              /* 0 is the mirror reflection */
  rd_complex amplitude;   /* for an incident wave of amplitude 1 */
  double efficiency;      /* its share of the incident power */
  double direction;       /* in which it travels, from 0 to pi */
} rd_scattered;
/* One trapped mode. */
typedef struct {
  int branch;            /* 1 is the lowest at this wavenumber */
  double kappa, omega;   /* kappa is folded into the Brillouin zone */
  double velocity;       /* the group velocity, over the speed of sound */
  double decay;          /* the rate at which it fades with height */
} rd_mode;
/* One node of a mesh, with its quadrature weight and its panel, counted from 1. */
typedef struct { rd_point at; double weight; int panel; } rd_node;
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
/* How many of those are true corners, and not just marks on a smooth or endless edge. */
int rd_profile_corners(const rd_profile *profile);
/* As rd_profile_corner, for a polygon that follows the curves closely enough to draw. */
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
/* A new profile, from the vertices that `profile` was first made from. If the finish has no
   materials, those of rd_profile_line are kept. */
rd_status rd_profile_finish(const rd_profile *profile, rd_finish finish,
                            rd_profile **finished, rd_error *error);
/* A point a line, as people save them. Release the points with rd_free. Lengths are
   converted to `unit`, and a file that names no unit is taken to be in that already. With
   RD_NO_UNIT they stay in the file's unit, which is that of the distance if the columns
   differ. `reading` may be NULL. */
rd_status rd_read_points(const char *path, rd_length_unit unit, int *count,
                         rd_point **points, rd_reading *reading, rd_error *error);
/* The same for a profile, which may also have a row for each step, under the headings rise
   and run. It makes a flight of so many periods, or with 0 an endless surface. */
rd_status rd_read_profile(const char *path, rd_length_unit unit, int flight,
                          rd_profile **profile, rd_reading *reading, rd_error *error);
/* The unit that a symbol or a word stands for, such as "mm" or "inches"; or RD_NO_UNIT. */
rd_length_unit rd_unit_named(const char *name);
/* "m", "cm", "mm", "um", "in" or "ft"; otherwise "". */
const char *rd_unit_symbol(rd_length_unit unit);
/* A length, or a speed, in another unit. It is unchanged if either unit has no symbol. */
double rd_unit_convert(double length, rd_length_unit from, rd_length_unit to);
/* A new profile like this one, with a material for all its edges, or one for each as they
   were listed. Each is one of these, where lengths are in `unit` unless they name theirs:
     hard, absorb=A, admittance=RE,IM or porous=THICKNESS,RESISTIVITY, as in rd_material;
     bands=HZ:A,HZ:A,... for the absorption at random incidence, as tables publish it;
     or a name from rd_named_material.
   `speed` is that of sound. `notes`, which may be NULL, receives any warnings. */
rd_status rd_profile_line(const rd_profile *profile, int count, const char *const *material,
                          rd_length_unit unit, double speed, rd_profile **lined,
                          rd_reading *notes, rd_error *error);
/* Three strings for each built-in material, from 0 on: its name, what that stands for, and
   its source. NULL past the last. */
const char *const *rd_named_material(int index);
/* A problem with no sources yet. It keeps the profile alive, so you may free that. */
rd_status rd_problem_new(const rd_profile *profile, double tol, rd_problem **problem,
                         rd_error *error);
void rd_problem_free(rd_problem *problem);
/* The sources are copied. With `each`, a field or a power is found for each of them alone;
   otherwise they sound together. */
rd_status rd_set_sources(rd_problem *problem, int count, const rd_source *source, int each,
                         rd_error *error);
/* Makes the sources points, whose field in free air is exp(i omega R) / (4 pi R); or with
   NULL, lines again. */
void rd_set_space(rd_problem *problem, const rd_space *space);
/* Has the air absorb, by ISO 9613-1, at this temperature and relative humidity. Lengths are
   in `unit`, or metres if there is none, and `speed` is that of sound in that unit. A speed
   of 0 makes the air ideal again. Only fields and pulses can be found in such air. */
rd_status rd_set_air(rd_problem *problem, double celsius, double percent,
                     rd_length_unit unit, double speed, rd_error *error);
/* In metres a second; or NaN outside the range from -50 to 60 degrees. */
double rd_speed_in_air(double celsius);

/* The default, 0, is as many threads as an OpenMP region would have. */
void rd_set_threads(rd_problem *problem, int threads);
/* During each call, `report` is called on the thread that made it, about twenty times a
   second or more. The share done is an estimate that never falls, and need not reach 1. */
void rd_set_progress(rd_problem *problem, rd_progress *report, void *context);
/* Releases an array that the library made. */
void rd_free(void *array);
/* The total field of the sources at each frequency and target: NaN in the solid, infinite
   on a source. It goes to u[(f * results + r) * targets + t], where there is one result,
   or one for each source. */
rd_status rd_solve_field(const rd_problem *problem, int frequencies, const double *omega,
                         int targets, const rd_point *target, rd_complex *u,
                         rd_error *error);
/* Where the power of line sources goes, in powers[f * results + r]. */
rd_status rd_solve_power(const rd_problem *problem, int frequencies, const double *omega,
                         rd_powers *powers, rd_error *error);
/* The propagating orders of each wave, in a new array. Wave i has the frequency omega[i],
   and travels at angle[i], between -pi and 0. */
rd_status rd_solve_grating(const rd_problem *problem, int waves, const double *omega,
                           const double *angle, int *found, rd_scattered **orders,
                           rd_error *error);
/* The coefficients in bands that are centred on each omega, and whose upper edge is `ratio`
   times the lower; 1 means a single frequency. Sound arrives from all directions in space,
   or if `angle` is given, only at that one in the plane. The tolerance may reach 1e-2. */
rd_status rd_solve_scatter(const rd_problem *problem, int count, const double *omega,
                           double ratio, const double *angle, rd_coefficients *result,
                           rd_error *error);
/* Every trapped mode at each wavenumber, branch 1 lowest, in a new array. Unless `damping`
   is NULL, a second new array has the rate at which each dies away with time: its complex
   frequency is omega - i damping. */
rd_status rd_solve_dispersion(const rd_problem *problem, int count, const double *kappa,
                              int *found, rd_mode **modes, double **damping,
                              rd_error *error);
/* The field of one mode, scaled to be 1 at the corner where it is largest. */
rd_status rd_solve_mode(const rd_problem *problem, double kappa, int branch, int targets,
                        const rd_point *target, double *omega, rd_complex *u,
                        rd_error *error);
/* The field of a row of unit sources with Bloch wavenumber kappa[k], at target[t], in
   u[k * targets + t]. With `free_air` the profile gives only the period. */
rd_status rd_study_row(const rd_problem *problem, int free_air, double omega,
                       rd_point source, int count, const rd_complex *kappa, int targets,
                       const rd_point *target, rd_complex *u, rd_error *error);
/* The error in the free field at `gap` from its source, when it is recovered from
   rows of sources with `nodes` nodes on a sine contour of this amplitude. */
rd_status rd_study_scan(const rd_problem *problem, double omega, rd_point gap,
                        double amplitude, int nodes, double *miss, rd_error *error);
/* For each of `count` plainly graded meshes, its unknowns, and the size of the net flux out
   of one cell, which should be 0, when a plane wave is scattered. */
rd_status rd_study_flux(const rd_problem *problem, double omega, double angle, int count,
                        const rd_grading *grading, int *unknowns, double *flux,
                        rd_error *error);
/* The nodes of a graded mesh, or with no grading of the solver's, in a new array. */
rd_status rd_study_mesh(const rd_problem *problem, const rd_grading *grading, double omega,
                        int *count, rd_node **nodes, rd_error *error);
/* Has the sources emit a Gaussian pulse of unit area, with this standard deviation. */
void rd_set_pulse(rd_problem *problem, double width);
/* Or one whose spectrum is flat up to this omega, and gone at 1.25 times it. The result is
   then an impulse response. */
void rd_set_band(rd_problem *problem, double omega);
/* How long before its peak the pulse begins; NaN if there is none. */
double rd_pulse_lead(const rd_problem *problem);
/* The pressure at the times (first + i) interval from the pulse's peak, in
   pressure[t * samples + i]. `first` is usually 0, but may reach back by the lead. The
   sources sound together, and their strengths must be real. The tolerance is relative to
   each target's peak. */
rd_status rd_solve_impulse(const rd_problem *problem, int targets, const rd_point *target,
                           double interval, int first, int samples, double *pressure,
                           rd_error *error);
/* The same at any times, in pressure[i * targets + t]: NaN in the solid, and infinite on a
   source. The times must not decrease or be negative. */
rd_status rd_solve_snapshots(const rd_problem *problem, int targets, const rd_point *target,
                             int times, const double *time, double *pressure,
                             rd_error *error);
/* What one ear hears of the sources in turn, `pace` samples apart. Each sounds for `each`
   samples, as in rd_solve_impulse, and fades over their second half. `mix` has `samples`
   values, and what would come later is left out. */
rd_status rd_solve_climb(const rd_problem *problem, rd_point ear, double pace,
                         double interval, int first, int each, int samples, double *mix,
                         rd_error *error);
/* Removes from a signal what is below `corner`, in cycles for each sample (< 0.5).
   Here and in the next two, a NULL signal or a negative count is an empty signal. */
void rd_high_pass(int count, double *signal, double corner);
/* About what fraction of a signal's energy is above `pitch`, in cycles for each sample. */
double rd_energy_above(int count, const double *signal, double pitch);
/* The amplitude of one pitch, in cycles for each sample, in a Gaussian window whose
   centre and width are in samples. */
double rd_spectrum(int count, const double *signal, double centre, double width,
                   double pitch);
/* Adds a sound to `mix`, fading it to nothing over its second half. Either may be NULL. */
void rd_add_faded(int count, const double *sound, double *mix);
/* Sets out[n], for n below length + taps - 1, to the sum over k of recording[k] times
   response[n - k]. `out` may be `recording` itself, if that has room. */
rd_status rd_convolve(long length, const double *recording, int taps,
                      const double *response, double *out, rd_error *error);
/* The ray model's frequency, and its signal in arbitrary units, at `distance` along
   the surface. Both are 0 before the sound arrives. */
rd_status rd_solve_chirp(const rd_problem *problem, double distance, int count,
                         const double *time, double *omega, double *signal,
                         rd_error *error);
/* Steps whose treads overhang their risers. For rd_profile_line they have four edges, or
   else two: the riser, and the tread with its overhang. */
rd_status rd_profile_nosing(double rise, double run, double depth, double thickness,
                            rd_profile **profile, rd_error *error);
/* As rd_profile_tread, but a flight's negative steps go on along its floor. */
rd_point rd_profile_stand(const rd_profile *profile, int step, double height);
/* A length such as "185mm" or "0.185", in `unit`, or in metres if there is none; or NaN.
   If the text names a unit, that goes to `named`, which may be NULL. */
double rd_read_length(const char *text, rd_length_unit unit, rd_length_unit *named);
/* The width of a footstep's pulse, and how long to listen for it at these targets. */
double rd_usual_width(const rd_profile *profile);
rd_status rd_usual_duration(const rd_problem *problem, int targets, const rd_point *target,
                            double *duration, rd_error *error);
/* These are in hertz. The sample rate for a band, or with 0 for a Gaussian pulse; the
   highest band that a rate can hold; and the band for a recording at that rate. */
double rd_usual_rate(double band);
double rd_highest_band(double rate);
double rd_usual_band(double rate);
/* The names of the standard bands from 100 Hz to 5 kHz, and then 0. A band is 1 or 3
   thirds of an octave wide. The centre of a band with no standard name is `hz` itself. */
double rd_band_name(int index, int thirds);
double rd_band_centre(double hz, int thirds);
#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#ifndef RD_NO_LEGACY
#include "raindrop-legacy.h"
#endif
#endif
