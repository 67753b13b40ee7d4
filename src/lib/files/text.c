/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Decodes a file, refuses one that is not text, and cuts it into lines. */
#include "files/text.h"
#include "files/entry.h"

static char plain(uint32_t c) {
  if (c >= 0xFF01 && c <= 0xFF5E) return (char)(c - 0xFF01 + '!');
  if (c == 0x2212 || (c >= 0x2010 && c <= 0x2014)) return '-';
  if (c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x3000 ||
      c == 0xFEFF || c == 0x1A || c == '\f') return ' ';
  if (c == 0x201C || c == 0x201D || c == 0x2033) return '"';
  if (c == 0x2019 || c == 0x2032) return '\'';
  if (c == 0x2044) return '/';
  if (c == 0xB5 || c == 0x3BC) return 'u';
  if (c == '\r' || c == '\v' || c == 0x2028 || c == 0x2029) return '\n';
  return (char)(c == '\n' || c == '\t' || (c >= ' ' && c < 127) ? c : '?');
}
static uint32_t next_narrow(const unsigned char **at, const unsigned char *end) {
  const unsigned char *const s = (*at)++;
  const int more = *s >= 0xF0 ? 3 : *s >= 0xE0 ? 2 : *s >= 0xC2 ? 1 : 0;
  uint32_t c = *s % (more == 1 ? 32U : more == 2 ? 16U : 8U);
  int got = 0;
  while (got < more && s + got + 1 < end && s[got + 1] / 64 == 2)
    c = c * 64 + s[++got] % 64;
  if (more == 0 || got < more)
    return *s == 0x96 ? '-' : *s == 0x92 ? '\'' : *s == 0x94 ? '"' : *s;
  *at += more;
  return c == 0x85 ? '\n' : c;
}
rd_bytes rd_bytes_of(const unsigned char *start, long size) {
  long zeros[4] = {0};
  for (long i = 0; i < size; i++) zeros[i % 4] += start[i] == 0;
  const long even = zeros[0] + zeros[2], odd = zeros[1] + zeros[3];
  const bool marked = size >= 2 && start[0] + start[1] == 0xFE + 0xFF;
  const int width = 8 * (even + odd) > 5 * size         ? 4
                    : marked || 4 * (even + odd) > size ? 2
                                                        : 1;
  const bool big = marked       ? start[0] == 0xFE
                   : width == 4 ? zeros[0] > zeros[3]
                                : even > odd;
  return (rd_bytes){.start = start, .size = size, .width = width, .big_endian = big};
}

/* The `width` bytes from `at`, as one number. */
static uint32_t code_at(rd_bytes b, const unsigned char *at) {
  uint32_t c = 0;
  for (int i = 0; i < b.width; i++) c = c * 256 + at[b.big_endian ? i : b.width - 1 - i];
  return c;
}
enum { LONGEST_SPELLING = 4 };

/* Decodes one character to `out`, and returns the length of its spelling. */
static int next_plain(rd_bytes b, const unsigned char **at, char *out) {
  static const char eighths[][LONGEST_SPELLING + 1] = {" 1/4", " 1/2", " 3/4", " 1/8",
                                                       " 3/8", " 5/8", " 7/8"};
  const unsigned char *const end = b.start + b.size;
  const uint32_t c = b.width == 1 ? next_narrow(at, end) : code_at(b, *at);
  if (b.width > 1) *at += b.width;
  if (c == '\r' && end - *at >= b.width && code_at(b, *at) == '\n') *at += b.width;
  if ((c >= 0xBC && c <= 0xBE) || (c >= 0x215B && c <= 0x215E)) {
    memcpy(out, eighths[c <= 0xBE ? c - 0xBC : c - 0x215B + 3], LONGEST_SPELLING);
    return LONGEST_SPELLING;
  }
  *out = (char)(c ? plain(c) : '\0');
  return 1;
}
char *rd_decode(const rd_reader *reader, rd_bytes bytes) {
  long room = bytes.size + 1;
  for (long i = 0; i < bytes.size; i++)
    room += bytes.width > 1 || bytes.start[i] > '~' ? LONGEST_SPELLING - 1 : 0;
  char *const text = NEW(reader->w, char, room), *out = text;
  const unsigned char *const end = bytes.start + bytes.size;
  for (const unsigned char *at = bytes.start; end - at >= bytes.width;) {
    if (bytes.width == 1 && *at >= ' ' && *at <= '~') *out++ = (char)*at++;
    else out += next_plain(bytes, &at, out);
    if (!out[-1]) rd_refuse(reader, "is not a text file: save it as text or CSV");
  }
  if (bytes.size % bytes.width) rd_refuse(reader, "ends in the middle of a character");
  return text;
}
long rd_whole_lines(rd_bytes bytes) {
  for (long cut = bytes.size - bytes.width; cut >= bytes.width; cut -= bytes.width) {
    const uint32_t before = code_at(bytes, bytes.start + cut - bytes.width);
    if (plain(before) == '\n' && code_at(bytes, bytes.start + cut) != '\n') return cut;
  }
  return 0;
}

char *rd_as_written(rd_work *w, rd_bytes bytes, const char *text, const char *piece,
                    int length) {
  if (bytes.width > 1) return memcpy(NEW(w, char, length + 1), piece, (size_t)length);
  char spelling[LONGEST_SPELLING];
  const unsigned char *at = bytes.start;
  while (text < piece) text += next_plain(bytes, &at, spelling);
  const unsigned char *const from = at;
  while (text < piece + length) text += next_plain(bytes, &at, spelling);
  return memcpy(NEW(w, char, at - from + 1), from, (size_t)(at - from));
}

/* Knows the files that are offered in place of a table. */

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

/* Cuts text into lines, and parts the comments from them. */

static bool is_spreadsheet_error(const char *s) {
  const size_t name = strspn(s + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
  return !strncmp(s, "#N/A", 4) || (name > 2 && (s[name + 1] == '!' || s[name + 1] == '?'));
}

static char *find_comment(char *line) {
  char *const first = line + strspn(line, " \t");
  if (*first == '%') return first;
  for (char *s = strpbrk(line, "#/"); s; s = strpbrk(s + 1, "#/"))
    if (*s == '#' ? !is_spreadsheet_error(s) : s[1] == '/') return s;
  return NULL;
}
/* Ends the line where its comment starts. Returns the comment, or NULL. */
static const char *cut_comment(char *line) {
  char *const mark = find_comment(line);
  if (!mark) return NULL;
  const char *const comment = mark + strspn(mark, "#/%");
  const bool quoted =
      mark > line && mark[-1] == '"' && (mark - 1 == line || strchr(" \t,;", mark[-2]));
  *(quoted ? mark - 1 : mark) = '\0';
  return comment;
}
enum { MAX_LINES = 2000000 };

static void keep_unless_empty(rd_lines *lines, int number, const char *text) {
  if (text && text[strspn(text, " \t;,\"'`")])
    lines->line[lines->count++] = (rd_line){.number = number, .text = text};
}

rd_text rd_cut_lines(rd_work *w, char *text, int first) {
  long room = 1;
  for (const char *s = text; *s; s++) room += *s == '\n' && s[1] != '\n';
  if (room > MAX_LINES)
    rd_fail(w, RD_BAD_INPUT, "is over the limit of 2e6 lines: split it");
  rd_text result = {.content.line = NEW(w, rd_line, room),
                    .comments.line = NEW(w, rd_line, room)};
  for (int number = first; text; number++) {
    result.last_number = number;
    char *const end = strchr(text, '\n');
    if (end) *end = '\0';
    keep_unless_empty(&result.comments, number, cut_comment(text));
    keep_unless_empty(&result.content, number, text);
    text = end ? end + 1 : NULL;
  }
  return result;
}
