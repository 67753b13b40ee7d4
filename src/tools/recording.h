/* Tangled from noweb/tools/recording.nw: edit there. */
/* A signal at equally spaced times, read from a file. */
#pragma once
#include "files/tabular.h"
#include "options.h"
#include <stdio.h>

enum { MAX_SAMPLES = 50000000 };   /* 400 MB, or 17 minutes at 48 kHz */

/* One channel of sound, or one column of a table. */
typedef struct {
  int count;            /* of samples */
  double start, step;   /* the first time, and the time between samples, in seconds */
  double *signal;       /* the samples */
  char origin[100];     /* which column or channel it is, if there was a choice */
} recording;
/* The option that names the file: --signal if it is given, or else --input. */
static inline const char *recording_option(const command *c) {
  return given(c, "--signal") ? "--signal" : "--input";
}
/* That file, or a copy of it in which we can seek. */
FILE *open_recording(const command *c);
/* Opens that file as a table. Its warnings are kept for report_table. */
rd_tabular *open_table(const command *c, FILE *file);
void report_table(const command *c, const rd_tabular *table);
/* Reads the times, and the column that --column chooses, or the next. */
recording read_columns(const command *c, FILE *file);
/* The value of --column if it is a whole number, and otherwise -1. */
long column_number(const command *c);
/* The size of its Fourier transform at one pitch, in decibels. */
double level_of(const recording *r, double hz);
/* The step by which these times rise, allowing for their rounding; 0 if there is none. */
double step_of(int count, const double *time);
/* Refuses, with a message that starts with the name of the file. */
#define BAD_RECORDING(c, format, ...) \
  REFUSE(c, "%.250s: " format, text_of(c, recording_option(c)), __VA_ARGS__)
