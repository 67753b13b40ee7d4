/* Tangled from noweb/engine/periodic/roots.nw: edit there. */
/* Continuation in the absorption of the walls. */
#include "periodic/damping.h"

static const double FAR_FROM_GUESS = 0.04;   /* as a share of the range of s */

/* Returns the first root that could not be followed, or else their number. */
static int advance(rd_work *w, rd_plan plan, double loss_removed, double stride,
                   const cplx *pace, rd_branches *b) {
  for (int k = 0; k < b->count; k++) {
    const cplx guess = b->s[k] + stride * pace[k];
    b->s[k] = guess;
    if (!rd_polish_one(w, plan, loss_removed, b, k) ||
        cabs(b->s[k] - guess) > FAR_FROM_GUESS * sqrt(b->kappa))
      return k;
  }
  return b->count;
}

static bool is_lost(double kappa, cplx s) {
  const double most_damping = 0.6, lenient = 0.01;
  const cplx omega = kappa - s * s;
  return creal(s) < -lenient * sqrt(kappa) || -cimag(omega) > most_damping * creal(omega);
}

static void give_up(rd_branches *b, cplx *pace, int k) {
  b->count--;
  b->s[k] = b->s[b->count];
  pace[k] = pace[b->count];
}

void rd_follow(rd_work *w, rd_plan plan, rd_branches *b) {
  const double shortest = 1.0 / 4096;
  cplx pace[MAX_BRANCHES] = {0};   /* of each root, with the absorption */
  double loss_removed = 1, stride = 0.25;
  rd_polish(w, plan, loss_removed, b);
  while (loss_removed > 0 && b->count > 0) {
    rd_branches next = *b;
    stride = fmin(stride, loss_removed);
    const int stuck = advance(w, plan, loss_removed - stride, stride, pace, &next);
    if (stuck < b->count) {
      if (stride > shortest) stride /= 2;
      else give_up(b, pace, stuck);
      continue;
    }
    for (int k = 0; k < b->count; k++) pace[k] = (next.s[k] - b->s[k]) / stride;
    *b = next;
    for (int k = b->count - 1; k >= 0; k--)
      if (is_lost(b->kappa, b->s[k])) give_up(b, pace, k);
    loss_removed -= stride;
    stride *= 2;
  }
}
