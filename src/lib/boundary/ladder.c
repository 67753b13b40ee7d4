/* Tangled from noweb/engine/boundary/ladder.nw: edit there. */
/* Interpolates compressed inverses in the logarithm of the frequency. */
#include "boundary/ladder.h"

struct rd_ladder {
  const rd_mesh *mesh;
  double highest;
  const rd_gauss *rule;             /* across the top octave */
  const rd_star *rung[MAX_NODES];   /* the stars at each of its nodes */
};

const rd_ladder *rd_ladder_new(rd_work *w, const rd_mesh *m, const rd_star *static_star,
                               double highest) {
  enum { SPARE_RUNGS = 4 };
  const double digits = -log(fmax(m->eps, 1e-16));
  rd_ladder *const l = NEW(w, rd_ladder, 1);
  l->mesh = m;
  l->highest = highest;
  l->rule = rd_gauss_new(w, (int)(digits / 2) + SPARE_RUNGS);
  for (int j = 0; j < l->rule->count; j++) {
    const double omega = highest * exp2((l->rule->x[j] - 1) / 2);
    const rd_kernel *const k = rd_kernel_new(w, omega, INFINITY);
    l->rung[j] = rd_stars_new(w, m, static_star, k, rd_line_wave(omega), highest);
  }
  return l;
}

static const rd_matrix *earlier_block(const rd_star *rung, const rd_star *star, int c,
                                      int parity) {
  for (int twin = 0; twin < c; twin++)
    for (int other = 0; other < 2; other++)
      if (rung[twin].level[other] == rung[c].level[parity]) return &star[twin].block[other];
  return NULL;
}

const rd_star *rd_stars_between(rd_work *w, const rd_ladder *l, double reference,
                                double omega) {
  const int octave = rd_max(0, ilogb(l->highest / reference));
  const int order = 2 * l->mesh->rule->count;
  rd_star *const star = NEW(w, rd_star, l->mesh->stars);
  cplx share[MAX_NODES];
  rd_interpolate(l->rule, NULL, 1 + 2 * (log2(omega / l->highest) + octave), share);
  for (int c = 0; c < l->mesh->stars; c++)
    for (int parity = 0; parity < 2; parity++) {
      const rd_matrix *const known = earlier_block(l->rung[0], star, c, parity);
      if (known) {
        star[c].block[parity] = *known;
        continue;
      }
      const int level = rd_min(octave, l->rung[0][c].levels);
      const rd_matrix r = rd_zeros(w, order, order);
      for (int j = 0; j < l->rule->count; j++)
        rd_add(r, share[j], l->rung[j][c].level[parity][level].compressed);
      star[c].block[parity] = rd_inverted(w, r);
    }
  return star;
}
