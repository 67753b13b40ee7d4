/* Tangled from noweb/engine/sound/experiments.nw: edit there. */
/* Counts the solutions that a footstep needs; or lists its terms and its samples. */
#include "sound/transform.h"
#include "sound/response.h"
#include "api/pulse.h"
#include <stdio.h>

static const double SPEED = 343, STEP = 0.263, WIDTH = 0.0005, TOL = 1e-3;
static _Atomic int solutions;

/* The linker's option --wrap sends the room's calls of rd_plane_field here. */
typedef bool field_function(rd_work *, const rd_plane *, rd_wave, double, rd_targets,
                            cplx *);
field_function counted __asm__("__wrap_rd_plane_field");
field_function uncounted __asm__("__real_rd_plane_field");

bool counted(rd_work *w, const rd_plane *plane, rd_wave wave, double eps, rd_targets t,
             cplx *u) {
  solutions++;
  return uncounted(w, plane, wave, eps, t, u);
}

static void list(rd_expansion terms, const rd_interpolant *f, double period) {
  const double hertz = SPEED / period / (2 * PI);
  (void)puts("# hz size");
  for (int j = 0; j < terms.terms; j++)
    (void)printf("%.3f %.4g\n", (j + 0.5) * terms.spacing * hertz,
                 cabs(terms.coefficient[j]) / terms.spacing);
  (void)puts("\n\n# hz length_of_element");
  for (const rd_element *e = f->first; e; e = e->next)
    for (int i = 0; i < e->axis.count; i++)
      (void)printf("%.3f %.4g\n", e->axis.node[i] * hertz,
                   (e->axis.high - e->axis.low) * hertz);
}

static rd_status study(const rd_profile *p, const char *words, int steps, double seconds) {
  RD_BEGIN(w, NULL);
  const rd_source foot = {.at = rd_profile_tread(p, 0, 0), .strength = {1, 0}};
  const rd_point ear = rd_profile_tread(p, steps, 0);
  const rd_targets t = rd_targets_new(w, p, 1, &ear);
  const rd_problem problem = {
      .profile = p, .tol = TOL, .sources = 1, .source = &foot, .width = WIDTH * SPEED,
      .points = strstr(words, "point"),
      .space = {.walls = !!strstr(words, "walls"), .left = 0.4, .right = 0.5}};
  rd_sound s = rd_sound_new(w, &problem);
  (void)rd_set_span(w, &problem, &s, t, seconds * SPEED / p->period);
  if (strstr(words, "steady")) {
    const rd_target_set a = rd_target_set_new(w, &s.problem, t);
    rd_add_transform(w, &s.problem, &a, rd_line_wave(rd_damped(&s, 1 / s.waveform.width)),
                     TOL, 1 / (4 * PI * steps), &(cplx){0});
    (void)printf("%s: %d solutions at one frequency\n", words, solutions);
    return rd_end(w, NULL);
  }
  rd_hearing h = rd_hearing_new(w, &s, t);
  if (strstr(words, "undelayed")) h.gap = 0;
  rd_interpolant f;
  const rd_expansion terms = rd_respond(w, &h, 0, &f);
  if (strstr(words, "list")) list(terms, &f, p->period);
  else (void)printf("%s, %g s: %d frequencies, %d samples, %d solutions\n", words, seconds,
                    terms.terms, f.samples, solutions);
  return rd_end(w, NULL);
}

int main(int count, char **word) {
  if (count != 4) return 2;
  const rd_material lining = {.kind = RD_ABSORB, .absorption = 0.1};
  const rd_finish finish = {.materials = !!strstr(word[1], "lined"), .material = &lining};
  rd_profile *bare = NULL, *p = NULL;
  const bool worked = rd_profile_staircase(STEP, STEP, &bare, NULL) == RD_OK &&
      rd_profile_finish(bare, finish, &p, NULL) == RD_OK &&
      study(p, word[1], (int)strtol(word[2], NULL, 10), strtod(word[3], NULL)) == RD_OK;
  rd_profile_free(bare);
  rd_profile_free(p);
  return worked && fflush(stdout) == 0 ? 0 : 1;
}
