/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Pieces of a line, and the words in them. */
#include "files/words.h"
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
