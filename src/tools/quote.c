/* Tangled from noweb/tools/quote.nw: edit there. */
/* Restates the library's messages with the command's points, units and frequencies. */
#include "request.h"
#include <stdio.h>
#include <sys/stat.h>

static struct { const command *c; points set[POINT_ROLES]; } known;

void remember_command(const command *c) { known.c = c; }

void remember_points(const points *p, point_role role) { known.set[role] = *p; }

/* Puts new text in place of the characters from `start` up to `end`. */
static void splice(rd_error *error, const char *start, const char *end, phrase with) {
  rd_error changed;
  if (snprintf(changed.message, sizeof changed.message, "%.*s%s%s",
               (int)(start - error->message), error->message, with.text, end) > 0)
    *error = changed;
}

static phrase saved_point(const command *c, const points *p, int i) {
  phrase said = phrase_of("(%s, %s)", length_in(c, p->shown[i].x1, c->unit).text,
                          length_in(c, p->shown[i].x2, c->unit).text);
  struct stat file;
  rd_point *saved = NULL;
  int count = 0;
  if (stat(p->file, &file) == 0 && S_ISREG(file.st_mode))
    (void)rd_read_points(p->file, RD_NO_UNIT, &count, &saved, NULL, NULL);
  if (saved && count == p->count - p->typed)
    said = phrase_of("(%.12g, %.12g)", saved[i - p->typed].x1, saved[i - p->typed].x2);
  rd_free(saved);
  return said;
}

phrase point_as_given(const command *c, const points *p, int i) {
  if (p->x1.count == 0) return i < p->typed ? p->said[i] : saved_point(c, p, i);
  return phrase_of("(%s, %s)", as_typed(c, p->x1, i % p->x1.count).text,
                   as_typed(c, p->x2, i / p->x1.count).text);
}

static bool is_named(const char *message, const char *place, rd_point x) {
  const double printed = 1e-5, x1 = strtod(place + 1, NULL);
  if (!(fabs(x.x1 - x1) <= printed * fabs(x1))) return false;   /* the quick test */
  const phrase same = phrase_of("(%g, %g)", x.x1, x.x2);
  if (strncmp(place, same.text, strlen(same.text)) != 0) return false;
  return !strstr(message, "inside the solid") || rd_profile_is_solid(known.c->profile, x);
}

static void restate_point(rd_error *error) {
  const char *const start = strchr(error->message, '(');
  const bool of_source = strstr(error->message, "source (");
  for (int k = 0; start && k < POINT_ROLES; k++) {
    const points *const p = &known.set[of_source ? k : POINT_ROLES - 1 - k];
    for (int i = 0; i < p->count; i++)
      if (is_named(error->message, start, p->at[i])) {
        splice(error, start, strchr(start, ')') + 1, point_as_given(known.c, p, i));
        return;
      }
  }
}

static bool restate(rd_error *error, const char *words, const char *new_words, double scale,
                    int digits, const char *unit) {
  const char *const start = strstr(error->message, words);
  char *end = NULL;
  const double value = start ? strtod(start + strlen(words), &end) : 0;
  if (!start || end == start + strlen(words)) return false;
  splice(error, start, end, phrase_of("%s%.*g%s", new_words, digits, value * scale, unit));
  return true;
}

void restate_length(const command *c, rd_error *error, const char *words,
                    rd_length_unit unit) {
  enum { DIGITS = 12 };
  const double scale = rd_unit_convert(1, c->unit, unit);
  (void)restate(error, words, words, scale, DIGITS, rd_unit_symbol(unit));
}

static void restate_pitches(const command *c, rd_error *error) {
  enum { DIGITS = 4 };
  const double hz = c->speed / (2 * PI * rd_profile_period(c->profile));
  if (restate(error, "up to omega d = ", "up to ", hz, DIGITS, " Hz"))
    (void)restate(error, " and ", " frequencies and ", hz, DIGITS, " Hz");
}

static void name_frequency(const command *c, rd_error *error, double omega) {
  char *const note = strstr(error->message, " (at omega = ");
  if (note) omega = strtod(strchr(note, '=') + 1, NULL);
  if (note) *note = '\0';
  const char *const word = strstr(error->message, "omega is ");
  const char *const end = error->message + strlen(error->message);
  const phrase said = given(c, "--hz") ? phrase_of("%.14g Hz", omega * c->speed / (2 * PI))
                                       : phrase_of("omega = %.15g", omega);
  if (word) splice(error, word, word + strlen("omega"), said);
  else if (strpbrk(text_of(c, frequency_option(c)), ",:"))
    splice(error, end, end, phrase_of(" (at %s)", said.text));
}

void pass_on(rd_work *w, rd_status status, rd_error *error, double omega) {
  if (status != RD_OK && known.c) {
    restate_point(error);
    restate_pitches(known.c, error);
    if (omega > 0) name_frequency(known.c, error, omega);
  }
  rd_check(w, status, error);
}
