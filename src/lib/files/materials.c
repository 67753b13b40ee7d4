/* Tangled from noweb/engine/files/materials.nw: edit there. */
/* Reads materials that are given in words, and knows some by name. */
#include "files/entry.h"
#include "files/reader.h"
#include "geometry/bands.h"
#include "geometry/build.h"

#define OCTAVES(a, b, c, d, e, f) \
  "bands=125:" #a ",250:" #b ",500:" #c ",1000:" #d ",2000:" #e ",4000:" #f
#define FROM(what, key) what "; " #key " in the materials database of pyroomacoustics"

static const char *const NAMED[][3] = {
    {"stone", OCTAVES(0.02, 0.02, 0.03, 0.04, 0.05, 0.05), FROM("limestone", limestone_wall)},
    {"marble", OCTAVES(0.01, 0.01, 0.01, 0.02, 0.02, 0.02),
     FROM("a marble floor", marble_floor)},
    {"concrete", OCTAVES(0.02, 0.03, 0.03, 0.03, 0.04, 0.07),
     FROM("rough concrete", rough_concrete)},
    {"wood", OCTAVES(0.18, 0.12, 0.10, 0.09, 0.08, 0.07),
     FROM("16 mm of wood on studs", wood_16mm)},
    {"linoleum", OCTAVES(0.02, 0.03, 0.03, 0.03, 0.03, 0.02),
     FROM("linoleum on concrete", linoleum_on_concrete)},
    {"carpet", OCTAVES(0.02, 0.04, 0.08, 0.20, 0.35, 0.40),
     FROM("thin carpet, stuck down", carpet_thin)},
    {"thick-carpet", OCTAVES(0.08, 0.08, 0.30, 0.60, 0.75, 0.80),
     FROM("9 mm of pile on felt", carpet_tufted_9m)},
    {"audience", OCTAVES(0.60, 0.74, 0.88, 0.95, 0.93, 0.85),
     FROM("an audience, capped at 0.95", audience_orchestra_choir)},
};
enum { NAMES = sizeof NAMED / sizeof *NAMED };

const char *const *rd_named_material(int index) {
  return index >= 0 && index < NAMES ? NAMED[index] : NULL;
}

#define SPACES " \t\r\n"

static _Noreturn void refuse_form(const rd_reader *reader, const char *text) {
  rd_refuse(reader, "'%.60s' is not hard, absorb=A, admittance=RE,IM, porous=THICKNESS,"
            "RESISTIVITY, bands=HZ:A,HZ:A,... or a name, such as stone, wood or carpet",
            text);
}

/* Reads the number at *s, which `then` must follow, and moves past that. Its kind is n for
   plain, l for a length or p for a pitch. Returns NaN if there is no such number. */
static double next_number(const rd_reader *reader, const char **s, char kind, char then) {
  const char *const start = *s, *const end = start + strcspn(start, ",:");
  char *after = NULL;
  const double value = strtod(start, &after);
  if (*end != then || end == start) return NAN;
  *s = *end ? end + 1 : end;
  if (after > start && after + strspn(after, SPACES) == end) return value;
  if (kind == 'l') return rd_length_of(rd_trimmed(start, end), reader->unit, NULL);
  if (kind != 'p' || after == start) return NAN;
  if (rd_is_one_of(rd_trimmed(after, end), "k|khz")) return 1000 * value;
  return rd_is_one_of(rd_trimmed(after, end), "hz") ? value : (double)NAN;
}

static rd_material read_simple(const rd_reader *reader, const char *text) {
  static const struct { const char *start; rd_material_kind kind; const char *takes; }
      kinds[] = {{"absorb=", RD_ABSORB, "n"}, {"admittance=", RD_ADMITTANCE, "nn"},
                 {"porous=", RD_POROUS, "ln"}};
  if (!strcmp(text, "hard")) return (rd_material){.kind = RD_HARD};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    if (strncmp(text, kinds[i].start, strlen(kinds[i].start)) != 0) continue;
    const char *s = text + strlen(kinds[i].start), *const takes = kinds[i].takes;
    const double first = next_number(reader, &s, takes[0], takes[1] ? ',' : '\0');
    const double last = takes[1] ? next_number(reader, &s, takes[1], '\0') : first;
    if (!isfinite(first) || !isfinite(last)) break;
    return (rd_material){.kind = kinds[i].kind, .absorption = first,
                         .admittance = {.re = first, .im = last},
                         .thickness = first, .resistivity = last};
  }
  refuse_form(reader, text);
}

static int read_bands(const rd_reader *reader, const char *text, rd_band *band) {
  int count = 0;
  for (const char *s = strchr(text, '=') + 1; count == 0 || s[-1] == ','; count++) {
    const double hz = next_number(reader, &s, 'p', ':');
    const double share = next_number(reader, &s, 'n', strchr(s, ',') ? ',' : '\0');
    if (isnan(hz) || isnan(share)) refuse_form(reader, text);
    if (!(hz >= 1e-3 && hz <= 1e9))
      rd_refuse(reader, "a band must be from 1e-3 to 1e9 Hz, not %g", hz);
    if (!(share >= 0 && share <= 2))
      rd_refuse(reader, "the absorption at %g Hz is a share, from 0 to about 1, not %g", hz,
                share);
    if (count == MOST_BANDS) rd_refuse(reader, "a table has at most %d bands", MOST_BANDS);
    int place = count;
    for (; place > 0 && band[place - 1].hz > hz; place--) band[place] = band[place - 1];
    band[place] = (rd_band){.hz = hz, .absorption = share};
  }
  for (int i = 1; i < count; i++)
    if (band[i].hz < 1.05 * band[i - 1].hz)
      rd_refuse(reader, "the bands at %g and %g Hz are the same, or too close",
                band[i - 1].hz, band[i].hz);
  return count;
}

static rd_band_model read_table(const rd_reader *reader, const char *text) {
  rd_band band[MOST_BANDS];
  const int count = read_bands(reader, text, band);
  rd_band highest = band[0];
  for (rd_band *b = band; b < band + count; b++) {
    if (b->absorption > highest.absorption) highest = *b;
    b->absorption = fmin(b->absorption, MOST_ABSORPTION);
  }
  if (highest.absorption > MOST_ABSORPTION)
    rd_warn(reader, "the absorption is capped at %g, the most that a locally reacting wall "
            "can have; the table has %g at %g Hz", MOST_ABSORPTION, highest.absorption,
            highest.hz);
  if (highest.absorption == 0) return (rd_band_model){0};
  const rd_band_model model = rd_fit_bands(reader->w, count, band);
  double found = 0;
  const rd_band worst = band[rd_worst_band(&model, count, band, &found)];
  if (fabs(found - worst.absorption) > CLOSE_FIT)
    rd_warn(reader, "the table cannot be fitted within %g: at %g Hz the wall absorbs %.3f, "
            "not %g", CLOSE_FIT, worst.hz, found, worst.absorption);
  return model;
}

static void read_materials(const rd_reader *reader, int count, const char *const *text,
                           rd_listing *listed) {
  rd_material *const material = NEW(reader->w, rd_material, count);
  rd_band_model *const model = NEW(reader->w, rd_band_model, count);
  int *const model_of = NEW(reader->w, int, count), models = 0;
  for (int i = 0; i < count; i++) {
    rd_need(reader->w, 1, text[i], "material");
    const char *words = text[i] + strspn(text[i], SPACES);
    size_t length = strlen(words);
    while (length > 0 && strchr(SPACES, words[length - 1])) length--;
    words = memcpy(NEW(reader->w, char, (long)length + 1), words, length);
    int same = 0;
    while (strcmp(text[same], text[i]) != 0) same++;
    for (int k = 0; k < NAMES; k++)
      if (!strcmp(NAMED[k][0], words)) words = NAMED[k][1];
    model_of[i] = -1;
    if (same < i) {
      material[i] = material[same];
      model_of[i] = model_of[same];
    } else if (!strncmp(words, "bands=", strlen("bands="))) {
      model[models] = read_table(reader, words);
      if (model[models].terms > 0) model_of[i] = models++;
    } else {
      material[i] = read_simple(reader, words);
    }
  }
  listed->finish.materials = count;
  listed->finish.material = material;
  listed->models = models;
  listed->model = model;
  listed->model_of = model_of;
}

rd_status rd_profile_line(const rd_profile *profile, int count, const char *const *material,
                          rd_length_unit unit, double speed, rd_profile **lined,
                          rd_reading *notes, rd_error *error) {
  RD_BEGIN(w, error);
  const rd_reader reader = {.w = w, .unit = unit,
                            .reading = notes ? notes : NEW(w, rd_reading, 1)};
  *reader.reading = (rd_reading){.unit = unit};
  RD_NEED(w, profile);
  RD_NEED_ARRAY(w, count, material);
  RD_NEED(w, lined);
  rd_listing listed = profile->listing;
  enum { RISER, UNDERSIDE, FRONT, TREAD, EDGES };
  const char *spread[EDGES], *const *words = material;
  int edges = count;
  if (listed.nosed && count == 2) {
    spread[RISER] = material[0];
    spread[UNDERSIDE] = spread[FRONT] = spread[TREAD] = material[1];
    words = spread;
    edges = EDGES;
  }
  if (listed.nosed && edges > 1 && edges != EDGES)
    rd_fail(w, RD_BAD_INPUT, "there are %d materials for a step with a nosing: give one; or "
            "two, for riser and tread; or four, for riser, underside, front and tread",
            count);
  read_materials(&reader, edges, words, &listed);
  listed.finish.speed = speed;
  *lined = rd_profile_build(w, listed);
  return rd_end(w, error);
}
