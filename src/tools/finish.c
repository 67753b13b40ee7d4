/* Tangled from noweb/tools/finish.nw: edit there. */
/* Reads the options that line, simplify, smooth and round a profile. */
#include "finish.h"
#include "request.h"

static int list_materials(const command *c, const char **m) {
  int count = 0, from = 0;
  while ((m[count] = next_value(c, "--material", &from))) count++;
  return count;
}

static void replace(command *c, rd_profile **profile, rd_profile *finished) {
  rd_profile_free(*profile);
  *profile = finished;
  c->profile = finished;
}

static void line(command *c, rd_profile **profile) {
  const char **const material = NEW(c->w, const char *, c->argc);
  rd_profile *lined = NULL;
  rd_reading notes;
  rd_error error;
  const rd_status status = rd_profile_line(*profile, list_materials(c, material), material,
                                           c->unit, c->speed, &lined, &notes, &error);
  if (status != RD_OK) rd_fail(c->w, status, "--material: %s", error.message);
  for (int i = 0; i < notes.warnings; i++)
    warn(c, "--material: %s", notes.warning[i].message);
  replace(c, profile, lined);
}

static void apply(command *c, const char *name, rd_finish finish, rd_profile **profile) {
  rd_profile *finished = NULL;
  rd_error error;
  const rd_status status = rd_profile_finish(*profile, finish, &finished, &error);
  if (status != RD_OK && finish.round > 0)
    restate_length(c, &error, "can be about ", lengths(c, name, 0, VERY_LARGE).unit);
  if (status != RD_OK) rd_fail(c->w, status, "%s: %s", name, error.message);
  replace(c, profile, finished);
}

void finish_profile(command *c, rd_profile **profile) {
  rd_finish finish = {.flight = rd_profile_treads(*profile) > 0};
  if (given(c, "--material")) line(c, profile);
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
