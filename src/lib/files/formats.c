/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Knows the files that are offered in place of a table. */
#include "files/formats.h"
#include "files/words.h"

#define EXPORT "export the vertices of the outline as CSV, a distance and a height a line"

static void check_signature(const rd_reader *reader, rd_bytes bytes) {
  static const struct { long at; const char *signature, *what; } known[] = {
      {0, "\x93NUMPY", "a NumPy array; write a table, with a name such as field.dat"},
      {0, "PK\x03", "an archive or a workbook, and not a text file: save it as CSV"},
      {0, "\x1f\x8b", "compressed; pipe it through zcat"},
      {8, "WAVEfmt", "a sound; raindrop-spectrogram --waveform makes a table of it"},
      {0, "AutoCAD Binary DXF", "a DXF drawing: " EXPORT}};
  for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
    const size_t length = strlen(known[i].signature);
    if (bytes.size >= known[i].at + (long)length &&
        !memcmp(bytes.start + known[i].at, known[i].signature, length))
      rd_refuse(reader, "is %s", known[i].what);
  }
}
static rd_slice take_line(const char **text) {
  const char *const start = *text, *const end = start + strcspn(start, "\n");
  *text = end + (*end == '\n');
  return rd_trimmed(start, end);
}

static const char *drawing_in(const char *text) {
  text += strspn(text, " \t\n");
  if (*text == '<' && (strstr(text, "<svg") || strstr(text, ":svg"))) return "an SVG";
  rd_slice code = take_line(&text), value = take_line(&text);
  while (rd_is_one_of(code, "999")) {
    code = take_line(&text);
    value = take_line(&text);
  }
  return rd_is_one_of(code, "0") && rd_is_one_of(value, "SECTION") ? "a DXF" : NULL;
}
void rd_check_format(const rd_reader *reader, const char *path, rd_bytes bytes) {
  enum { ENOUGH = 65536 };   /* bytes in which a drawing shows itself */
  const char *const dot = strrchr(path, '.');
  const rd_slice ending = {.start = dot ? dot : "", .length = dot ? (int)strlen(dot) : 0};
  const char *drawing = rd_is_one_of(ending, ".dxf")         ? "a DXF"
                        : rd_is_one_of(ending, ".dwg")       ? "a DWG"
                        : rd_is_one_of(ending, ".svg|.svgz") ? "an SVG"
                                                             : NULL;
  if (!drawing) {
    check_signature(reader, bytes);
    if (bytes.size > ENOUGH) bytes.size = ENOUGH;
    drawing = drawing_in(rd_decode(reader, bytes));
  }
  if (drawing) rd_refuse(reader, "is %s drawing: " EXPORT, drawing);
}
