/* Tangled from noweb/tools/options.nw: edit there. */
/* Prints a warning. */
#include "options.h"
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

void warn(const command *c, const char *format, ...) {
  rd_error warning;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(warning.message, sizeof warning.message, format, arguments);
  va_end(arguments);
  for (char *s = warning.message; *s; s++)
    if ((unsigned char)*s < ' ') *s = '?';
  const char *const wipe_line = isatty(STDERR_FILENO) ? "\r\033[K" : "";
  (void)fprintf(stderr, "%s%s: warning: %s\n", wipe_line, c->tool->name, warning.message);
}
