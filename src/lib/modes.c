#include "modes.h"

/* The point omega + s^2, near a given kappa. */
rd_bloch rd_bloch_below(double omega, double s, double kappa) {
  const double other = 2 * (kappa > PI / 2 ? omega - PI : omega) + s * s;
  return (rd_bloch){omega, omega + s * s, {rd_root(other), I * s}};
}

/* D at this kappa; or with a cell given, D at the cell's frequency. */
static cplx determinant(rd_work *w, rd_plan plan, const rd_cell *cell, double kappa,
                        double s) {
  const void *const mark = rd_mark(w);
  const rd_cell *const c = cell ? cell : rd_cell_plain(w, plan, kappa - s * s);
  const cplx det = rd_system_at(w, c, rd_bloch_below(creal(c->lattice.omega), s, kappa)).lu.det;
  rd_release(w, mark);
  return det;
}
static void survey(rd_work *w, rd_plan plan, const rd_gauss *g, double low, double high,
                   rd_branches *b) {
  const double mid = (low + high) / 2, half = (high - low) / 2, unit = sqrt(b->kappa);
  cplx det[MAX_NODES], root[MAX_NODES];
  for (int j = 0; j < g->count; j++)
    det[j] = determinant(w, plan, NULL, b->kappa, mid + half * g->x[j]);
  const rd_series fit = rd_series_fit(g, det);
  const int roots = rd_series_roots(&fit, root), split = rd_split_node(g, det);
  const bool good = rd_series_tail(&fit, 0) < 1e-3 * cabs(det[split]);
  int kept = 0;
  for (int k = 0; k < roots; k++) {
    const cplx s = mid + half * root[k];
    if (creal(s) >= (low > 0 ? low : -0.005 * unit) && creal(s) < high &&
        fabs(cimag(s)) < fmax(fmin(creal(s), half), 0.005 * unit))
      root[kept++] = s;
  }
  if (half > 0.004 * unit && (!good || kept > 1)) {
    survey(w, plan, g, mid + half * g->x[split], high, b);
    survey(w, plan, g, low, mid + half * g->x[split], b);
  } else {
    if (b->count + kept > MAX_BRANCHES)
      rd_fail(w, RD_BAD_INPUT, "the profile has over %d branches", MAX_BRANCHES);
    for (int k = 0; k < kept; k++) b->s[b->count++] = creal(root[k]);
  }
}
static bool polish(rd_work *w, rd_plan plan, rd_branches *b, int k, double start) {
  const double unit = sqrt(b->kappa), eps = fmax(plan.mesh->eps, 1e-15);
  const double close = unit * (b->count > 1 ? 10 * eps : pow(eps, 0.7));
  double s[3] = {0}, next = b->s[k] + start * unit;
  cplx f[3] = {0};
  for (int n = 0; n < 40 && fabs(next) < unit; n++) {
    memmove(s, s + 1, 2 * sizeof *s);
    memmove(f, f + 1, 2 * sizeof *f);
    s[2] = next;
    f[2] = determinant(w, plan, NULL, b->kappa, next);
    for (int j = 0; j < k; j++) f[2] /= next - b->s[j] + 1e-100;
    if (n == 0) {
      next = b->s[k] + (b->count > 1) * start * unit / 2;
      continue;
    }
    const cplx slope = (f[2] - f[1]) / (s[2] - s[1]);
    const cplx bend = n > 1 ? (slope - (f[1] - f[0]) / (s[1] - s[0])) / (s[2] - s[0]) : 0;
    const cplx tangent = slope + bend * (s[2] - s[1]);
    next -= creal(2 * f[2] / (tangent * (1 + csqrt(1 - 4 * bend * f[2] / (tangent * tangent)))));
    if (n > 0 && fabs(next - s[2]) <= close) {
      b->s[k] = next;
      return true;
    }
  }
  return false;
}
static void polish_all(rd_work *w, rd_plan plan, rd_branches *b, double start) {
  for (int k = 0; k < b->count; k++) {
    if (polish(w, plan, b, k, start)) continue;
    if (b->s[k] > 0.005 * sqrt(b->kappa))
      rd_fail(w, RD_INACCURATE, "the search for a mode did not converge");
    b->s[k--] = b->s[--b->count];
  }
  for (int k = 1; k < b->count; k++)
    for (int j = k; j > 0 && b->s[j] > b->s[j - 1]; j--) {
      const double swap = b->s[j];
      b->s[j] = b->s[j - 1];
      b->s[j - 1] = swap;
    }
  while (b->count > 1 && b->s[b->count - 1] <= 0) b->count--;
  if (b->count == 0) rd_fail(w, RD_INACCURATE, "the search lost the lowest mode");
  b->s[0] = fabs(b->s[0]);
}
static double velocity(rd_work *w, rd_plan plan, const rd_branches *b, int k, double tol) {
  const double s = b->s[k], omega = b->kappa - s * s, twin = 10 * tol;
  const bool below = k + 1 < b->count && s - b->s[k + 1] < twin;
  const bool crossing = below || (k > 0 && b->s[k - 1] - s < twin);
  if (b->kappa == PI && !crossing) return 0;
  const rd_profile *const p = plan.mesh->profile;
  const int n = b->count > 1 || tol < 1e-10 ? 4 : tol < 1e-7 ? 2 : 1;
  const double room = fmin(cabs(rd_bloch_below(omega, s, b->kappa).root[0]),
                           sqrt(b->kappa) - s) / (1 + p->top - p->bottom);
  const double h = room * (n == 4 ? 1.2e-2 : n == 2 ? 1e-3 : 2e-5);
  const rd_cell *const cell = rd_cell_plain(w, plan, omega);
  cplx sum[2] = {0};
  double weight = -1;
  for (int j = 1; j <= n; j++) {
    weight *= -(n - j + 1.0) / (n + j);
    for (int i = 0; i < 4; i++)
      sum[i / 2] += weight / j * (crossing ? 1.0 / j : rd_sign(i % 2)) *
          determinant(w, plan, i < 2 ? cell : NULL, b->kappa, s + rd_sign(i % 2) * j * h);
  }
  const double ratio = creal(sum[0] / sum[1]);
  return crossing ? rd_sign(!below) * sqrt(fabs(ratio)) : ratio;
}
typedef struct {
  const rd_profile *profile;
  int count, stage;   /* 0 survey, 1 first polish, 2 later ones, 3 lone velocities */
  rd_branches *all;
  double tol, highest;
  bool velocities;
  rd_plan plan;
} search;

static void search_one(rd_work *w, const void *job, int i) {
  const search *const s = job;
  rd_branches *const b = &s->all[i];
  if (b->kappa == 0 || s->profile->flat) return;
  if (s->stage == 0) survey(w, s->plan, rd_gauss_new(w, 12), 0, 0.9995 * sqrt(b->kappa), b);
  else if (s->stage < 3) polish_all(w, s->plan, b, s->stage == 1 ? 1e-5 : 1e-7);
  if (s->velocities && s->stage > 0 && (s->stage == 3) == (b->count == 1))
    for (int k = 0; k < b->count; k++) b->velocity[k] = velocity(w, s->plan, b, k, s->tol);
}
static void search_all(rd_work *w, void *job, rd_effort *effort, cplx *check) {
  search *const s = job;
  s->plan = rd_plan_new(w, rd_mesh_new(w, s->profile, (rd_emitters){0}, s->highest, effort));
  rd_parallel(w, s->count, true, search_one, s);
  s->stage = rd_min(s->stage + 1, 2);
  for (int i = 0; check && i < s->count * MAX_BRANCHES; i++) {
    const rd_branches *const b = &s->all[i / MAX_BRANCHES];
    const int k = i % MAX_BRANCHES;
    check[i] = k < b->count ? (b->kappa - b->s[k] * b->s[k]) * cexp(I * b->velocity[k]) : 0;
  }
}

double rd_find_modes(rd_work *w, const rd_profile *p, int count, rd_branches *all,
                     double tol, bool velocities) {
  search s = {p, count, 0, all, tol, 1, velocities, {0}};
  for (int i = 0; i < count; i++) s.highest = fmax(s.highest, all[i].kappa);
  search_all(w, &s, &(rd_effort){1e-4, 0}, NULL);
  const rd_goal goal = {tol, fmin(tol, 1e-5), DBL_MIN, count * MAX_BRANCHES};
  const double reached = rd_refine(w, goal, search_all, &s);
  s.stage = 3;
  rd_parallel(w, count, true, search_one, &s);
  return reached;
}
