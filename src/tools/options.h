/* Tangled from noweb/tools/options.nw: edit there. */
/* Describes a tool, and reads its command line. */
#pragma once
#include "base/workspace.h"

/* One option of a tool. */
typedef struct {
  const char *name;       /* as typed, such as "--omega"; NULL ends a list of options */
  const char *value;      /* its form; NULL for a flag; ends in "..." if it may repeat */
  const char *fallback;   /* the value when it is not given, or NULL */
  const char *help;       /* one line for --help */
} option;

typedef struct command command;

/* One tool. */
typedef struct {
  const char *name;          /* of the program */
  const char *summary;       /* one sentence for --help */
  const char *example;       /* options that show a typical use */
  const option *options;     /* all that it accepts, ending with COMMON or HELP */
  void (*run)(command *c);   /* does its own work */
  const char *arrays;        /* the NumPy endings that it can write, or "" */
  double loosest;            /* tolerance, if it is more than 1e-3 */
  const char *operand;       /* the option that a word with no dash is the value of */
} tool;

/* The points of a file, in the command's unit. */
typedef struct { int count; rd_point *point; } saved_points;

/* One run of a tool. */
struct command {
  rd_work *w;                  /* owns the run's memory, and catches its failures */
  const tool *tool;            /* the one that is running */
  int argc;                    /* how many words the command line has */
  char *const *argv;           /* those words */
  const char **text;           /* text[i] is the value of the option that argv[i] names */
  const rd_profile *profile;   /* a tool that has no use for one sets it to NULL */
  rd_problem *problem;         /* that profile, with the tolerance and the threads */
  double tol;                  /* the tolerance */
  int threads;                 /* or 0 for one on each processor */
  double speed;                /* of sound, in units of length a second */
  rd_length_unit unit;         /* of every length; RD_NO_UNIT if nothing names one */
  saved_points saved_sources;  /* from the file of --sources */
  saved_points saved_targets;  /* from the file of --targets */
};

/* Ends the run for bad input, with a message formatted as by printf. */
#define REFUSE(c, ...) rd_fail((c)->w, RD_BAD_INPUT, __VA_ARGS__)
/* One line on standard error, "TOOL: warning: ...". The run goes on. */
void warn(const command *c, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Checks the words against the tool's options, and fills in c->text. Call it first. */
void parse_options(command *c);
/* The option's next value, or NULL. Start with *from = 0; it keeps the place. */
const char *next_value(const command *c, const char *name, int *from);
/* Is the option on the command line? */
bool given(const command *c, const char *name);
/* Its first value, or else its fallback. Refuses if it has neither. */
const char *text_of(const command *c, const char *name);
/* Refuses if both options are given. */
void exclusive(const command *c, const char *one, const char *other);

enum { MAX_LIST = 20000, MAX_POINTS = 20000000 };   /* values of an option; targets */
#define VERY_LARGE 1e90   /* a bound for any quantity, whose cube is still finite */
#define SPEED_IN_AIR 343.0   /* metres a second, at 20 degrees Celsius */
/* The numbers at[0] to at[count - 1], which belong to the workspace. */
typedef struct {
  int count;
  double *at;
  const char **typed;    /* where each stands in the command; NULL if it was computed */
  rd_length_unit unit;   /* the last that an entry named, if any */
} list;
/* Reads `length` characters as a,b,c or first:last:count, of at most `most` values. `kinds`
   has a letter for each entry, and the last serves for the rest: n for a plain number,
   l for a length as in 185mm, and a for an angle as in -45deg. */
list parse_list(const command *c, const char *name, const char *text, size_t length,
                int most, const char *kinds);
/* The option's list, each entry from low to high. A low of DBL_MIN means positive. */
list numbers(const command *c, const char *name, double low, double high);
list lengths(const command *c, const char *name, double low, double high);
/* The same, for an option that takes one number. */
double number(const command *c, const char *name, double low, double high);
double length_of(const command *c, const char *name, double low, double high);
/* The value as an integer. Refuses if it is not one. */
int whole(const command *c, const char *name, double value);
/* Does any number in the values of this option carry a unit of length? */
bool names_a_unit(const command *c, const char *name);

typedef struct { char text[160]; } phrase;
/* Formats as printf does. */
phrase phrase_of(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* A length in the command's unit, written in another; or bare, for RD_NO_UNIT. */
phrase length_in(const command *c, double length, rd_length_unit unit);
/* Entry i of a list, as it was typed. */
phrase as_typed(const command *c, list l, int i);

/* Rows for a list of options. An argument is the default value, or NULL. */
#define FREQUENCY(fallback) \
  {"--omega", "LIST", fallback, "frequency, in radians for each unit of length"}, \
  {"--hz", "LIST", NULL, "frequency in hertz, in place of --omega"}
#define SOURCES \
  {"--source", "X1,X2[,A[,PHASE]]...", NULL, \
   "a source of strength A exp(i PHASE); PHASE is in radians, or as in 90deg"}, \
  {"--sources", "FILE", NULL, "unit sources, two numbers a line"}
#define TARGETS(fallback) \
  {"--target", "X1,X2...", fallback, "a point at which to compute"}, \
  {"--targets", "FILE", NULL, "such points, two numbers a line"}, \
  {"--grid", "A:B:N,C:D:M", NULL, "a grid of such points; x1 varies fastest"}
#define COMMON(tol) COMMON_WITH(tol, "tolerance, from 1e-12 to 1e-3")
#define COMMON_WITH(tol, range) \
  {"--rise", "R", NULL, "height of a step; the default steps have period 1 and slope 1"}, \
  {"--run", "T", NULL, "depth of a step"}, \
  {"--nosing", "DEPTH,THICKNESS", NULL, "each tread overhangs its riser by DEPTH"}, \
  {"--profile", "FILE", NULL, "one period's vertices, in place of --rise and --run"}, \
  FINISH, \
  {"--upright", NULL, NULL, "points are horizontal distance and height"}, \
  {"--unit", "U", NULL, "of bare lengths: m, cm, mm, um, in or ft; a header can say it"}, \
  {"--speed", "C", NULL, "of sound, in units of length a second; the default is 343 m/s"}, \
  {"--tol", "TOL", tol, range}, \
  {"--threads", "N", NULL, "how many threads; the default is one for each processor"}, \
  {"--csv", NULL, NULL, "write the table with commas, under one row of names"}, \
  {"-o", "FILE", NULL, "write to a file, and not to standard output"}, \
  HELP
#define HELP \
  {"--help", NULL, NULL, "show this text"}, \
  {"--version", NULL, NULL, "show the version"}, {NULL, NULL, NULL, NULL}
#define FINISH \
  {"--material", "SPEC...", NULL, \
   "once, or for each edge: a name; a published table, bands=HZ:A,HZ:A,...; hard; " \
   "admittance=RE,IM; porous=THICKNESS,RESISTIVITY; or absorb=A, which is at normal " \
   "incidence, so that absorb=0.2 is what a table calls 0.32"}, \
  {"--list-materials", NULL, NULL, "show the names, with their tables and sources"}, \
  {"--round", "R", NULL, "each convex corner becomes an arc of radius R"}, \
  {"--smooth", NULL, NULL, "the vertices sample a curve; turns over 30deg stay corners"}, \
  {"--simplify", "D", NULL, "drop vertices while the surface moves by less than D"}
#define FLIGHT \
  {"--flight", "N", NULL, "only N periods, between a hard level floor and a landing"}
#define AIR \
  {"--air", "CELSIUS,PERCENT", NULL, \
   "air of this temperature and humidity absorbs, by ISO 9613-1, and sets --speed"}
#define BAND \
  {"--band", "HZ", NULL, \
   "in place of --width, a pulse that is flat up to HZ, for an impulse response"}, \
  {"--signal", "FILE", NULL, \
   "the sources play this recording; --band is then 8000, or what its rate allows"}
#define SPACE \
  {"--3d", NULL, NULL, "the sources are points, and not lines along the noses"}, \
  {"--across", "Z", NULL, "the targets are Z to the right of the sources; implies --3d"}, \
  {"--stairwell", "LEFT,RIGHT", NULL, \
   "hard side walls, at these distances from the sources; implies --3d"}
