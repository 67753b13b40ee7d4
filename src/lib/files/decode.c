/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Turns the bytes of a file, in any common encoding, into plain ASCII. */
#include "files/decode.h"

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
