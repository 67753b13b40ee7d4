/* Tangled from noweb/tools/main.nw: edit there. */
/* The main program of every tool: the shared options, the help and the exit status. */
#include "main.h"
#include "finish.h"
#include <signal.h>

static void help(FILE *out, const tool *t) {
  (void)fprintf(out, "Usage: %s [OPTION]...%s\n%s\n\nOptions:\n", t->name,
                t->operand ? " [FILE]" : "", t->summary);
  for (const option *o = t->options; o->name; o++) {
    (void)fprintf(out, "  %s%s%s\n      %s", o->name, o->value ? " " : "",
                  o->value ? o->value : "", o->help);
    if (o->fallback) (void)fprintf(out, " (default %s)", o->fallback);
    (void)fputc('\n', out);
  }
  (void)fprintf(
      out, "\nNotes:\n%s  The exit status is 0, or 2 for bad input, or 1 for any other "
      "failure.\n\nExample:\n  %s %s\n",
      t->operand ? "  The names of the columns choose the picture, and gnuplot draws it.\n"
                 : "  A LIST is one number, a,b,c or first:last:count. Options marked ... "
                   "may be repeated.\n"
                   "  A length may carry a unit, as in 185mm or 7.5in.\n"
                   "  Angles are in radians, or in degrees if written like -45deg.\n"
                   "  x1 runs up the slope and x2 is normal to it, with a nose at the "
                   "origin.\n",
      t->name, t->example);
}
static void list_materials(FILE *out) {
  for (int i = 0; rd_named_material(i); i++) {
    const char *const *const m = rd_named_material(i);
    (void)fprintf(out, "%s\n  %s\n  %s\n", m[0], m[1], m[2]);
  }
}
static rd_status run(int argc, char *const *argv, rd_profile **profile,
                     rd_problem **problem, rd_error *error) {
  RD_BEGIN(w, error);
  command c = {.w = w, .tool = &this_tool, .argc = argc, .argv = argv};
  parse_options(&c);
  remember_command(&c);
  if (given(&c, "--help")) help(open_output(&c, "-"), c.tool);
  else if (given(&c, "--version"))
    (void)fprintf(open_output(&c, "-"), "%s %s\n", c.tool->name, RD_VERSION);
  else if (given(&c, "--list-materials")) list_materials(open_output(&c, "-"));
  else if (c.tool->operand) c.tool->run(&c);   /* it reads a table, and solves nothing */
  else {
    c.tol = number(&c, "--tol", 1e-12, fmax(1e-3, c.tool->loosest));
    if (given(&c, "--speed")) c.speed = number(&c, "--speed", DBL_MIN, VERY_LARGE);
    if (given(&c, "--threads"))
      c.threads = whole(&c, "--threads", number(&c, "--threads", 1, 256));
    read_profile(&c, profile);
    open_outputs(&c);
    check_endings(&c);
    start_progress(c.tool->name);
    read_saved_points(&c);
    settle_speed(&c);
    finish_profile(&c, profile);
    CALL(w, rd_problem_new, *profile, c.tol, problem);
    c.problem = *problem;
    set_air(&c);
    rd_set_threads(c.problem, c.threads);
    rd_set_progress(c.problem, note_progress, NULL);
    warn_of_near_repeats(&c);
    c.tool->run(&c);
    warn_of_exact_repeats(&c);
    warn_of_ending(&c);
  }
  table_end();
  commit_outputs(&c);
  return rd_end(w, error);
}
#include "process.h"

int main(int argc, char **argv) {
  prepare_process();
  guard_outputs();
  rd_error error;
  rd_profile *profile = NULL;
  rd_problem *problem = NULL;
  const rd_status status = run(argc, argv, &profile, &problem, &error);
  hide_progress(NULL);
  table_end();   /* after a failure, the rows before it are still good */
  discard_outputs();
  rd_problem_free(problem);
  rd_profile_free(profile);
  if (status == RD_OK) return 0;
  for (char *s = error.message; *s; s++)
    if ((unsigned char)*s < ' ') *s = '?';
  (void)fprintf(stderr, "%s: %s\n", this_tool.name, error.message);
  return status == RD_BAD_INPUT ? 2 : 1;
}
