/* Tangled from noweb/tools/table.nw: edit there. */
/* Prints a table's head and rows. */
#include "table.h"
#include "main.h"
#include <ctype.h>
#include <unistd.h>
enum { WIDEST_TABLE = 24, LONGEST_ROW = 1024, MOST_HELD = 2 * 1024 * 1024 };
static struct {
  FILE *out;
  char separator;
  bool aligned;              /* if not, no row is held back */
  char text[MOST_HELD + LONGEST_ROW];
  size_t length;
  int width[WIDEST_TABLE];   /* of each column */
  bool settled;              /* the widths will do for any number */
} held;

/* Widens the columns to hold one line. */
static void measure(const char *word) {
  for (int k = 0; *word; k++) {
    const int length = (int)strcspn(word, " \n");
    held.width[k] = rd_max(held.width[k], length);
    word += length + 1;
  }
}

static void quote(FILE *out, const char *word) {
  bool safe = *word != '\0';
  for (const char *s = word; *s; s++)
    if (!isalnum((unsigned char)*s) && !strchr("+,-./:=_", *s)) safe = false;
  (void)fputs(safe ? " " : " $'", out);
  for (const unsigned char *s = (const unsigned char *)word; *s; s++) {
    if (*s < ' ' || *s > '~') (void)fprintf(out, "\\x%02x", *s);
    else if (strchr("'\\", *s)) (void)fprintf(out, "\\%c", *s);
    else (void)fputc(*s, out);
  }
  if (!safe) (void)fputc('\'', out);
}
static void describe_profile(const command *c, FILE *out) {
  const int corners = rd_profile_corners(c->profile);
  const char *const symbol = rd_unit_symbol(c->unit);
  (void)fprintf(out, "; period %.6g%s%s, slope %.4g degrees, %d corner%s",
                rd_profile_period(c->profile), c->unit ? " " : "", symbol,
                rd_profile_slope(c->profile) / PI * 180 + 0.0, corners,
                corners == 1 ? "" : "s");
  if (c->unit) (void)fprintf(out, "; lengths in %s", symbol);
}
static bool is_left_out(const char *word) {
  if (!strcmp(word, "--waveform")) return false;
  const char *const names[] = {"-o", "--threads", "--wav"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++)
    if (!strncmp(word, names[i], strlen(names[i]))) return true;
  return false;
}

static void write_origin(const command *c, FILE *out, const char *units) {
  (void)fprintf(out, "# %s", c->tool->name);
  for (int i = 1; i < c->argc; i++) {
    const char *const word = c->argv[i];
    if (!c->text[i] || !is_left_out(word)) quote(out, word);
    else if (!strchr(word, '=')) i++;
  }
  (void)fprintf(out, "\n# %s", units);
  if (c->profile) describe_profile(c, out);
  (void)fputc('\n', out);
}

void table_head(const command *c, const char *units, const char *columns) {
  FILE *const out = main_output(c);
  const bool csv = given(c, "--csv");
  hide_progress(out);
  held.out = out;
  held.separator = csv ? ',' : ' ';
  held.aligned = !csv && isatty(fileno(out));
  if (!csv) write_origin(c, out, units);
  if (held.aligned) {
    held.length = (size_t)snprintf(held.text, sizeof held.text, "#_%s\n", columns);
    measure(held.text);
    return;
  }
  if (!csv) (void)fputs("# ", out);
  for (const char *s = columns; *s; s++) (void)fputc(*s == ' ' ? held.separator : *s, out);
  (void)fputc('\n', out);
}

void table_end(void) {
  static const char spaces[] = "                                ";
  int k = 0;
  for (const char *word = held.text; word < held.text + held.length;) {
    size_t length = strcspn(word, " \n");
    const size_t gap = (size_t)held.width[k] - length + (k ? 2 : 0);
    if (*word == '#') {
      (void)fputs("# ", held.out);
      word += 2;
      length -= 2;
    }
    const bool last = word[length] == '\n';
    (void)fwrite(spaces, 1, gap, held.out);
    (void)fwrite(word, 1, length + last, held.out);
    k = last ? 0 : k + 1;
    word += length + 1;
  }
  held.length = 0;
}

void table_row(const command *c, const char *kinds, const double *value) {
  enum { FULL_DIGITS = 15 };    /* so many survive a trip through a double */
  enum { DRESSING = 7 };        /* a sign, a point, and an exponent such as e-100 */
  const double extra = 2.999;   /* not 3, which the logarithm's rounding could make 4 */
  const int result_digits = (int)ceil(extra - log10(c->tol));
  char *const row = held.text + held.length, *end = row;
  held.settled = held.settled || held.length > MOST_HELD - LONGEST_ROW;
  for (int i = 0; kinds[i]; i++) {
    const int digits = kinds[i] == 'x' ? FULL_DIGITS : result_digits;
    const double number = isnan(value[i]) ? fabs(value[i]) : value[i] + 0.0;   /* no -nan */
    end += snprintf(end, LONGEST_ROW / WIDEST_TABLE, "%.*g%c", digits, number,
                    kinds[i + 1] ? held.separator : '\n');
    if (held.settled) held.width[i] = rd_max(held.width[i], digits + DRESSING);
  }
  if (!held.aligned) {
    (void)fwrite(row, 1, (size_t)(end - row), held.out);
    return;
  }
  held.length = (size_t)(end - held.text);
  if (held.settled) table_end();
  else measure(row);
}
