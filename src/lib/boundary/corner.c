/* Tangled from noweb/engine/boundary/corners.nw, noweb/engine/boundary/joints.nw: edit there. */
/* Builds the compressed inverse of each star, by recursion from a fixed point. */
#include "boundary/corner.h"
#include "boundary/joint.h"
#include "boundary/quadrature.h"

static rd_matrix arm_on_arm(rd_work *w, const rd_mesh *m, const rd_kernel *k, cplx turn,
                            double h) {
  const int p = m->rule->count, depth = rd_panel_depth(m);
  const double end[] = {0, h / 2, h, 2 * h};
  const rd_functional condition = rd_wall_condition(I * conj(turn), 0);
  const rd_arm arriving = {.tangent = conj(turn)}, leaving = {.tangent = 1};
  const rd_matrix rows = rd_zeros(w, 3 * p, 3 * p);   /* each row of B is a column here */
  for (int i = 0; i < 3; i++) {
    const rd_panel home = {.arm = &arriving, .sense = -1, .from = end[i], .to = end[i + 1]};
    for (int node = 0; node < p; node++) {
      const cplx x = rd_panel_point(&home, m->rule->x[node]);
      cplx *const row = rd_column(rows, i * p + node);
      for (int j = i < 2 ? 2 : 0; j < 3; j++) {
        const rd_panel s = {.arm = &leaving, .sense = 1, .from = end[j], .to = end[j + 1]};
        rd_panel_weights(m, k, s, x, condition, j == 0 ? 0 : depth, row + (long)j * p);
      }
    }
  }
  return rd_transpose(rows);
}

static double size_of(const rd_mesh *m, long c) {
  return rd_panel_length(&m->panel[STAR_PANELS * c]);
}

static cplx turn_of(const rd_mesh *m, long c) {
  const rd_panel *const panel = &m->panel[STAR_PANELS * c];
  return conj(panel[0].arm->tangent) * panel[2].arm->tangent;
}

static bool copy_twin(const rd_mesh *m, rd_star *star, int c, bool same_size) {
  const double rounding = fmax(1e-15, 1e-3 * m->eps);   /* so little changes nothing */
  const cplx turn = turn_of(m, c);
  enum { LOOK_BACK = 200 };
  for (int twin = rd_max(0, c - LOOK_BACK); twin < c; twin++) {
    const cplx other = turn_of(m, twin);
    const cplx apart = CMPLX(creal(other - turn), fabs(cimag(other)) - fabs(cimag(turn)));
    if (star[twin].joint || rd_abs2(apart) > rounding * rounding) continue;
    if (same_size && fabs(size_of(m, twin) / size_of(m, c) - 1) > rounding) continue;
    const int even = cimag(other) * cimag(turn) < 0 ? 1 : 0, odd = 1 - even;
    const rd_star *const s = &star[twin];
    star[c] = (rd_star){.levels = s->levels, .level = {s->level[even], s->level[odd]},
                        .block = {s->block[even], s->block[odd]}};
    return true;
  }
  return false;
}

static bool joints_match(const rd_mesh *m, long a, long b) {
  const double rounding = fmax(4e-15, 1e-3 * m->eps) * size_of(m, a);
  const rd_panel *const one = &m->panel[STAR_PANELS * a];
  const rd_panel *const other = &m->panel[STAR_PANELS * b];
  const cplx turn = one->arm->tangent * conj(other->arm->tangent);
  const int nodes = STAR_PANELS * m->rule->count;
  for (int j = 0; j < STAR_PANELS; j += 2)
    if (one[j].arm->lining != other[j].arm->lining ||
        !one[j].arm->curve != !other[j].arm->curve)
      return false;
  for (int i = 0; i < nodes; i++)
    if (rd_abs1(m->offset[a * nodes + i] - turn * m->offset[b * nodes + i]) > rounding)
      return false;
  return true;
}

static bool copy_joint(const rd_mesh *m, rd_star *star, int c) {
  enum { LOOK_BACK = 20 };
  for (int twin = rd_max(0, c - LOOK_BACK); twin < c; twin++) {
    if (!joints_match(m, c, twin)) continue;
    star[c] = star[twin];
    return true;
  }
  return false;
}

static const double FINEST = 1e-17;   /* a finer accuracy than this changes nothing */

const rd_star *rd_static_stars(rd_work *w, const rd_mesh *m) {
  const double no_frequency = 1e-20;
  const rd_kernel *const laplace = rd_kernel_new(w, no_frequency, 0);
  const rd_transfer t = rd_transfer_new(w, m, 1);
  rd_star *const star = NEW(w, rd_star, m->stars);
  for (int c = 0; c < m->stars; c++) {
    if (copy_twin(m, star, c, false)) continue;
    const rd_matrix b = arm_on_arm(w, m, laplace, turn_of(m, c), 1);
    for (int parity = 0; parity < 2; parity++) {
      star[c].level[parity] = NEW(w, rd_level, 1);
      *star[c].level[parity] =
          rd_fixed_point(w, &t, b, rd_sign(parity), fmax(m->eps, FINEST));
    }
  }
  return star;
}

static int levels_for(const rd_mesh *m, int c, double reference) {
  const double bits_per_level = 2.55;
  const double bits = log2(pow(reference * size_of(m, c), 2) / fmax(m->eps, FINEST));
  return rd_max(0, (int)ceil(bits / bits_per_level));
}

const rd_star *rd_stars_new(rd_work *w, const rd_mesh *m, const rd_star *static_star,
                            const rd_kernel *k, rd_wave wave, double reference) {
  const rd_transfer t = rd_transfer_new(w, m, 1);
  rd_star *const star = NEW(w, rd_star, m->stars);
  for (int c = 0; c < m->stars; c++) {
    const rd_panel *const panel = &m->panel[(long)STAR_PANELS * c];
    rd_star *const s = &star[c];
    s->joint = !rd_is_mirror(panel[0].arm) || !rd_is_mirror(panel[2].arm);
    if (s->joint ? copy_joint(m, star, c) : copy_twin(m, star, c, true)) continue;
    s->levels = levels_for(m, c, reference);
    if (s->joint) {
      const double omega = wave.omega == wave.wavenumber ? reference : cabs(wave.omega);
      s->levels = rd_max(s->levels, rd_joint_depth(m, panel, omega));
      s->level[0] = rd_joint_levels(w, m, k, wave, panel, s->levels, static_star[c].level);
      s->block[0] = rd_inverted(w, s->level[0][0].compressed);
    } else {
      for (int parity = 0; parity < 2; parity++) {
        s->level[parity] = NEW(w, rd_level, s->levels + 1);
        for (int l = 0; l < s->levels; l++) s->level[parity][l] = rd_level_new(w, m->rule->count);
        s->level[parity][s->levels] = static_star[c].level[parity][0];
      }
      for (int l = s->levels - 1; l >= 0; l--) {
        const void *const mark = rd_mark(w);
        const rd_matrix b = arm_on_arm(w, m, k, turn_of(m, c), ldexp(size_of(m, c), -l));
        for (int parity = 0; parity < 2; parity++) {
          const rd_level *const level = &s->level[parity][l];
          rd_recursion_step(w, &t, b, rd_sign(parity), level[1].compressed, level);
        }
        rd_release(w, mark);
      }
      for (int parity = 0; parity < 2; parity++)
        s->block[parity] = rd_inverted(w, s->level[parity][0].compressed);
    }
  }
  return star;
}

void rd_add_star_block(const rd_star *star, rd_matrix block) {
  const int size = block.rows / (star->joint ? STAR_PANELS : 2);
  const int place[] = {0, 2, 1, 3};
  for (int i = 0; i < block.rows / size; i++)
    for (int j = 0; j < block.rows / size; j++) {
      const rd_matrix part = rd_rows(rd_columns(block, j * size, size), i * size, size);
      if (star->joint) {
        rd_add(part, 1, rd_rows(rd_columns(star->block[0], place[j] * size, size),
                                place[i] * size, size));
        continue;
      }
      rd_add(part, 0.5, star->block[0]);
      rd_add(part, i == j ? 0.5 : -0.5, star->block[1]);
    }
}
