/* Tangled from noweb/engine/files/files.nw: edit there. */
/* The public functions that read a file of points or a profile. */
#include "geometry/build.h"
#include "files/text.h"
#include "files/parse.h"
#include <errno.h>
#include <stdio.h>

enum { MAX_BYTES = 64 * 1024 * 1024 };

static char *read_text(const rd_reader *reader, const char *path) {
  rd_work *const w = reader->w;
  unsigned char *const bytes = NEW(w, unsigned char, MAX_BYTES + 1);
  FILE *const file = fopen(path, "rb");
  const size_t size = file ? fread(bytes, 1, MAX_BYTES + 1, file) : 0;
  const int cause = !file || ferror(file) ? errno : 0;
  char reason[100] = "";
  if (file) (void)fclose(file);
  if (cause && strerror_r(cause, reason, sizeof reason) == 0)
    rd_fail(w, RD_BAD_INPUT, "cannot be read: %s", reason);
  if (size > MAX_BYTES) rd_fail(w, RD_BAD_INPUT, "is over the limit of 64 MB: split it");
  const rd_bytes all = rd_bytes_of(bytes, (long)size);
  rd_check_format(reader, path, all);
  return rd_decode(reader, all);
}
/* Where the result goes: to `profile`, or else to `count` and `points`. */
typedef struct {
  rd_profile **profile;
  int flight;   /* periods, or 0 for an endless surface */
  int *count;
  rd_point **points;
} destination;

static rd_status load(const char *path, rd_length_unit unit, destination to,
                      rd_reading *reading, rd_error *error) {
  RD_BEGIN(w, error);
  if (!path) rd_fail(w, RD_BAD_INPUT, "the file's name is NULL");
  if (!to.profile && !(to.count && to.points))
    rd_fail(w, RD_BAD_INPUT, "the pointer for the result is NULL");
  if (unit != RD_NO_UNIT && !*rd_unit_symbol(unit))
    rd_fail(w, RD_BAD_INPUT, "the unit asked for must be m, cm, mm, um, in or ft");
  const rd_reader reader = {.w = w, .purpose = to.profile ? FOR_PROFILE : FOR_POINTS,
                            .unit = unit, .reading = reading};
  const rd_table table = rd_parse(&reader, read_text(&reader, path));
  if (to.profile) {
    *to.profile = rd_profile_build(w, (rd_listing){.count = table.count, .line = table.line,
        .vertex = table.point, .finish = {.flight = to.flight}});
  } else {
    *to.points = rd_keep(w, table.count, sizeof(rd_point));
    *to.count = table.count;
    memcpy(*to.points, table.point, (size_t)table.count * sizeof(rd_point));
  }
  return rd_end(w, error);
}
static void name_file(const char *path, rd_error *error) {
  const rd_error cause = *error;
  (void)snprintf(error->message, sizeof error->message, "%.250s: %.250s", path,
                 cause.message);
}

static rd_status load_and_name(const char *path, rd_length_unit unit, destination to,
                               rd_reading *reading, rd_error *error) {
  rd_reading found = {.unit = RD_NO_UNIT};
  const rd_status status = load(path, unit, to, &found, error);
  if (status != RD_OK && path && error) name_file(path, error);
  for (int i = 0; path && i < found.warnings; i++) name_file(path, &found.warning[i]);
  if (reading) *reading = found;
  return status;
}
rd_status rd_read_points(const char *path, rd_length_unit unit, int *count,
                         rd_point **points, rd_reading *reading, rd_error *error) {
  const destination to = {.count = count, .points = points};
  return load_and_name(path, unit, to, reading, error);
}

rd_status rd_read_profile(const char *path, rd_length_unit unit, int flight,
                          rd_profile **profile, rd_reading *reading, rd_error *error) {
  const destination to = {.profile = profile, .flight = flight};
  return load_and_name(path, unit, to, reading, error);
}
