/* Tangled from noweb/engine/files/files.nw: edit there. */
/* What each step in reading a file is given, and how it objects. */
#pragma once
#include "base/workspace.h"

/* What is wanted: targets or sources, vertices, or columns of any meaning. */
typedef enum { FOR_POINTS, FOR_PROFILE, FOR_COLUMNS } rd_purpose;
typedef struct {
  rd_work *w;           /* for memory, and for failing */
  const char *name;     /* of the file, to start each refusal; or NULL */
  rd_purpose purpose;
  rd_length_unit unit;  /* that the caller wants, or RD_NO_UNIT */
  rd_reading *reading;  /* receives the warnings, and the unit of the result */
} rd_reader;
/* Fails with a message in the style of printf. */
_Noreturn void rd_refuse(const rd_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Records a warning, if there is room for another. */
void rd_warn(const rd_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
