#include "read.h"
#include "profile.h"
#include <errno.h>
#include <stdio.h>

enum { MAX_BYTES = 64 * 1024 * 1024 };

static rd_table read_table(rd_work *w, const char *path) {
  unsigned char *const bytes = NEW(w, unsigned char, MAX_BYTES + 1);
  FILE *const file = fopen(path, "rb");
  const size_t size = file ? fread(bytes, 1, MAX_BYTES + 1, file) : 0;
  const int cause = !file || ferror(file) ? errno : 0;
  char reason[100] = "";
  if (file) (void)fclose(file);
  if (cause && strerror_r(cause, reason, sizeof reason) >= 0)
    rd_fail(w, RD_BAD_INPUT, "cannot be read: %s", reason);
  if (size > MAX_BYTES) rd_fail(w, RD_BAD_INPUT, "is over the limit of 64 MB: split it");
  return rd_parse(w, rd_decode(w, bytes, (long)size));
}
static rd_status load(const char *path, int *count, rd_point **points, rd_profile **profile,
                      rd_error *error) {
  RD_BEGIN(w, error);
  const rd_table t = read_table(w, path);
  if (profile) *profile = rd_profile_build(w, t.count, t.point, t.line);
  if (points) {
    *count = t.count;
    *points = memcpy(rd_keep(w, t.count, sizeof *t.point), t.point,
                     (size_t)t.count * sizeof *t.point);
  }
  return rd_end(w, error);
}

static rd_status name_file(const char *path, rd_status status, rd_error *error) {
  if (status == RD_OK || !error) return status;
  const rd_error cause = *error;
  (void)snprintf(error->message, sizeof error->message, "%.250s: %.250s", path,
                 cause.message);
  return status;
}
rd_status rd_points_read(const char *path, int *count, rd_point **points, rd_error *error) {
  return name_file(path, load(path, count, points, NULL, error), error);
}

rd_status rd_profile_read(const char *path, rd_profile **profile, rd_error *error) {
  return name_file(path, load(path, NULL, NULL, profile, error), error);
}
