/* Tangled from noweb/engine/files/headers.nw: edit there. */
/* Reads a line as the names of columns. */
#pragma once
#include "files/rows.h"

/* The coordinate that a name stands for. AXES is the size of an array of them. */
typedef enum { NO_AXIS, X_AXIS, Y_AXIS, Z_AXIS, AXES } rd_axis;
/* How surely a name means its axis: "offset", "distance", "x". */
typedef enum { NO_CLAIM, WEAK_CLAIM, FAIR_CLAIM, SURE_CLAIM } rd_claim;
/* What was measured on a step. A tread may be longer than the run, by its nosing. */
typedef enum { NO_PART, RISE_PART, RUN_PART, TREAD_PART } rd_part;
/* The name of one column. */
typedef struct {
  rd_slice text;         /* as it stands in the line */
  rd_part part;         /* that it names */
  double per_second;    /* of the unit of time that it gives, or 0 */
  rd_axis axis;         /* that it seems to mean */
  rd_claim claim;       /* and how surely */
  rd_length_unit unit;  /* that it gives, or RD_NO_UNIT */
  int words;            /* how many, apart from the unit */
  bool is_index;        /* "id", "point" and the like */
  bool has_number;      /* as a title may: "rise 17 cm" */
} rd_name;
typedef struct {
  int count;                  /* of names; 0 if the line is no header */
  int line;                   /* its number in the file; the caller fills this in */
  bool in_comment;            /* it stood in a comment; the caller fills this in too */
  char separator;             /* between the names */
  rd_name name[MAX_ENTRIES];  /* from left to right */
} rd_header;
/* What one name says. */
rd_name rd_name_of(rd_slice text);
/* Between blanks, each word is a name; or with `phrases`, several may make one. */
rd_header rd_header_of(const char *line, bool phrases);
/* How many different axes it names. */
int rd_count_axes(const rd_header *header);
/* The column with the shortest name for this part of a step, or -1. */
int rd_column_of_part(const rd_header *header, rd_part part);
/* Does it name a rise, and a run or a tread? */
bool rd_names_steps(const rd_header *header);
/* Is the line a header that names two axes, or steps? */
bool rd_names_coordinates(const char *line);
