/* Tangled from noweb/engine/files/text.nw, noweb/engine/files/rows.nw: edit there. */
/* Reads words, units and numbers as people write them. */
#include "files/entry.h"
#include <ctype.h>
#include <strings.h>

static bool is_letter(char c) { return isalpha((unsigned char)c) || c == '?'; }
static bool is_in_word(char c) { return is_letter(c) || isdigit((unsigned char)c); }

rd_slice rd_trimmed(const char *start, const char *end) {
  while (start < end && isblank((unsigned char)*start)) start++;
  while (start < end && isblank((unsigned char)end[-1])) end--;
  return (rd_slice){.start = start, .length = (int)(end - start)};
}

bool rd_next_word(rd_slice *rest, rd_slice *word) {
  const char *start = rest->start, *const end = rd_slice_end(*rest);
  while (start < end && !is_in_word(*start)) start++;
  const char *stop = start;
  while (stop < end && is_in_word(*stop)) stop++;
  *word = rd_trimmed(start, stop);
  *rest = rd_trimmed(stop, end);
  return word->length > 0;
}
bool rd_is_one_of(rd_slice word, const char *list) {
  while (*list) {
    const size_t length = strcspn(list, "|");
    if (length == (size_t)word.length && !strncasecmp(word.start, list, length))
      return true;
    list += length + (list[length] == '|');
  }
  return false;
}

bool rd_mentions(rd_slice text, const char *list) {
  for (rd_slice word; rd_next_word(&text, &word);)
    if (rd_is_one_of(word, list)) return true;
  return false;
}

bool rd_has_real_word(rd_slice text) {
  int letters = 0;
  for (int i = 0; i < text.length && letters < 3; i++)
    letters = is_letter(text.start[i]) ? letters + 1 : 0;
  return letters == 3;
}

/* Units of length and time: their names and sizes. */

static const struct { const char *symbol, *names; double micrometres; } UNITS[] = {
    [RD_NO_UNIT] = {.symbol = "", .names = ""},
    [RD_METRE] = {.symbol = "m", .micrometres = 1e6,
                  .names = "m|metre|metres|meter|meters"},
    [RD_CENTIMETRE] = {.symbol = "cm", .micrometres = 1e4,
                       .names = "cm|centimetre|centimetres|centimeter|centimeters"},
    [RD_MILLIMETRE] = {.symbol = "mm", .micrometres = 1e3,
                       .names = "mm|millimetre|millimetres|millimeter|millimeters"},
    [RD_MICROMETRE] = {.symbol = "um", .micrometres = 1,
                       .names = "um|micron|microns|micrometre|micrometres|micrometer|"
                                "micrometers"},
    [RD_INCH] = {.symbol = "in", .micrometres = 25400,
                 .names = "in|in.|inch|inches|\"|\"\"|''"},
    [RD_FOOT] = {.symbol = "ft", .micrometres = 304800, .names = "ft|feet|'"},
    [RD_OTHER_UNIT] = {.symbol = "",
                       .names = "km|kilometres|kilometers|dm|nm|nanometres|nanometers|yd|"
                                "yards|mil|mils|px|pixels"}};
rd_length_unit rd_unit_of_word(rd_slice word) {
  for (rd_length_unit unit = RD_METRE; unit <= RD_OTHER_UNIT; unit++)
    if (rd_is_one_of(word, UNITS[unit].names)) return unit;
  return RD_NO_UNIT;
}

rd_length_unit rd_unit_named(const char *name) {
  return name ? rd_unit_of_word(rd_trimmed(name, name + strlen(name))) : RD_NO_UNIT;
}

const char *rd_unit_symbol(rd_length_unit unit) {
  return unit >= RD_METRE && unit <= RD_FOOT ? UNITS[unit].symbol : "";
}

double rd_unit_convert(double length, rd_length_unit from, rd_length_unit to) {
  if (from == to || !*rd_unit_symbol(from) || !*rd_unit_symbol(to)) return length;
  return length * UNITS[from].micrometres / UNITS[to].micrometres;
}
double rd_per_second(rd_slice word) {
  static const struct { double per_second; const char *names; } times[] = {
      {1, "s|sec|secs|second|seconds"},
      {1e3, "ms|msec|msecs|millis|millisec|millisecond|milliseconds"},
      {1e6, "us|usec|usecs|micros|microsec|microsecond|microseconds"},
      {1e9, "ns|nsec|nanosecond|nanoseconds"},
      {1e12, "ps|picosecond|picoseconds"},
      {1.0 / 60, "min|mins|minute|minutes"},
      {1.0 / 3600, "h|hr|hrs|hour|hours"}};
  for (size_t i = 0; i < sizeof times / sizeof *times; i++)
    if (rd_is_one_of(word, times[i].names)) return times[i].per_second;
  return 0;
}

/* Tells numbers from words, and from numbers that have gone wrong. */

static bool take_decimal(rd_slice *rest, rd_entry *entry) {
  enum { MAX_LENGTH = 400 };
  char digits[MAX_LENGTH], *end = NULL;
  const int length = rd_min(rest->length, (int)strspn(rest->start, "+-.,0123456789eE"));
  if (length == 0 || length >= MAX_LENGTH) return false;
  memcpy(digits, rest->start, (size_t)length);
  digits[length] = '\0';
  if (strchr(digits, '.')) entry->decimal_mark = '.';
  char *const comma = strchr(digits, ',');
  if (comma && comma > digits && isdigit((unsigned char)comma[1])) {
    *comma = '.';
    entry->decimal_mark = ',';
  }
  entry->value = strtod(digits, &end);
  *rest = rd_trimmed(rest->start + (end - digits), rd_slice_end(*rest));
  return end > digits && isfinite(entry->value);
}
static int count_digits(const char *s, const char *end) {
  int count = 0;
  while (s + count < end && isdigit((unsigned char)s[count])) count++;
  return count;
}

/* Returns 0, and takes nothing, if there is no fraction at s. */
static double take_fraction(rd_slice *rest, const char *s) {
  enum { MOST_DIGITS = 3 };
  const char *const end = rd_slice_end(*rest), *const slash = s + count_digits(s, end);
  if (slash == s || slash == end || *slash != '/' || slash - s > MOST_DIGITS) return 0;
  const int digits = count_digits(slash + 1, end);
  if (digits < 1 || digits > MOST_DIGITS) return 0;
  const long above = strtol(s, NULL, 10), below = strtol(slash + 1, NULL, 10);
  if (above == 0 || above >= below) return 0;
  *rest = rd_trimmed(slash + 1 + digits, end);
  return (double)above / (double)below;
}
static const char *after_hyphen(rd_slice rest) {
  if (rest.length == 0 || *rest.start != '-') return rest.start;
  return rd_trimmed(rest.start + 1, rd_slice_end(rest)).start;
}

static bool take_magnitude(rd_slice *rest, rd_entry *entry) {
  if (rest->length == 0 || *rest->start == '-' || *rest->start == '+') return false;
  entry->value = take_fraction(rest, rest->start);
  if (entry->value > 0) return true;
  if (!take_decimal(rest, entry)) return false;
  if (!entry->decimal_mark) entry->value += take_fraction(rest, after_hyphen(*rest));
  return true;
}
static bool read_inches_after_feet(rd_slice rest, rd_entry *entry) {
  const double feet = entry->value;
  const char *const end = rd_slice_end(rest), *s = rest.start;
  while (s < end && (isalpha((unsigned char)*s) || *s == '\'')) s++;
  if (rd_unit_of_word(rd_trimmed(rest.start, s)) != RD_FOOT || entry->decimal_mark ||
      rd_looks_grouped(entry->text))
    return false;
  rest = rd_trimmed(after_hyphen(rd_trimmed(s, end)), end);
  if (!take_magnitude(&rest, entry) || entry->value >= 12) return false;
  entry->value += 12 * feet;
  entry->unit = RD_INCH;
  return rest.length == 0 || rd_unit_of_word(rest) == RD_INCH;
}
static bool read_number(rd_entry *entry) {
  const char first = *entry->text.start;
  const int sign = first == '-' || first == '+';
  rd_slice rest = {.start = entry->text.start + sign, .length = entry->text.length - sign};
  if (isalpha((unsigned char)*rest.start)) {
    if (!rd_is_one_of(rest, "nan|inf|infinity")) return false;
    entry->value = rd_is_one_of(rest, "nan") ? (double)NAN : (double)INFINITY;
  } else {
    if (!take_magnitude(&rest, entry)) return false;
    if (rest.length > 0) entry->unit = rd_unit_of_word(rest);
    if (rest.length > 0 && !entry->unit && !read_inches_after_feet(rest, entry))
      return false;
  }
  if (first == '-') entry->value = -entry->value;
  return true;
}
bool rd_looks_grouped(rd_slice text) {
  const char *s = text.start, *const end = rd_slice_end(text);
  if (s < end && (*s == '-' || *s == '+')) s++;
  const int leading = count_digits(s, end);
  if (leading < 1 || leading > 3 || *s == '0') return false;
  s += leading;
  return s < end && strchr(",. '", *s) && count_digits(s + 1, end) == 3;
}
static bool is_date_or_ordinal(rd_slice text) {
  const char *const end = rd_slice_end(text);
  const char *const mark = text.start + count_digits(text.start, end);
  if (mark == text.start || mark == end) return false;
  if (*mark == ':' || rd_is_one_of(rd_trimmed(mark, end), "st|nd|rd|th|d")) return true;
  const int middle = count_digits(mark + 1, end);
  const char *const second_mark = mark + 1 + middle;
  return strchr("-/.", *mark) && middle > 0 && second_mark < end && *second_mark == *mark &&
         count_digits(second_mark + 1, end) >= 2;
}

static bool is_meant_for_number(rd_slice text) {
  const char *s = text.start, *const end = rd_slice_end(text);
  while (s < end && strchr("+-.,([", *s)) s++;
  if (s == end) return false;
  if (*s == '#' || rd_is_one_of(rd_trimmed(s, end), "nan|inf|infinity|na|n/a")) return true;
  return isdigit((unsigned char)*s) && !rd_has_real_word(text) && !is_date_or_ordinal(text);
}
rd_entry rd_entry_of(rd_slice text) {
  rd_entry number = {.text = text, .kind = ENTRY_NUMBER};
  if (text.length == 0) return (rd_entry){.text = text, .kind = ENTRY_EMPTY};
  if (read_number(&number)) return number;
  if (is_meant_for_number(text))
    return (rd_entry){.text = text,
                      .kind = rd_looks_grouped(text) ? ENTRY_GROUPED : ENTRY_BROKEN};
  const bool capital_m = text.length == 1 && *text.start == 'M';
  return (rd_entry){.text = text, .kind = ENTRY_WORD,
                    .unit = capital_m ? RD_NO_UNIT : rd_unit_of_word(text)};
}

double rd_length_of(rd_slice text, rd_length_unit unit, rd_length_unit *named) {
  const rd_entry e = rd_entry_of(text);
  if (e.kind != ENTRY_NUMBER || e.unit == RD_OTHER_UNIT) return NAN;
  if (e.unit && named) *named = e.unit;
  return rd_unit_convert(e.value, e.unit, unit ? unit : RD_METRE);
}
