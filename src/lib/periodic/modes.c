/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* Takes a list of wavenumbers through the survey, the check and the finish. */
#include "periodic/modes.h"
#include "base/parallel.h"
#include "periodic/damping.h"
#include "periodic/velocity.h"

typedef enum { SURVEY, CHECK, FINISH } stage;
typedef struct {
  const rd_profile *profile;
  int count;
  rd_branches *all;
  double tol, highest;   /* the largest kappa bounds every frequency */
  bool velocities;
  stage stage;
  rd_plan plan;
  rd_accuracy last, before_last;   /* what the two latest plans were asked for */
} search;

static void search_one(rd_work *w, const void *job, int i) {
  const search *const s = job;
  rd_branches *const b = &s->all[i];
  if (b->kappa == 0 || rd_never_traps(s->profile)) return;
  if (s->stage == SURVEY) rd_survey(w, s->plan, b);
  if (s->stage == SURVEY && !rd_conserves_energy(s->profile)) rd_follow(w, s->plan, b);
  if (s->stage == (b->checked ? CHECK : FINISH)) rd_polish(w, s->plan, 0, b);
  const stage for_velocity = b->checked && rd_has_close_branches(b) ? CHECK : FINISH;
  if (!s->velocities || s->stage != for_velocity) return;
  for (int k = 0; k < b->count; k++)
    b->velocity[k] = rd_group_velocity(w, s->plan, b, k, s->tol);
}

enum { FEW = 3 };   /* wavenumbers; they visit as many frequencies as a ladder has rungs */
static const double COMPRESSION_MARGIN = 0.2;   /* two attempts must agree to under eps */

static void run_stage(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  search *const s = job;
  s->before_last = s->last;
  s->last = *accuracy;
  s->plan = rd_plan_new(w, s->profile, (rd_sources){0}, s->highest, accuracy);
  rd_layer_plan *const layer = &s->plan.layer;
  layer->margin = s->stage == SURVEY ? 1 : COMPRESSION_MARGIN;
  if (s->count >= FEW && s->stage != CHECK && rd_only_mirrors(s->profile) &&
      !rd_is_large(layer->mesh))
    layer->ladder = rd_ladder_new(w, layer->mesh, layer->static_star, s->highest);
  rd_parallel(w, s->count, true, search_one, s);
  if (!check) return;   /* only the stage CHECK has numbers to compare */
  for (const rd_branches *b = s->all; b < s->all + s->count; b++, check += MAX_BRANCHES)
    for (int k = 0; k < MAX_BRANCHES; k++) {
      const cplx omega = k < b->count ? b->kappa - b->s[k] * b->s[k] : 0;
      check[k] = omega * cexp(I * b->velocity[k]);
    }
}

static const double SURVEY_EPS = 1e-4;       /* about the coarsest mesh that there is */
static const double VELOCITY_MARGIN = 5;     /* velocities are so much less accurate */
enum { CHECK_EVERY = 25 };                   /* so the check adds about a tenth */

double rd_find_modes(rd_work *w, const rd_profile *p, int count, rd_branches *all,
                     double tol, bool velocities) {
  search s = {.profile = p, .count = count, .all = all, .tol = tol,
              .velocities = velocities, .stage = SURVEY};
  for (int i = 0; i < count; i++) s.highest = fmax(s.highest, all[i].kappa);
  if (s.highest == 0) return 0;
  const rd_goal goal = {.tol = tol / VELOCITY_MARGIN, .eps = fmin(5 * tol, SURVEY_EPS / 10),
                        .scale = DBL_MIN, .checks = count * MAX_BRANCHES};
  const void *const mark = rd_mark(w);
  (void)rd_period_mesh(w, p, (rd_sources){0}, rd_line_wave(s.highest),
                       &(rd_accuracy){.eps = goal.eps});
  rd_release(w, mark);
  run_stage(w, &s, &(rd_accuracy){.eps = SURVEY_EPS}, NULL);
  for (int i = 0; i < count; i++)
    all[i].checked = all[i].kappa == s.highest || (i + 1) % CHECK_EVERY == 0 ||
                     rd_has_close_branches(&all[i]);
  s.stage = CHECK;
  const double reached = rd_refine(w, goal, run_stage, &s);
  s.stage = FINISH;
  rd_accuracy enough = tol < 1e-10 || count < FEW ? s.last : s.before_last;
  run_stage(w, &s, &enough, NULL);
  return reached;
}
