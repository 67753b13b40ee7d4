/* Tangled from noweb/engine/boundary/corners.nw: edit there. */
/* Builds the compressed inverse of a star from that of the next smaller. */
#include "boundary/recursion.h"

rd_transfer rd_transfer_new(rd_work *w, const rd_mesh *m, int arms) {
  const int n = m->rule->count, p = arms * n;
  const double *const weight = m->rule->weight;
  const rd_transfer t = {.prolongation = rd_zeros(w, 2 * p, p),
                         .restriction = rd_zeros(w, p, 2 * p)};
  for (int arm = 0; arm < arms; arm++)
    for (int i = 0; i < 2 * n; i++)
      for (int j = 0; j < n; j++) {
        const double entry = m->to_halves[i * n + j];
        const int fine = i / n * p + arm * n + i % n, coarse = arm * n + j;
        rd_column(t.prolongation, coarse)[fine] = entry;
        rd_column(t.restriction, fine)[coarse] = entry * weight[i % n] / (2 * weight[j]);
      }
  return t;
}

rd_level rd_level_new(rd_work *w, int p) {
  return (rd_level){.compressed = rd_zeros(w, 2 * p, 2 * p),
                    .descent = rd_zeros(w, 3 * p, 2 * p)};
}

void rd_recursion_step(rd_work *w, const rd_transfer *t, rd_matrix b, double sign,
                       rd_matrix smaller, const rd_level *larger) {
  const int p = t->prolongation.cols;
  const void *const mark = rd_mark(w);
  const rd_matrix u = rd_columns(rd_rows(b, 0, 2 * p), 2 * p, p);
  const rd_matrix v = rd_columns(rd_rows(b, 2 * p, p), 0, 2 * p);
  const rd_matrix d = rd_columns(rd_rows(b, 2 * p, p), 2 * p, p);
  const rd_matrix g_prime = rd_rows(larger->descent, 0, 2 * p);
  const rd_matrix sigma_2 = rd_rows(larger->descent, 2 * p, p);
  const rd_matrix vr = rd_product(w, v, smaller);
  const rd_matrix schur = rd_identity(w, p);
  rd_add(schur, -sign, d);
  rd_add_product(schur, -1, vr, u);
  rd_add_product(rd_columns(sigma_2, 0, p), sign, vr, t->prolongation);
  for (int i = 0; i < p; i++) rd_column(sigma_2, p + i)[i] = 1;
  const rd_lu lu = rd_factor(w, schur);
  rd_solve(w, &lu, sigma_2);
  rd_add(rd_columns(g_prime, 0, p), 1, t->prolongation);
  rd_add_product(g_prime, sign, u, sigma_2);
  rd_add_product(rd_rows(larger->compressed, 0, p), 1,
                 rd_product(w, t->restriction, smaller), g_prime);
  rd_add(rd_rows(larger->compressed, p, p), 1, sigma_2);
  rd_release(w, mark);
}

enum { PATIENT_STEPS = 120, MAX_STEPS = 400 };
enum { EXTRAPOLATE_EVERY = 4 };                 /* steps; the ratio needs a few to settle */
static const double ROUNDING_AT_BEST = 1e-16, ROUNDING_AT_WORST = 1e-12;
static const double FIXED_POINT_MARGIN = 30;    /* the moves to come, and a safety factor */
static const double STEADY = 1e-2;              /* smaller moves form a geometric series */
static const double LARGEST_RATIO = 0.75;       /* a little over 1/sqrt(2) */

rd_level rd_fixed_point(rd_work *w, const rd_transfer *t, rd_matrix b, double sign,
                        double eps) {
  const int p = t->prolongation.cols, entries = 4 * p * p;
  const rd_level level = rd_level_new(w, p);
  const rd_matrix guess = rd_identity(w, 2 * p);
  double *const move = NEW(w, double, entries);
  for (int step = 0; step < MAX_STEPS; step++) {
    memset(level.compressed.at, 0, (size_t)entries * sizeof(cplx));
    memset(level.descent.at, 0, (size_t)(entries + entries / 2) * sizeof(cplx));
    rd_recursion_step(w, t, b, sign, guess, &level);
    double change = 0, size = 0, overlap = 0, last_square = DBL_MIN;
    for (int i = 0; i < entries; i++) {
      const double now = creal(level.compressed.at[i] - guess.at[i]);
      overlap += now * move[i];
      last_square += move[i] * move[i];
      move[i] = now;
      change += fabs(now);
      size += fabs(creal(guess.at[i]));
    }
    const double noise = step > PATIENT_STEPS ? ROUNDING_AT_WORST : ROUNDING_AT_BEST;
    if (change <= size * fmax(eps / FIXED_POINT_MARGIN, noise)) return level;
    const bool jump = (step + 1) % EXTRAPOLATE_EVERY == 0 && change < STEADY * size;
    const double ratio = jump ? fmin(overlap / last_square, LARGEST_RATIO) : 0;
    for (int i = 0; i < entries; i++) guess.at[i] += move[i] / (1 - ratio);
  }
  rd_fail(w, RD_INACCURATE, "the recursion at a corner did not converge: it is too sharp");
}
