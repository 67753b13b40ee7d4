/* Tangled from noweb/engine/boundary/joints.nw: edit there. */
/* Runs the recursion on both arms of a star at once. */
#include "boundary/joint.h"
#include "boundary/quadrature.h"

int rd_joint_depth(const rd_mesh *m, const rd_panel *star, double omega) {
  const double turn = fabs(carg(star[2].arm->tangent * conj(star[0].arm->tangent)));
  const double margin = 8;   /* for the logarithm in the kernel */
  double effect = DBL_MIN;
  for (const rd_panel *s = star; s < star + STAR_PANELS; s += 2)
    effect += cabs(rd_panel_normal(s, 1) - rd_panel_normal(s, -1)) +
              rd_panel_length(s) * cabs(rd_robin(s->arm->lining, rd_line_wave(omega)));
  const double bits = log2(margin * effect / fmax(m->eps, DBL_EPSILON / 10));
  return rd_max(0, (int)ceil(bits / (1 + PI / (PI + turn))));
}

static void add_parity(rd_matrix both, rd_matrix one, int parity, int p) {
  for (int i = 0; i < both.rows / p; i++)
    for (int j = 0; j < both.cols / p; j++)
      rd_add(rd_rows(rd_columns(both, j * p, p), i * p, p),
             parity == 1 && i % 2 != j % 2 ? -0.5 : 0.5,
             rd_rows(rd_columns(one, j / 2 * p, p), i / 2 * p, p));
}

enum { SIX = 6, OUTER = 4 };   /* panels; and the first of the outer two */

static void node_weights(const rd_mesh *m, const rd_kernel *k, const rd_panel *six, int i,
                         int node, cplx robin, cplx *row) {
  const double t = m->rule->x[node];
  const cplx x = rd_panel_point(&six[i], t);
  const rd_functional l = rd_wall_condition(rd_panel_normal(&six[i], t), robin);
  for (int j = i < OUTER ? OUTER : 0; j < SIX; j++) {
    const bool in_line = i % 2 == j % 2 && !six[j].arm->curve;
    cplx *const weight = row + (long)j * m->rule->count;
    if (in_line && robin == 0) continue;
    if (i == j) rd_self_weights(m, k, &six[i], node, l, weight);
    else rd_panel_weights(m, k, six[j], x, in_line ? (rd_functional){.value = l.value} : l,
                          j < 2 ? 0 : rd_panel_depth(m), weight);
  }
}

static rd_matrix six_on_six(rd_work *w, const rd_mesh *m, const rd_kernel *k,
                            const rd_panel *star, const cplx robin[2], int level) {
  const int p = m->rule->count;
  const double end[] = {0, 0.5, 1, 2};
  const rd_matrix rows = rd_zeros(w, SIX * p, SIX * p);
  rd_panel six[SIX];
  for (int i = 0; i < SIX; i++) {
    const rd_panel inner = star[i % 2 ? 2 : 0];
    const double h = ldexp(inner.to, -level);
    six[i] = rd_panel_part(inner, end[i / 2] * h, end[i / 2 + 1] * h);
  }
  for (int i = 0; i < SIX * p; i++)
    node_weights(m, k, six, i / p, i % p, robin[i / p % 2], rd_column(rows, i));
  return rd_transpose(rows);
}

rd_level *rd_joint_levels(rd_work *w, const rd_mesh *m, const rd_kernel *k, rd_wave wave,
                          const rd_panel *star, int levels, rd_level *const parity[2]) {
  const int p = m->rule->count;
  const cplx robin[] = {rd_robin(star[0].arm->lining, wave),
                        rd_robin(star[2].arm->lining, wave)};
  rd_level *const level = NEW(w, rd_level, levels + 1);
  for (int l = 0; l <= levels; l++) level[l] = rd_level_new(w, 2 * p);
  for (int i = 0; i < 2; i++) {
    add_parity(level[levels].compressed, parity[i]->compressed, i, p);
    add_parity(level[levels].descent, parity[i]->descent, i, p);
  }
  const void *const mark = rd_mark(w);
  const rd_transfer t = rd_transfer_new(w, m, 2);
  for (int l = levels - 1; l >= 0; l--)
    rd_recursion_step(w, &t, six_on_six(w, m, k, star, robin, l), 1,
                      level[l + 1].compressed, &level[l]);
  rd_release(w, mark);
  return level;
}
