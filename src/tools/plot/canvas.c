/* Tangled from noweb/tools/plot/canvas.nw: edit there. */
/* Writes a script in which no foreign text can be a command, and runs gnuplot on it. */
#include "canvas.h"
#include "tools/numpy.h"
#include "tools/output.h"
#include <errno.h>
#include <spawn.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

void say(canvas *v, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)vfprintf(v->script, format, arguments);
  va_end(arguments);
}

static void say_bytes(canvas *v, const char *s, int count) {
  for (int i = 0; i < count; i++) say(v, "\\%03o", (unsigned char)s[i]);
}

/* The length of the printable character at s, or 0. */
static int character_at(const char *s) {
  const int first = (unsigned char)*s, least[] = {0, 0, 0xA0, 0x800, 0x10000};
  if (first < 0xC0) return first >= ' ' && first <= '~';
  const int length = 2 + (first >= 0xE0) + (first >= 0xF0);
  int code = first - (length == 2 ? 0xC0 : 0xE0) - (length == 4 ? 0x10 : 0);
  for (int i = 1; i < length; i++) {
    if ((unsigned char)s[i] / 64 != 2) return 0;
    code = 64 * code + (unsigned char)s[i] % 64;
  }
  const bool reserved = (code >= 0xD800 && code < 0xE000) || code % 0x10000 >= 0xFFFE;
  return code >= least[length] && code < 0x110000 && !reserved ? length : 0;
}

void quote(canvas *v, const char *text, int most) {
  static const char joiner[] = "\xE2\x81\xA0", ellipsis[] = "\xE2\x80\xA6";
  say(v, "\"");
  for (int shown = 0; *text && shown < most; shown++) {
    const int length = character_at(text);
    say_bytes(v, length ? text : "?", length ? length : 1);
    if (!strncmp(text, "\\U", 2) || !strncmp(text, "&#", 2) || !strncmp(text, "]>", 2))
      say_bytes(v, joiner, 3);
    text += length ? length : 1;
  }
  if (*text) say_bytes(v, ellipsis, 3);
  say(v, "\" noenhanced");
}

canvas canvas_new(const command *c, const char *title) {
  static const char *const style[] = {
#include "style.inc"
  };
  const char *kind = output_is(c, ".png") ? ".png" : ".pdf";
  if (output_is(c, ".svg")) kind = ".svg";
  canvas v = {.c = c, .script = tmpfile(), .used = *title ? 0.3 : 0.05};
  if (!v.script) rd_fail(c->w, RD_FAILED, "no room for a scratch file");
  say(&v, "kind = '%s'\n", kind);
  for (size_t i = 0; i < sizeof style / sizeof *style; i++) say(&v, "%s\n", style[i]);
  say(&v, "eval page(6.4, ");
  v.height_at = ftell(v.script);
  say(&v, "%8s)\nset label ", "");
  quote(&v, title, 100);
  say(&v, " at screen 0.5, 1 - 0.14 / H center font ',8' tc rgb '#505050'\n");
  return v;
}

extern char **environ; /* NOLINT: only some systems declare it */

static pid_t start_gnuplot(const canvas *v, int picture, FILE *complaints) {
  static char name[] = "gnuplot", defaults[] = "-d";
  char *const words[] = {name, defaults, NULL};
  const int from[] = {fileno(v->script), picture, fileno(complaints)};
  posix_spawn_file_actions_t actions;
  pid_t child = 0;
  int error = posix_spawn_file_actions_init(&actions);
  for (int to = 0; to < 3 && !error; to++)
    error = posix_spawn_file_actions_adddup2(&actions, from[to], to);
  if (!error) error = posix_spawnp(&child, name, &actions, NULL, words, environ);
  (void)posix_spawn_file_actions_destroy(&actions);
  if (error)
    rd_fail(v->c->w, RD_FAILED, "gnuplot cannot be run: %s; on Debian, install "
            "gnuplot-nox", strerror(error));
  return child;
}

void draw_page(canvas *v) {
  FILE *const out = main_output(v->c), *const complaints = tmpfile();
  int ends[2];
  say(v, "unset multiplot\n");
  if (!complaints || fseek(v->script, v->height_at, SEEK_SET) ||
      fprintf(v->script, "%8.3f", v->used) < 0 || fseek(v->script, 0, SEEK_SET) ||
      fflush(v->script) || ferror(v->script) || pipe(ends))
    rd_fail(v->c->w, RD_FAILED, "no room for a scratch file: %s", strerror(errno));
  (void)lseek(fileno(v->script), 0, SEEK_SET);
  const pid_t child = start_gnuplot(v, ends[1], complaints);
  (void)close(ends[1]);
  char block[BUFSIZ];
  ssize_t total = 0;
  for (ssize_t size = 0; (size = read(ends[0], block, sizeof block)) > 0; total += size)
    (void)fwrite(block, 1, (size_t)size, out);
  int status = 0;
  if (waitpid(child, &status, 0) >= 0 ? status == 0 && total > 0 : total > 0) return;
  char last[200] = "it gave no reason";
  if (fseek(complaints, 0, SEEK_SET) == 0)
    while (fgets(block, sizeof block, complaints))
      if (block[strspn(block, " \t\n")])
        (void)snprintf(last, sizeof last, "%.*s", (int)strcspn(block, "\n"), block);
  rd_fail(v->c->w, RD_FAILED, "gnuplot failed: %s", last);
}
