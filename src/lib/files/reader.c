/* Tangled from noweb/engine/files/files.nw: edit there. */
/* Refuses a file, or collects the warnings about it. */
#include "files/reader.h"
#include <stdarg.h>
#include <stdio.h>

void rd_refuse(const rd_reader *reader, const char *format, ...) {
  rd_error cause;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause.message, sizeof cause.message, format, arguments);
  va_end(arguments);
  if (!reader->name) rd_fail(reader->w, RD_BAD_INPUT, "%s", cause.message);
  rd_fail(reader->w, RD_BAD_INPUT, "%.250s: %s", reader->name, cause.message);
}

void rd_warn(const rd_reader *reader, const char *format, ...) {
  rd_reading *const reading = reader->reading;
  if (reading->warnings == RD_MAX_WARNINGS) return;
  rd_error *const warning = &reading->warning[reading->warnings++];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(warning->message, sizeof warning->message, format, arguments);
  va_end(arguments);
}
