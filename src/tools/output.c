/* Tangled from noweb/tools/output.nw: edit there. */
/* Opens outputs as temporary files, and renames or removes them at the end. */
#include "output.h"
#include "destination.h"
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#define TEMPORARY_NAME ".raindrop-XXXXXX"
static struct output {
  FILE *file;
  const char *name;
  destination to;
  char temporary[PATH_MAX + sizeof TEMPORARY_NAME];
} outputs[MAX_OUTPUTS + 1];
static _Atomic int opened;

static _Noreturn void cannot_write(const command *c, const char *name) {
  rd_fail(c->w, RD_FAILED, "%.300s: cannot be written: %s",
          strcmp(name, "-") != 0 ? name : "standard output", strerror(errno));
}

void discard_outputs(void) {
  for (int i = 0; i < opened; i++)
    if (outputs[i].temporary[0]) (void)unlink(outputs[i].temporary);
}
static void interrupted(int number) {
  discard_outputs();
  (void)signal(number, SIG_DFL);
  (void)raise(number);
}

static bool ends_a_process(int number) {
  const int harmless[] = {SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
  for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++)
    if (number == harmless[i]) return false;
#ifdef SIGINFO
  if (number == SIGINFO) return false;
#endif
  return true;
}
void guard_outputs(void) {
  (void)signal(SIGXFSZ, SIG_IGN);
  struct sigaction action = {.sa_handler = interrupted};
  (void)sigfillset(&action.sa_mask);
  for (int number = 1; number < NSIG; number++) {
    struct sigaction old;
    const bool untouched = sigaction(number, NULL, &old) == 0 && old.sa_handler == SIG_DFL;
    if (untouched && ends_a_process(number)) (void)sigaction(number, &action, NULL);
  }
  for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++)
    if (fcntl(descriptor, F_GETFD) < 0) (void)open("/dev/null", O_RDONLY);
}
static void protect_outputs(const command *c, const struct output *o) {
  for (const struct output *other = outputs; other < o; other++) {
    if (o->to.descriptor > STDERR_FILENO && o->to.descriptor == fileno(other->file)) {
      errno = EBADF;   /* we opened it, and not the shell */
      cannot_write(c, o->name);
    }
    if (!same_destination(&o->to, &other->to)) continue;
    if (S_ISCHR(o->to.status.st_mode) && !isatty(fileno(other->file))) continue;
    if (other == outputs && !given(c, "-o"))
      REFUSE(c, "--wav: the table is going there; use -o");
    REFUSE(c, "%.200s: is named for two outputs; the other name is %.200s", o->name,
           other->name);
  }
}
static void protect_inputs(const command *c, const struct output *o) {
  if (!o->to.exists || !S_ISREG(o->to.status.st_mode)) return;
  for (const option *input = c->tool->options; input->name; input++) {
    if (!input->value || !strstr(input->value, "FILE")) continue;
    if (!strcmp(input->name, "-o") || !strcmp(input->name, "--wav")) continue;
    int from = 0;
    struct stat status;
    for (const char *path = next_value(c, input->name, &from); path;
         path = next_value(c, input->name, &from))
      if (stat(path, &status) == 0 && same_file(&status, &o->to.status))
        REFUSE(c, "%s: %.300s is also an output of this run; write to another file",
               input->name, path);
  }
}
static FILE *open_descriptor(int descriptor) {
  if (descriptor == STDOUT_FILENO) return stdout;
  if ((fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) {
    errno = EBADF;
    return NULL;
  }
  const int copy = dup(descriptor);
  return copy < 0 ? NULL : fdopen(copy, "wb");
}
static FILE *open_temporary(struct output *o) {
  if (o->to.exists && access(o->to.path, W_OK) != 0) return NULL;
  const size_t folder = (size_t)(last_part(o->to.path) - o->to.path);
  memcpy(o->temporary + folder, TEMPORARY_NAME, sizeof TEMPORARY_NAME);
  memcpy(o->temporary, o->to.path, folder);
  const mode_t mask = umask(0);
  (void)umask(mask);
  const mode_t mode = o->to.exists ? o->to.status.st_mode & 0777U : 0666U & ~mask;
  const int descriptor = mkstemp(o->temporary);
  if (descriptor < 0 || fchmod(descriptor, mode) != 0) return NULL;
  return fdopen(descriptor, "wb");
}
FILE *open_output(const command *c, const char *path) {
  for (int i = 0; i < opened; i++)
    if (outputs[i].name == path) return outputs[i].file;
  if (!*path || strlen(path) >= PATH_MAX)
    REFUSE(c, "an output file needs a name, of sane length");
  struct output *const o = &outputs[opened++];
  o->name = path;
  if (!find_destination(path, &o->to)) cannot_write(c, path);
  protect_outputs(c, o);
  protect_inputs(c, o);
  if (o->to.descriptor >= 0) o->file = open_descriptor(o->to.descriptor);
  else if (o->to.exists && !S_ISREG(o->to.status.st_mode)) o->file = fopen(path, "wb");
  else o->file = open_temporary(o);
  if (!o->file) cannot_write(c, path);
  return o->file;
}

FILE *main_output(const command *c) {
  return open_output(c, given(c, "-o") ? text_of(c, "-o") : "-");
}
void open_outputs(const command *c) {
  (void)main_output(c);
  int from = 0;
  for (const char *path = NULL; (path = next_value(c, "--wav", &from));) {
    if (opened == MAX_OUTPUTS) REFUSE(c, "--wav: is given too many times");
    (void)open_output(c, path);
  }
}
void check_outputs(const command *c) {
  for (const struct output *o = outputs; o < outputs + opened; o++)
    if (fflush(o->file) || ferror(o->file))
      cannot_write(c, o->file == stdout ? "standard output" : o->name);
}

void commit_outputs(const command *c) {
  check_outputs(c);
  for (const struct output *o = outputs; o < outputs + opened; o++)
    if (o->file != stdout && fclose(o->file)) cannot_write(c, o->name);
  for (struct output *o = outputs; o < outputs + opened; o++) {
    if (o->temporary[0] && rename(o->temporary, o->to.path)) cannot_write(c, o->name);
    o->temporary[0] = '\0';
  }
}
