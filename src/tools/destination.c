/* Tangled from noweb/tools/output.nw: edit there. */
/* Follows a file's name to the file, folder or descriptor that it stands for. */
#include "destination.h"
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *last_part(const char *path) {
  const char *const slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

bool same_file(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool same_destination(const destination *a, const destination *b) {
  if (a->exists != b->exists || !same_file(&a->status, &b->status)) return false;
  return a->exists || !strcmp(last_part(a->path), last_part(b->path));
}
static bool replace_last_part(char path[PATH_MAX], const char *part) {
  const size_t kept = *part == '/' ? 0 : (size_t)(last_part(path) - path);
  if (kept + strlen(part) >= PATH_MAX) {
    errno = ENAMETOOLONG;
    return false;
  }
  memcpy(path + kept, part, strlen(part) + 1);
  return true;
}

static bool folder_status(const char path[PATH_MAX], struct stat *status) {
  char folder[PATH_MAX];
  memcpy(folder, path, sizeof folder);
  return replace_last_part(folder, ".") && stat(folder, status) == 0;
}
static int descriptor_named(const char path[PATH_MAX]) {
  const char *const lists[] = {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"};
  char *end = NULL;
  const long number = strtol(last_part(path), &end, 10);
  if (end == last_part(path) || *end || number < 0 || number > INT_MAX) return -1;
  struct stat folder, list;
  if (!folder_status(path, &folder)) return -1;
  for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
    if (stat(lists[i], &list) == 0 && same_file(&folder, &list)) return (int)number;
  return -1;
}
static bool follow_links(destination *to) {
  enum { MAX_LINKS = 40 };
  for (int links = 0; links <= MAX_LINKS; links++) {
    to->descriptor = descriptor_named(to->path);
    if (to->descriptor >= 0) return true;
    char target[PATH_MAX] = "";
    if (readlink(to->path, target, sizeof target - 1) < 0) return true;
    if (!replace_last_part(to->path, target)) return false;
  }
  errno = ELOOP;
  return false;
}
bool find_destination(const char *name, destination *to) {
  *to = (destination){.descriptor = STDOUT_FILENO, .exists = true};
  if (strcmp(name, "-") != 0 && !(replace_last_part(to->path, name) && follow_links(to)))
    return false;
  if (to->descriptor >= 0) return fstat(to->descriptor, &to->status) == 0;
  to->exists = stat(name, &to->status) == 0;
  if (!to->exists) return errno == ENOENT && folder_status(to->path, &to->status);
  for (int standard = STDERR_FILENO; standard >= STDOUT_FILENO; standard--) {
    struct stat status;
    if (fstat(standard, &status) == 0 && S_ISREG(status.st_mode) &&
        same_file(&status, &to->status))
      to->descriptor = standard;
  }
  return true;
}
