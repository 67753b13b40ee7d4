/* Tangled from noweb/tools/numbers.nw: edit there. */
/* Reads the numbers and lists that are the values of options, and quotes them back. */
#include "files/entry.h"
#include "options.h"
#include <stdarg.h>
#include <stdio.h>

/* Converts an angle by the unit at `end`, if any, and returns what follows that. */
static const char *read_angle_unit(const char *end, double *angle) {
  const char *const degrees[] = {"degrees", "deg", "\xC2\xB0" /* the sign, in UTF-8 */};
  for (size_t i = 0; i < sizeof degrees / sizeof *degrees; i++)
    if (!strncmp(end, degrees[i], strlen(degrees[i]))) {
      *angle = *angle / 180 * PI;
      return end + strlen(degrees[i]);
    }
  return strncmp(end, "rad", strlen("rad")) ? end : end + strlen("rad");
}
static rd_length_unit unit_or_metre(const command *c) {
  return c->unit ? c->unit : RD_METRE;
}

/* The entry from s to end, or NaN if it is not of this kind. May set `unit`. */
static double read_entry(const command *c, const char *s, const char *end, char kind,
                         rd_length_unit *unit) {
  char *after_digits = NULL;
  double value = strtod(s, &after_digits);
  const char *const read =
      kind == 'a' ? read_angle_unit(after_digits, &value) : after_digits;
  if (after_digits > s && read == end) return value;
  return kind == 'l' ? rd_length_of(rd_trimmed(s, end), c->unit, unit) : (double)NAN;
}
list parse_list(const command *c, const char *name, const char *text, size_t length,
                int most, const char *kinds) {
  const bool range = memchr(text, ':', length);
  const long room = (long)length / 2 + 3;   /* a digit and a comma each; 3 for a range */
  list l = {.at = NEW(c->w, double, room), .typed = NEW(c->w, const char *, room)};
  for (const char *s = text;; s++) {
    const char *const end = s + strcspn(s, ",:");
    const char *const kind = range && l.count == 2 ? "n" : kinds;
    const double value = read_entry(c, s, end, *kind, &l.unit);
    if (!isfinite(value) || (end < text + length && *end != (range ? ':' : ',')))
      REFUSE(c, "%s: '%.60s' is not made of finite numbers%s", name, text,
             *kind == 'l' ? ", each bare or in m, cm, mm, um, in or ft" : "");
    l.typed[l.count] = s;
    l.at[l.count++] = value;
    if (kinds[1]) kinds++;
    s = end;
    if (s == text + length) break;
  }
  if (range && l.count != 3) REFUSE(c, "%s: a range is first:last:count", name);
  const double count = range ? l.at[2] : l.count;
  if (count < 1 || count > most)
    REFUSE(c, "%s: needs from 1 to %d values, not %g", name, most, count);
  if (range) {
    const double first = l.at[0], last = l.at[1];
    l = (list){.count = whole(c, name, count), .at = NEW(c->w, double, (long)count),
               .unit = l.unit};
    if (!isfinite((last - first) * count)) REFUSE(c, "%s: the range is too wide", name);
    for (int i = 1; i < l.count - 1; i++)
      l.at[i] = first + (last - first) * i / (count - 1);
    l.at[l.count - 1] = last;
    l.at[0] = first;   /* which is the one that a range of one keeps */
  }
  return l;
}
phrase phrase_of(const char *format, ...) {
  phrase p;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(p.text, sizeof p.text, format, arguments);
  va_end(arguments);
  return p;
}

phrase length_in(const command *c, double length, rd_length_unit unit) {
  return phrase_of("%.12g%s", rd_unit_convert(length, unit_or_metre(c), unit) + 0.0,
                   rd_unit_symbol(unit));
}

phrase as_typed(const command *c, list l, int i) {
  enum { LONGEST = 60 };
  if (!l.typed) return length_in(c, l.at[i], l.unit);
  return phrase_of("%.*s", rd_min((int)strcspn(l.typed[i], ",:"), LONGEST), l.typed[i]);
}
static list bounded(const command *c, const char *name, double low, double high,
                    const char *kind) {
  const char *const text = text_of(c, name);
  const list l = parse_list(c, name, text, strlen(text), MAX_LIST, kind);
  for (int i = 0; i < l.count; i++) {
    if (low == DBL_MIN && l.at[i] < low)
      REFUSE(c, "%s: must be positive, not %s", name, as_typed(c, l, i).text);
    if (l.at[i] < low)
      REFUSE(c, "%s: must be at least %g, not %s", name, low, as_typed(c, l, i).text);
    if (l.at[i] > high)
      REFUSE(c, "%s: must be at most %g, not %s", name, high, as_typed(c, l, i).text);
  }
  return l;
}

static double only(const command *c, const char *name, list l) {
  if (l.count != 1) REFUSE(c, "%s: takes one number", name);
  return l.at[0];
}
list numbers(const command *c, const char *name, double low, double high) {
  return bounded(c, name, low, high, "n");
}

list lengths(const command *c, const char *name, double low, double high) {
  return bounded(c, name, low, high, "l");
}

double number(const command *c, const char *name, double low, double high) {
  return only(c, name, numbers(c, name, low, high));
}

double length_of(const command *c, const char *name, double low, double high) {
  return only(c, name, lengths(c, name, low, high));
}

int whole(const command *c, const char *name, double value) {
  const double rounding = 1e-9;   /* allowed in the entries of a range */
  const double largest = 2e9;     /* fits an int */
  if (fabs(value - round(value)) > rounding || fabs(value) > largest)
    REFUSE(c, "%s: %.12g is not a whole number", name, value);
  return (int)lround(value);
}
bool names_a_unit(const command *c, const char *name) {
  int from = 0;
  for (const char *s = NULL; (s = next_value(c, name, &from));)
    while (*s) {
      const char *const end = s + strcspn(s, ",:=");
      const rd_entry e = rd_entry_of(rd_trimmed(s, end));
      if (e.kind == ENTRY_NUMBER && e.unit) return true;
      s = *end ? end + 1 : end;
    }
  return false;
}
