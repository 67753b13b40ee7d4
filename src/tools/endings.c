/* Tangled from noweb/tools/endings.nw: edit there. */
/* Knows the endings of common formats, and checks the outputs' names against them. */
#include "endings.h"
#include <strings.h>

#define TEXTS ".txt .csv .tsv"
#define ARRAYS ".npy .npz"
#define OTHER_SOUNDS ".flac .ogg .oga .opus .mp3 .m4a .aac .wma .aif .aiff .aifc .au .caf"
#define SOUNDS ".wav .wave " OTHER_SOUNDS
#define PICTURES ".png .svg .pdf .jpg .jpeg .gif .bmp .tif .tiff .webp .eps .ps"
#define OTHERS ".json .xml .html .htm .yaml .yml .xls .xlsx .ods .doc .docx .mat .h5 " \
  ".hdf5 .nc .parquet .pkl .vtk .dxf .stl .sofa .mp4 .webm .avi .mov .zip .gz .bz2 .xz " \
  ".zst .tar .7z"

/* The place in the list of the name's ending, or NULL. */
static const char *ends_in(const char *name, const char *endings) {
  const char *const dot = strrchr(name, '.');
  for (const char *e = strchr(endings, '.'); dot && e; e = strchr(e + 1, '.'))
    if (strcspn(e, " ") == strlen(dot) && !strncasecmp(e, dot, strlen(dot))) return e;
  return NULL;
}

bool output_is(const command *c, const char *endings) {
  return given(c, "-o") && ends_in(text_of(c, "-o"), endings);
}

static const char *advice_on_output(const command *c) {
  if (output_is(c, ARRAYS)) return "name a table, which numpy.loadtxt reads";
  if (output_is(c, SOUNDS))
    return "-o names the table; raindrop-impulse and -chirp write sound to --wav FILE.wav";
  if (output_is(c, PICTURES)) return "pipe its table to raindrop-plot, which draws it";
  return "name a table, such as FILE.dat, or use --csv";
}

void check_endings(const command *c) {
  const char *const name = given(c, "-o") ? text_of(c, "-o") : "";
  const char *const known = ends_in(name, ARRAYS " " SOUNDS " " PICTURES " " OTHERS);
  if (known && !output_is(c, c->tool->arrays))
    REFUSE(c, "-o: this tool does not write %.*s files there: %s",
           (int)strcspn(known, " "), known, advice_on_output(c));
  if (given(c, "--csv") && output_is(c, ARRAYS " .tsv"))
    REFUSE(c, "--csv: writes commas, which is not what the name %.200s says", name);
  int from = 0;
  for (const char *wav = NULL; (wav = next_value(c, "--wav", &from));)
    if (ends_in(wav, OTHER_SOUNDS " " TEXTS " " ARRAYS " " PICTURES " " OTHERS))
      REFUSE(c, "--wav: writes only WAV files, which is not what the name %.200s says; "
             "end it in .wav", wav);
}

void warn_of_ending(const command *c) {
  if (output_is(c, ".csv .tsv") && !given(c, "--csv"))
    warn(c, "%.300s: holds the usual table, with spaces between its columns; for commas, "
         "give --csv", text_of(c, "-o"));
}
