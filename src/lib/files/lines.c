/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Cuts text into lines, and parts the comments from them. */
#include "files/lines.h"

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
