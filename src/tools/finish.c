/* Tangled from noweb/tools/finish.nw: edit there. */
/* Reads the options that line, simplify, smooth and round a profile. */
#include "finish.h"
#include "request.h"

static rd_material read_material(const command *c, const char *text) {
  static const struct { const char *start; rd_material_kind kind; const char *takes; }
      kinds[] = {{"absorb=", RD_ABSORB, "n"}, {"admittance=", RD_ADMITTANCE, "nn"},
                 {"porous=", RD_POROUS, "ln"}};
  if (!strcmp(text, "hard")) return (rd_material){.kind = RD_HARD};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    if (strncmp(text, kinds[i].start, strlen(kinds[i].start)) != 0) continue;
    const char *const rest = text + strlen(kinds[i].start);
    const list l =
        parse_list(c, "--material", rest, strlen(rest), MAX_LIST, kinds[i].takes);
    if (l.count != (int)strlen(kinds[i].takes) || strchr(rest, ':')) break;
    const double first = l.at[0], last = l.at[l.count - 1];
    return (rd_material){.kind = kinds[i].kind, .absorption = first,
                         .admittance = {.re = first, .im = last},
                         .thickness = first, .resistivity = last};
  }
  REFUSE(c, "--material: '%.60s' is not hard, absorb=A, admittance=RE,IM or "
         "porous=THICKNESS,RESISTIVITY", text);
}

static rd_finish read_materials(const command *c) {
  enum { RISER, UNDERSIDE, FRONT, TREAD, EDGES };
  rd_material *const m = NEW(c->w, rd_material, c->argc + EDGES);
  int count = 0, from = 0;
  for (const char *text = NULL; (text = next_value(c, "--material", &from));)
    m[count++] = read_material(c, text);
  if (given(c, "--nosing") && count == 2) {
    m[TREAD] = m[FRONT] = m[UNDERSIDE];
    count = EDGES;
  }
  if (given(c, "--nosing") && count > 1 && count != EDGES)
    REFUSE(c, "--material: there are %d materials for a step with a nosing: give one; or "
           "two, for riser and tread; or four, for riser, underside, front and tread",
           count);
  return (rd_finish){.materials = count, .material = m, .speed = c->speed};
}

static void apply(command *c, const char *name, rd_finish finish, rd_profile **profile) {
  rd_profile *finished = NULL;
  rd_error error;
  const rd_status status = rd_profile_finish(*profile, finish, &finished, &error);
  if (status != RD_OK && finish.round > 0)
    restate_length(c, &error, "can be about ", lengths(c, name, 0, VERY_LARGE).unit);
  if (status != RD_OK) rd_fail(c->w, status, "%s: %s", name, error.message);
  rd_profile_free(*profile);
  *profile = finished;
  c->profile = finished;
}

void finish_profile(command *c, rd_profile **profile) {
  rd_finish finish = read_materials(c);
  finish.flight = rd_profile_treads(*profile) > 0;
  if (finish.materials > 0) apply(c, "--material", finish, profile);
  if (given(c, "--simplify")) {
    finish.simplify = length_of(c, "--simplify", 0, VERY_LARGE);
    apply(c, "--simplify", finish, profile);
  }
  finish.smooth = given(c, "--smooth");
  if (finish.smooth) apply(c, "--smooth", finish, profile);
  if (given(c, "--flight")) {
    finish.flight = whole(c, "--flight", number(c, "--flight", 1, VERY_LARGE));
    apply(c, "--flight", finish, profile);
  }
  if (given(c, "--round")) {
    finish.round = length_of(c, "--round", 0, VERY_LARGE);
    apply(c, "--round", finish, profile);
  }
}
