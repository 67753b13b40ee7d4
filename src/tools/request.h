/* Tangled from noweb/tools/request.nw, noweb/tools/quote.nw: edit there. */
/* The frequencies, directions and points that a command asks for. */
#pragma once
#include "options.h"

/* A set of sources or targets. */
typedef struct {
  int count;        /* in all */
  int typed;        /* how many were on the command line; they come first */
  rd_point *shown;  /* as the user gave them, for printing */
  rd_point *at;     /* along and normal to the slope, for the library */
  cplx *strength;   /* of those that were typed */
  phrase *said;     /* the words that placed those */
  const char *file; /* which holds the rest, if any */
  list x1, x2;      /* the axes if it is a grid, and otherwise empty */
} points;

/* Point sources. */
typedef struct {
  points where;        /* their positions */
  rd_source *source;   /* the same with their strengths, for the library */
} sources;

/* The one of --omega and --hz that is in use. */
const char *frequency_option(const command *c);
/* The values of omega, from --omega or --hz. */
list frequencies(const command *c);
/* The same, for a tool that takes only one. */
double frequency(const command *c);
/* The directions of --angle, in radians. */
list angles(const command *c);
/* The Bloch wavenumbers of this option: a list, or "edge", or "zone". */
list wavenumbers(const command *c, const char *name);
enum { MOST_LEVELS = 200 };   /* of grading; far more than any accuracy calls for */
/* The graded mesh of --panels, --order and --ratio, with so many levels. */
rd_grading grading(const command *c, double levels);
/* The points of --grid, or of --target and --targets. */
points read_targets(const command *c);
/* Those of --source and --sources; or of --grid, if it is given and `grid` is true. */
sources read_sources(const command *c, bool grid);
/* The source of --source, which must have unit strength. */
rd_source one_source(const command *c);
/* What --3d, --across and --stairwell say; or NULL if the sources are lines. */
const rd_space *read_space(const command *c);

/* Calls a public function, and fails if it does. CALL_AT is for one frequency of a list. */
#define CALL(w, function, ...) CALL_AT(w, 0, function, __VA_ARGS__)
#define CALL_AT(w, omega, function, ...) \
  do { rd_error why; pass_on(w, function(__VA_ARGS__, &why), &why, omega); } while (0)
void pass_on(rd_work *w, rd_status status, rd_error *error, double omega);

/* Tell pass_on what the user gave. The command and the points' arrays must last. */
typedef enum { AS_SOURCES, AS_TARGETS, POINT_ROLES } point_role;
void remember_command(const command *c);
void remember_points(const points *p, point_role role);

/* Point i, in the coordinates and the unit in which it was given. */
phrase point_as_given(const command *c, const points *p, int i);
/* Rewrites in this unit the length that follows these words, if the message has them. */
void restate_length(const command *c, rd_error *error, const char *words,
                    rd_length_unit unit);
