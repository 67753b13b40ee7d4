/* Tangled from noweb/tools/output.nw: edit there. */
/* Where an output's name leads, so that two names for one file can be recognized. */
#pragma once
#include <limits.h>
#include <stdbool.h>
#include <sys/stat.h>

/* What a name leads to. */
typedef struct {
  int descriptor;        /* or -1, if the file is to be opened by name */
  bool exists;           /* is there a file already? */
  struct stat status;    /* of the file if it exists, and otherwise of its folder */
  char path[PATH_MAX];   /* with no link at its end */
} destination;

/* Follows a name; "-" is standard output. On failure, returns false and sets errno. */
bool find_destination(const char *name, destination *to);
/* Would writing to one overwrite the other? */
bool same_destination(const destination *a, const destination *b);
/* Do these describe one file? */
bool same_file(const struct stat *a, const struct stat *b);
/* What follows the last slash, or the whole path if it has none. */
const char *last_part(const char *path);
