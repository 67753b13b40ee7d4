/* Tangled from Raindrop's book: edit noweb/engine/boundary/corners.nw and the chapters that add to it. */
/* Compresses a corner, rebuilds the density inside it, and tabulates it in frequency. */
#include "boundary/corner.h"
#include "boundary/quadrature.h"

enum { SIX = 6, OUTER = 4 };   /* panels; and the first of the outer two */
typedef struct {
  const rd_mesh *mesh;
  const rd_kernel *kernel;
  int arms;            /* in hand: 1 for a parity, or 2 */
  rd_panel inner[2];   /* of each arm, at level 0 */
  cplx robin[2];       /* likewise */
} corner;

static void fill_row(const corner *c, const rd_panel *six, int i, int node, cplx *row) {
  const rd_mesh *const m = c->mesh;
  const double t = m->rule->x[node];
  const cplx x = rd_panel_point(&six[i], t), robin = c->robin[i % 2];
  const rd_functional l = rd_wall_condition(rd_panel_normal(&six[i], t), robin);
  for (int j = i < OUTER ? OUTER : 0; j < SIX; j++) {
    const bool in_line = i % 2 == j % 2 && !six[j].arm->curve;
    const rd_functional felt = in_line ? (rd_functional){.value = l.value} : l;
    cplx *const weight = row + (long)(j * c->arms / 2) * m->rule->count;
    if (in_line && robin == 0) continue;
    if (i == j) rd_self_weights(m, c->kernel, &six[i], node, l, weight);
    else rd_panel_weights(m, c->kernel, six[j], x, felt, j < 2 ? 0 : rd_panel_depth(m),
                          weight);
  }
}

static rd_matrix kernel_at_level(rd_work *w, const corner *c, int level) {
  const int p = c->mesh->rule->count, order = 3 * c->arms * p;
  const double end[] = {0, 0.5, 1, 2};
  rd_panel six[SIX];
  for (int i = 0; i < SIX; i++) {
    const double h = ldexp(c->inner[i % 2].to, -level);
    six[i] = rd_panel_part(c->inner[i % 2], end[i / 2] * h, end[i / 2 + 1] * h);
  }
  const rd_matrix rows = rd_zeros(w, order, order);   /* each row of B is a column here */
  for (int i = 0; i < order; i++)
    fill_row(c, six, i / p * 2 / c->arms, i % p, rd_column(rows, i));
  return rd_transpose(rows);
}

typedef struct { rd_matrix prolongation, restriction; } transfer;

static transfer transfer_new(rd_work *w, const rd_mesh *m, int arms) {
  const int n = m->rule->count, p = arms * n;
  const double *const weight = m->rule->weight;
  const transfer t = {.prolongation = rd_zeros(w, 2 * p, p),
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

static rd_level level_new(rd_work *w, int p) {
  return (rd_level){.compressed = rd_zeros(w, 2 * p, 2 * p),
                    .descent = rd_zeros(w, 3 * p, 2 * p)};
}

/* `smaller` is R'. The matrices of `larger` must be zero to begin with. */
static void step_up(rd_work *w, const transfer *t, rd_matrix b, double sign,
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
static const double STEADY = 1e-2;              /* smaller moves form a geometric series */
static const double LARGEST_RATIO = 0.75;       /* a little over 1/sqrt(2) */

static rd_level fixed_point(rd_work *w, const transfer *t, rd_matrix b, double sign,
                            double eps) {
  const int p = t->prolongation.cols, entries = 4 * p * p;
  const rd_level level = level_new(w, p);
  const rd_matrix guess = rd_identity(w, 2 * p);
  double *const move = NEW(w, double, entries);
  for (int step = 0; step < MAX_STEPS; step++) {
    memset(level.compressed.at, 0, (size_t)entries * sizeof(cplx));
    memset(level.descent.at, 0, (size_t)(entries + entries / 2) * sizeof(cplx));
    step_up(w, t, b, sign, guess, &level);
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
    if (change <= size * fmax(FOR_FIXED_POINT * eps, noise)) return level;
    const bool jump = (step + 1) % EXTRAPOLATE_EVERY == 0 && change < STEADY * size;
    const double ratio = jump ? fmin(overlap / last_square, LARGEST_RATIO) : 0;
    for (int i = 0; i < entries; i++) guess.at[i] += move[i] / (1 - ratio);
  }
  rd_fail(w, RD_INACCURATE, "the recursion at a corner did not converge: it is too sharp");
}

static double size_of(const rd_mesh *m, long c) {
  return rd_panel_length(&m->panel[STAR_PANELS * c]);
}

static cplx turn_of(const rd_mesh *m, long c) {
  const rd_panel *const panel = &m->panel[STAR_PANELS * c];
  return conj(panel[0].arm->tangent) * panel[2].arm->tangent;
}

static bool copy_symmetric(const rd_mesh *m, rd_star *star, int c, bool same_size) {
  const double rounding = fmax(1e-15, 1e-3 * m->eps);   /* so little changes nothing */
  const cplx turn = turn_of(m, c);
  enum { LOOK_BACK = 200 };
  for (int old = rd_max(0, c - LOOK_BACK); old < c; old++) {
    const cplx other = turn_of(m, old);
    const cplx apart = CMPLX(creal(other - turn), fabs(cimag(other)) - fabs(cimag(turn)));
    if (star[old].asymmetric || rd_abs2(apart) > rounding * rounding) continue;
    if (same_size && fabs(size_of(m, old) / size_of(m, c) - 1) > rounding) continue;
    const int even = cimag(other) * cimag(turn) < 0 ? 1 : 0, odd = 1 - even;
    const rd_star *const s = &star[old];
    star[c] = (rd_star){.levels = s->levels, .level = {s->level[even], s->level[odd]},
                        .block = {s->block[even], s->block[odd]}};
    return true;
  }
  return false;
}

static bool are_congruent(const rd_mesh *m, long a, long b) {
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

static bool copy_asymmetric(const rd_mesh *m, rd_star *star, int c) {
  enum { LOOK_BACK = 20 };
  for (int old = rd_max(0, c - LOOK_BACK); old < c; old++) {
    if (!are_congruent(m, c, old)) continue;
    star[c] = star[old];
    return true;
  }
  return false;
}

static const double FINEST = 1e-17;   /* a finer accuracy than this changes nothing */

const rd_star *rd_static_stars(rd_work *w, const rd_mesh *m) {
  const double no_frequency = 1e-20;
  const rd_kernel *const laplace = rd_kernel_new(w, no_frequency, 0);
  const transfer t = transfer_new(w, m, 1);
  rd_star *const star = NEW(w, rd_star, m->stars);
  for (int c = 0; c < m->stars; c++) {
    if (copy_symmetric(m, star, c, false)) continue;
    const rd_arm arriving = {.tangent = conj(turn_of(m, c))}, leaving = {.tangent = 1};
    const corner wedge = {.mesh = m, .kernel = laplace, .arms = 1,
                          .inner = {{.arm = &arriving, .sense = -1, .to = 1},
                                    {.arm = &leaving, .sense = 1, .to = 1}}};
    const rd_matrix b = kernel_at_level(w, &wedge, 0);
    for (int parity = 0; parity < 2; parity++) {
      star[c].level[parity] = NEW(w, rd_level, 1);
      *star[c].level[parity] = fixed_point(w, &t, b, rd_sign(parity), fmax(m->eps, FINEST));
    }
  }
  return star;
}

/* The linings feel the frequency omega, which need not be the wavenumber. */
static int levels_for(const rd_mesh *m, long c, double reference, double omega) {
  const double bits_per_level = 2.55, margin = 8;   /* for the logarithm in the kernel */
  const double eps = fmax(FOR_LEVELS * m->eps, FINEST);
  const double bits = log2(pow(reference * size_of(m, c), 2) / eps);
  const rd_panel *const star = &m->panel[STAR_PANELS * c];
  double effect = DBL_MIN;
  for (const rd_panel *s = star; s < star + STAR_PANELS; s += 2)
    effect += cabs(rd_panel_normal(s, 1) - rd_panel_normal(s, -1)) +
              rd_panel_length(s) * cabs(rd_robin(s->arm->lining, rd_line_wave(omega)));
  const double for_effect =
      log2(margin * effect / eps) / (1 + PI / (PI + fabs(carg(turn_of(m, c)))));
  return (int)ceil(fmax(0, fmax(bits / bits_per_level, for_effect)));
}

static rd_level both_arms(rd_work *w, const rd_star *fixed, int p) {
  const rd_level level = level_new(w, 2 * p);
  for (int n = 0; n < 4; n++) {   /* two maps, and two parities */
    const rd_level *const from = fixed->level[n % 2];
    const rd_matrix both = n < 2 ? level.compressed : level.descent;
    const rd_matrix one = n < 2 ? from->compressed : from->descent;
    for (int i = 0; i < both.rows / p; i++)
      for (int j = 0; j < both.cols / p; j++)
        rd_add(rd_rows(rd_columns(both, j * p, p), i * p, p),
               n % 2 == 1 && i % 2 != j % 2 ? -0.5 : 0.5,
               rd_rows(rd_columns(one, j / 2 * p, p), i / 2 * p, p));
  }
  return level;
}

static void recur(rd_work *w, const corner *c, const rd_star *fixed, rd_star *s) {
  const int parts = 2 / c->arms, p = c->mesh->rule->count;
  for (int part = 0; part < parts; part++) {
    s->level[part] = NEW(w, rd_level, s->levels + 1);
    for (int l = 0; l < s->levels; l++) s->level[part][l] = level_new(w, c->arms * p);
    s->level[part][s->levels] = parts == 1 ? both_arms(w, fixed, p) : *fixed->level[part];
  }
  const void *const start = rd_mark(w);
  const transfer t = transfer_new(w, c->mesh, c->arms);
  for (int l = s->levels - 1; l >= 0; l--) {
    const void *const mark = rd_mark(w);
    const rd_matrix b = kernel_at_level(w, c, l);
    for (int part = 0; part < parts; part++) {
      const rd_level *const level = &s->level[part][l];
      step_up(w, &t, b, rd_sign(part), level[1].compressed, level);
    }
    rd_release(w, mark);
  }
  rd_release(w, start);
  for (int part = 0; part < parts; part++)
    s->block[part] = rd_inverted(w, s->level[part][0].compressed);
}

const rd_star *rd_stars_new(rd_work *w, const rd_mesh *m, const rd_star *static_star,
                            const rd_kernel *k, rd_wave wave, double reference) {
  const double omega = wave.omega == wave.wavenumber ? reference : cabs(wave.omega);
  rd_star *const star = NEW(w, rd_star, m->stars);
  for (int c = 0; c < m->stars; c++) {
    const rd_panel *const panel = &m->panel[(long)STAR_PANELS * c];
    const bool asymmetric = !rd_is_mirror(panel[0].arm) || !rd_is_mirror(panel[2].arm);
    if (asymmetric ? copy_asymmetric(m, star, c) : copy_symmetric(m, star, c, true))
      continue;
    const corner shape = {.mesh = m, .kernel = k, .arms = asymmetric ? 2 : 1,
                          .inner = {panel[0], panel[2]},
                          .robin = {rd_robin(panel[0].arm->lining, wave),
                                    rd_robin(panel[2].arm->lining, wave)}};
    star[c].asymmetric = asymmetric;
    star[c].levels = levels_for(m, c, reference, omega);
    recur(w, &shape, &static_star[c], &star[c]);
  }
  return star;
}

void rd_add_star_block(const rd_star *star, rd_matrix block) {
  const int size = block.rows / (star->asymmetric ? STAR_PANELS : 2);
  const int place[] = {0, 2, 1, 3};
  for (int i = 0; i < block.rows / size; i++)
    for (int j = 0; j < block.rows / size; j++) {
      const rd_matrix part = rd_rows(rd_columns(block, j * size, size), i * size, size);
      if (star->asymmetric) {
        rd_add(part, 1, rd_rows(rd_columns(star->block[0], place[j] * size, size),
                                place[i] * size, size));
        continue;
      }
      rd_add(part, 0.5, star->block[0]);
      rd_add(part, i == j ? 0.5 : -0.5, star->block[1]);
    }
}

/* Descends through the levels of a star, toward a target. */

static const double OUTSIDE_RHO = 5.6;   /* just under 3 + sqrt(8): a star's tips are out */

static bool arms_are_near(const rd_panel *one, const rd_panel *other, cplx x) {
  return rd_panel_is_near(one, x, OUTSIDE_RHO) || rd_panel_is_near(other, x, OUTSIDE_RHO);
}

bool rd_star_is_near(const rd_panel *star, cplx x) {
  return arms_are_near(&star[0], &star[2], x);
}

typedef struct {
  const rd_mesh *mesh;
  const rd_kernel *kernel;
  cplx x;
  rd_functional l;
  bool asymmetric;
  rd_panel arm[2];                 /* the inner panels of the level in hand */
  cplx weight[2][6 * MAX_ORDER];   /* for each parity, on up to three panels an arm */
} observer;

static void observe(observer *o, bool outer, int depth, int slot) {
  const int p = o->mesh->rule->count;
  cplx on_arm[2][MAX_ORDER];
  for (int a = 0; a < 2; a++) {
    const double h = o->arm[a].to;
    const rd_panel s = outer ? rd_panel_part(o->arm[a], h, 2 * h) : o->arm[a];
    rd_panel_weights(o->mesh, o->kernel, s, o->x, o->l, depth,
                     o->asymmetric ? o->weight[0] + (2L * slot + a) * p : on_arm[a]);
  }
  for (int i = 0; !o->asymmetric && i < p; i++) {
    o->weight[0][slot * p + i] = on_arm[0][i] + on_arm[1][i];
    o->weight[1][slot * p + i] = on_arm[0][i] - on_arm[1][i];
  }
}

void rd_star_weights(const rd_mesh *m, const rd_kernel *k, const rd_star *star,
                     const rd_panel *panel, cplx x, rd_functional l, cplx *weight) {
  const int p = m->rule->count, depth = rd_panel_depth(m);
  observer o = {.mesh = m, .kernel = k, .x = x, .l = l, .asymmetric = star->asymmetric,
                .arm = {panel[0], panel[2]}};
  const int parts = star->asymmetric ? 1 : 2;
  int bottom = 0;
  while (bottom < 2 * depth && arms_are_near(&o.arm[0], &o.arm[1], x)) {
    bottom++;
    for (int a = 0; a < 2; a++) o.arm[a] = rd_panel_part(o.arm[a], 0, o.arm[a].to / 2);
  }
  for (int level = bottom; level >= 0; level--) {
    if (level == bottom) observe(&o, false, 0, 0);
    observe(&o, true, depth, level == bottom ? 1 : 2);
    for (int a = 0; a < 2; a++) o.arm[a].to *= 2;
    for (int parity = 0; parity < parts; parity++) {
      const rd_level *const maps = &star->level[parity][rd_min(level, star->levels)];
      const rd_matrix map = level == bottom ? maps->compressed : maps->descent;
      rd_row_times(o.weight[parity], map, weight);
      memcpy(o.weight[parity], weight, (size_t)map.cols * sizeof(cplx));
    }
  }
  cplx *const other = weight + 2L * p;
  rd_row_times(o.weight[0], star->block[0], weight);
  if (star->asymmetric) {
    memcpy(o.weight[0], other, (size_t)p * sizeof(cplx));
    memcpy(other, weight + p, (size_t)p * sizeof(cplx));
    memcpy(weight + p, o.weight[0], (size_t)p * sizeof(cplx));
    return;
  }
  rd_row_times(o.weight[1], star->block[1], other);
  for (int i = 0; i < 2 * p; i++) {
    const cplx even = weight[i], odd = other[i];
    weight[i] = (even + odd) / 2;
    other[i] = (even - odd) / 2;
  }
}

/* Interpolates compressed inverses in the logarithm of the frequency. */

struct rd_star_table {
  const rd_mesh *mesh;
  double highest;
  const rd_gauss *rule;             /* across the top octave */
  const rd_star *sample[MAX_NODES];   /* the stars at each of its nodes */
};

const rd_star_table *rd_star_table_new(rd_work *w, const rd_mesh *m,
                                       const rd_star *static_star, double highest) {
  enum { SPARE_SAMPLES = 4 };
  const double digits = -log(fmax(m->eps, 1e-16));
  rd_star_table *const l = NEW(w, rd_star_table, 1);
  l->mesh = m;
  l->highest = highest;
  l->rule = rd_gauss_new(w, (int)(digits / 2) + SPARE_SAMPLES);
  for (int j = 0; j < l->rule->count; j++) {
    const double omega = highest * exp2((l->rule->x[j] - 1) / 2);
    const rd_kernel *const k = rd_kernel_new(w, omega, INFINITY);
    l->sample[j] = rd_stars_new(w, m, static_star, k, rd_line_wave(omega), highest);
  }
  return l;
}

static const rd_matrix *earlier_block(const rd_star *sample, const rd_star *star, int c,
                                      int parity) {
  for (int earlier = 0; earlier < c; earlier++)
    for (int other = 0; other < 2; other++)
      if (sample[earlier].level[other] == sample[c].level[parity])
        return &star[earlier].block[other];
  return NULL;
}

const rd_star *rd_stars_between(rd_work *w, const rd_star_table *l, double reference,
                                double omega) {
  const int octave = rd_max(0, ilogb(l->highest / reference));
  const int order = 2 * l->mesh->rule->count;
  rd_star *const star = NEW(w, rd_star, l->mesh->stars);
  cplx share[MAX_NODES];
  rd_interpolate(l->rule, NULL, 1 + 2 * (log2(omega / l->highest) + octave), share);
  for (int c = 0; c < l->mesh->stars; c++)
    for (int parity = 0; parity < 2; parity++) {
      const rd_matrix *const known = earlier_block(l->sample[0], star, c, parity);
      if (known) {
        star[c].block[parity] = *known;
        continue;
      }
      const int level = rd_min(octave, l->sample[0][c].levels);
      const rd_matrix r = rd_zeros(w, order, order);
      for (int j = 0; j < l->rule->count; j++)
        rd_add(r, share[j], l->sample[j][c].level[parity][level].compressed);
      star[c].block[parity] = rd_inverted(w, r);
    }
  return star;
}
