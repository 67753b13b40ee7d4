/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* Refines the modes, and finds their velocities and shapes. */
#include "periodic/modes.h"
#include "base/parallel.h"
#include "periodic/evaluate.h"
#include "periodic/plan.h"
#include "periodic/reduced.h"
#include "periodic/system.h"

static const double CLOSE = 0.02;          /* in s; the derivatives then lose two digits */
static const double CLOSE_MARGIN = 1e4;    /* on the tolerance, for still closer ones */

/* Are two branches so close that their velocities need more care? */
static bool has_close_branches(const rd_branches *b) {
  for (int k = 0; k < b->count; k++)
    if (rd_gap(b, k) < CLOSE) return true;
  return false;
}

typedef struct { int n; double spacing; bool by_vectors; } stencil;

static stencil stencil_for(const rd_plan *plan, const rd_branches *b, int k, double tol) {
  const rd_profile *const p = plan->profile;
  const cplx s = b->s[k];
  const double wanted = has_close_branches(b) ? tol / CLOSE_MARGIN : tol / b->count;
  const double to_anomaly = cabs(rd_bloch_below(b->kappa - s * s, s, b->kappa).root[0]);
  const double room = fmin(to_anomaly, cabs(sqrt(b->kappa) - s)) / (1 + p->top - p->bottom);
  if (!rd_full_cell_fits(plan)) {
    const int n = wanted < 1e-6 ? 4 : 2;
    return (stencil){.n = n, .spacing = room * 0.15 * pow(fmax(wanted, 1e-12), 0.5 / n)};
  }
  enum { LARGE = 300 };   /* nodes; null vectors then pay, and are less noisy than D */
  if (plan->mesh->nodes > LARGE && rd_gap(b, k) >= CLOSE / 20 && tol >= 1e-11)
    return tol < 1e-9 ? (stencil){.n = 2, .spacing = room * 3e-4, .by_vectors = true}
                      : (stencil){.n = 1, .spacing = room * 1e-5, .by_vectors = true};
  if (wanted < 1e-11) return (stencil){.n = 4, .spacing = room * 5e-3};
  if (wanted < 1e-10) return (stencil){.n = 2, .spacing = room * 3e-4};
  return (stencil){.n = 1, .spacing = room * 6e-6};
}

typedef struct { rd_matrix right, left; } null_vectors;   /* or else they have no rows */

static null_vectors null_vectors_at(rd_work *w, rd_plan plan, double kappa, cplx s) {
  const int n = plan.mesh->nodes + GRAZING_ORDERS;
  const null_vectors v = {.right = rd_zeros(w, n, 1), .left = rd_zeros(w, n, 1)};
  const void *const mark = rd_mark(w);
  const rd_system *const system = rd_mode_systems(w, plan, 0, kappa, kappa - s * s, 1, &s);
  const rd_lu lu = rd_factor(w, system->matrix);
  rd_null_vector(w, &lu, false, v.right);
  rd_null_vector(w, &lu, true, v.left);
  rd_release(w, mark);
  return v;
}

static cplx value_of(rd_work *w, const rd_system *s, null_vectors v) {
  if (v.right.rows == 0) return rd_determinant(w, s);
  return rd_product(w, rd_transpose(v.left), rd_product(w, s->matrix, v.right)).at[0];
}

static cplx ratio_of_differences(rd_work *w, rd_plan plan, double kappa, cplx s,
                                 stencil t, bool second) {
  null_vectors v = {0};
  if (t.by_vectors) v = null_vectors_at(w, plan, kappa, s);
  cplx at_fixed_omega = 0, at_fixed_kappa = 0;
  double weight = -1;
  for (int j = 1; j <= t.n; j++) {
    weight *= -(t.n - j + 1.0) / (t.n + j);
    for (int side = 0; side < 2; side++) {
      const void *const mark = rd_mark(w);
      const double step = rd_sign(side) * j * t.spacing;
      const double share = weight / j * (second ? 1.0 / j : rd_sign(side));
      const cplx both[] = {s + step, s - step};
      const rd_system *const system =
          rd_mode_systems(w, plan, 0, kappa, kappa - both[0] * both[0], 2, both);
      const cplx here = value_of(w, &system[0], v);
      at_fixed_omega += share * (here - value_of(w, &system[1], v));
      at_fixed_kappa += share * here;
      rd_release(w, mark);
    }
  }
  return at_fixed_omega / at_fixed_kappa;
}

/* Of branch k, over the speed of sound. With absorption, it is the real part. */
static double group_velocity(rd_work *w, rd_plan plan, const rd_branches *b, int k,
                             double tol) {
  const cplx s = b->s[k];
  const double same_root = 10 * fmax(plan.mesh->eps, 1e-14), compression_margin = 0.01;
  const bool meets_next = k + 1 < b->count && cabs(s - b->s[k + 1]) < same_root;
  const bool crossing = meets_next || (k > 0 && cabs(b->s[k - 1] - s) < same_root);
  if (b->kappa == PI && !crossing) return 0;
  plan.layer.reference = cabs(b->kappa - s * s);
  plan.layer.margin = compression_margin;
  const cplx ratio = ratio_of_differences(w, plan, b->kappa, s,
                                            stencil_for(&plan, b, k, tol), crossing);
  rd_require_finite(w, ratio, "a group velocity");
  const double fastest = rd_feels_frequency(plan.profile) ? (double)INFINITY : 1;
  if (!crossing) return fmin(fastest, creal(ratio) / 2);
  return (meets_next ? 1 : -1) * creal(csqrt(copysign(1, creal(ratio)) * ratio / 4));
}

/* Takes a list of wavenumbers through the survey, the check and the finish. */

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
  const stage for_velocity = b->checked && has_close_branches(b) ? CHECK : FINISH;
  if (!s->velocities || s->stage != for_velocity) return;
  for (int k = 0; k < b->count; k++)
    b->velocity[k] = group_velocity(w, s->plan, b, k, s->tol);
}

enum { FEW = 3 };   /* wavenumbers; they visit as many frequencies as a table has samples */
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
    layer->star_table = rd_star_table_new(w, layer->mesh, layer->static_star, s->highest);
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
                     has_close_branches(&all[i]);
  s.stage = CHECK;
  const double reached = rd_refine(w, goal, run_stage, &s);
  s.stage = FINISH;
  rd_accuracy enough = tol < 1e-10 || count < FEW ? s.last : s.before_last;
  run_stage(w, &s, &enough, NULL);
  return reached;
}

/* Evaluates the null solution at a root, to a tolerance. */

typedef struct {
  const rd_profile *profile;
  rd_bloch bloch;
  rd_targets targets;
  rd_system system;     /* of the latest attempt */
  rd_matrix solution;   /* likewise */
  cplx scale;           /* its field at the corner where that is largest */
  cplx *u;
} shape;

static void shape_at(rd_work *w, const void *job, int i) {
  const shape *const s = job;
  s->u[i] = rd_bloch_field(w, &s->system, s->solution, s->targets.at[i], 0) / s->scale;
}

static void attempt_shape(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  const double clearly = 1.001;
  shape *const s = job;
  const rd_profile *const p = s->profile;
  const rd_plan plan = rd_plan_new(w, p, (rd_sources){0}, cabs(s->bloch.omega), accuracy);
  rd_wave wave = rd_line_wave(s->bloch.omega);
  wave.is_mode = true;
  s->system = rd_system_at(w, rd_cell_reduced(w, plan, wave), s->bloch);
  s->solution = rd_null_solution(w, &s->system);
  s->scale = 0;
  enum { MOST_TRIED = 200 };
  for (int k = 0; k < p->facets; k += rd_blocks(p->facets, MOST_TRIED)) {
    const cplx u =
        rd_bloch_field(w, &s->system, s->solution, rd_unfold(p, p->facet[k].a), 0);
    if (cabs(u) > clearly * cabs(s->scale)) s->scale = u;
  }
  s->u = check;
  rd_parallel(w, s->targets.count, false, shape_at, s);
  rd_blank_solid(p, s->targets, 1, check);
}

void rd_find_shape(rd_work *w, const rd_profile *profile, rd_bloch b, rd_targets all,
                   double tol, cplx *u) {
  shape s = {.profile = profile, .bloch = b, .targets = rd_check_points(w, profile, all)};
  const rd_goal goal = {.tol = tol, .eps = tol, .scale = 1, .checks = s.targets.count};
  rd_require(w, rd_refine(w, goal, attempt_shape, &s), tol);
  s.targets = all;
  s.u = u;
  rd_parallel(w, all.count, true, shape_at, &s);
}
