/* Tangled from noweb/engine/periodic/scan.nw: edit there. */
/* Estimates the error of rational interpolation on a piece. */
#include "periodic/piece.h"

static double norm(const rd_criterion *c, const rd_matrix solution[2], int column) {
  double largest = DBL_MIN;
  for (int half = 0; half < 2; half++)
    for (int first = 0; first < solution[half].rows; first += c->length) {
      const cplx *const entry = rd_column(solution[half], column) + first;
      double sum = 0;
      for (int i = 0; i < c->length; i++) sum += c->importance[i] * rd_abs1(entry[i]);
      if (sum > largest) largest = sum;
    }
  return largest / c->strength;
}

enum { LOOK_BACK = 6 };   /* terms; enough for a converging series to fall noticeably */
typedef struct { double now, before; } tail;

static tail numerator_tail(rd_work *w, const rd_criterion *c, const rd_piece *piece) {
  const int q = piece->rule->count;
  const int degree[] = {q - 1, q - 2, q - 1 - LOOK_BACK, q - 2 - LOOK_BACK};
  const void *const mark = rd_mark(w);
  const rd_matrix pick = rd_zeros(w, q, 4);
  for (int k = 0; k < 4; k++)
    for (int j = 0; j < q; j++)
      rd_column(pick, k)[j] = piece->det[j] *
          rd_series_shares(piece->rule, j)[degree[k]];
  const rd_matrix coefficient[] = {rd_product(w, piece->solution[0], pick),
                                   rd_product(w, piece->solution[1], pick)};
  const tail t = {.now = norm(c, coefficient, 0) + norm(c, coefficient, 1),
                  .before = norm(c, coefficient, 2) + norm(c, coefficient, 3)};
  rd_release(w, mark);
  return t;
}

static const double PESSIMISM = 15;           /* the norm overstates a field by so much */
static const double TYPICAL_TOTAL = 10;       /* its integral, for a field of size 1 */
static const double WIDEST_RANGE = 1e3;       /* of |D|; more loses over three digits */
static const double HIGHEST_PLATEAU = 1e-10;  /* a higher tail is never put down to noise */
static const double STILL_FALLING = 5;        /* the least drop over LOOK_BACK terms */
static const double DET_ROUNDING = 1e-13;     /* the relative error of a determinant */
static const double NOISE_SPREAD = 30;        /* how much noisier N can be than D */

bool rd_is_resolved(rd_work *w, rd_criterion *c, const rd_piece *piece) {
  const int q = piece->rule->count;
  const tail of_n = numerator_tail(w, c, piece);
  const tail of_d = {.now = rd_series_tail(&piece->series, 0),
                     .before = rd_series_tail(&piece->series, LOOK_BACK)};
  double error = 0, total = 0, most_d = 0, least_d = INFINITY, most_n = 0;
  for (int j = 0; j < q; j++) {
    const double d = fmax(cabs(piece->det[rd_max(j - 1, 0)]),
                          cabs(piece->det[rd_min(j + 1, q - 1)]));
    const double n = norm(c, piece->solution, j) * cabs(piece->det[j]);
    error += piece->rule->weight[j] * (of_n.now + n / d * of_d.now) / d;
    total += piece->rule->weight[j] * n / d;
    most_d = fmax(most_d, d);
    least_d = fmin(least_d, d);
    most_n = fmax(most_n, n);
  }
  if (error <= PESSIMISM * c->eps * fmax(1, total / TYPICAL_TOTAL)) return true;
  c->largest_det = fmax(c->largest_det, most_d);
  if (most_d >= WIDEST_RANGE * least_d) return false;
  const double now = of_n.now / most_n + of_d.now / most_d;
  const double before = of_n.before / most_n + of_d.before / most_d;
  if (now < HIGHEST_PLATEAU && now > before / STILL_FALLING) return true;
  const bool det_is_noise = of_d.now > of_d.before / (2 * STILL_FALLING) &&
                            of_d.now < DET_ROUNDING * c->largest_det;
  return det_is_noise && now < NOISE_SPREAD * of_d.now / most_d;
}
