/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Units of length and time: their names and sizes. */
#include "files/units.h"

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
