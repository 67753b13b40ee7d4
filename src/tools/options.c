/* Tangled from noweb/tools/options.nw: edit there. */
/* Checks a command line, and finds the options in it. */
#include "options.h"

static const option *find_in(const option *options, const char *word) {
  const size_t length = strcspn(word, "=");
  for (const option *o = options; o->name; o++)
    if (strlen(o->name) == length && !strncmp(o->name, word, length)) return o;
  return NULL;
}

static bool is_operand(const command *c, const char *word) {
  return c->tool->operand && (word[0] != '-' || word[1] == '\0');
}

static const option *find(const command *c, const char *word) {
  return find_in(c->tool->options, is_operand(c, word) ? c->tool->operand : word);
}

static _Noreturn void refuse_option(const command *c, const char *word) {
  if (c->tool->operand && find_in((const option[]){SPACE, FLIGHT, AIR, COMMON(NULL)}, word))
    REFUSE(c, "%.100s: unknown option here, since this tool only draws a table; give it to "
           "the tool that makes the table", word);
  if (find_in((const option[]){SPACE, {NULL, NULL, NULL, NULL}}, word))
    REFUSE(c, "%.100s: this tool's results belong to the plane; only raindrop-field and "
           "raindrop-impulse have point sources", word);
  if (find_in((const option[]){FLIGHT, {NULL, NULL, NULL, NULL}}, word))
    REFUSE(c, "%.100s: this tool's results belong to an endless surface; only "
           "raindrop-field, -impulse, -power and -mesh take a flight", word);
  if (find_in((const option[]){AIR, {NULL, NULL, NULL, NULL}}, word))
    REFUSE(c, "%.100s: this tool's results belong to the surface, in air with no loss; "
           "only raindrop-field and raindrop-impulse take it", word);
  if (find_in((const option[]){BAND, {NULL, NULL, NULL, NULL}}, word))
    REFUSE(c, "%.100s: only raindrop-impulse computes an impulse response", word);
  REFUSE(c, "%.100s: unknown option; see --help", word);
}

void parse_options(command *c) {
  c->text = NEW(c->w, const char *, c->argc);
  for (int i = 1; i < c->argc; i++) {
    const char *const word = c->argv[i], *const equals = strchr(word, '=');
    const option *const o = find(c, word);
    if (!o) refuse_option(c, word);
    const bool may_repeat = o->value && strstr(o->value, "...");
    if (!may_repeat && given(c, o->name)) REFUSE(c, "%s: given twice", o->name);
    if (is_operand(c, word)) {
      c->text[i] = word;
    } else if (!o->value) {
      if (equals) REFUSE(c, "%s: takes no value", o->name);
      c->text[i] = "";
    } else if (equals) {
      c->text[i] = equals + 1;
    } else {
      if (i + 1 == c->argc || !strncmp(c->argv[i + 1], "--", 2))
        REFUSE(c, "%s: needs a value, %s", o->name, o->value);
      c->text[i] = c->argv[i + 1];
      i++;
    }
  }
}
const char *next_value(const command *c, const char *name, int *from) {
  const option *const o = find(c, name);
  while (++*from < c->argc)
    if (c->text[*from] && find(c, c->argv[*from]) == o) return c->text[*from];
  return NULL;
}

bool given(const command *c, const char *name) { return next_value(c, name, &(int){0}); }

const char *text_of(const command *c, const char *name) {
  const char *const text = next_value(c, name, &(int){0});
  const option *const o = find(c, name);
  if (text) return text;
  if (!o || !o->fallback) REFUSE(c, "%s: is required; see --help", name);
  return o->fallback;
}

void exclusive(const command *c, const char *one, const char *other) {
  if (given(c, one) && given(c, other)) REFUSE(c, "%s: cannot be used with %s", one, other);
}
