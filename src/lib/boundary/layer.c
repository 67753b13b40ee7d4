/* Tangled from noweb/engine/boundary/layer.nw, noweb/engine/boundary/loss.nw: edit there. */
/* Fills in the matrix of a layer, and integrates over it. */
#include "boundary/layer.h"
#include "base/parallel.h"
#include "boundary/quadrature.h"

rd_layer_plan rd_layer_plan_new(rd_work *w, const rd_mesh *m) {
  return (rd_layer_plan){.mesh = m, .static_star = rd_static_stars(w, m), .margin = 1};
}

rd_layer rd_layer_new(rd_work *w, rd_layer_plan plan, rd_wave wave, double farthest) {
  const rd_mesh *const m = plan.mesh;
  const cplx k = wave.wavenumber;
  const double reference = plan.reference > 0 ? plan.reference : cabs(k);
  rd_layer s = {.mesh = m, .kernel = rd_kernel_new(w, k, farthest),
                .robin = NEW(w, cplx, m->panels), .eps = plan.margin * m->eps};
  for (int j = 0; j < m->panels; j++) {
    s.robin[j] = rd_robin(m->panel[j].arm->lining, wave);
    s.absorbs = s.absorbs || creal(s.robin[j]) > 0;
  }
  if (plan.star_table) s.star = rd_stars_between(w, plan.star_table, reference, creal(k));
  else s.star = rd_stars_new(w, m, plan.static_star, s.kernel, wave, reference);
  return s;
}

enum { NONE = -1 };
typedef struct {
  rd_anchored x;
  rd_functional l;
  const rd_panel *home;   /* its panel if it is a node, or else NULL */
  int node;               /* its place on that panel */
  int own_star;           /* whose weights are not wanted, or NONE */
} target;

static void plain_weights(const rd_layer *s, int shift, const target *t, cplx *weight) {
  const rd_mesh *const m = s->mesh;
  const int p = m->rule->count;
  for (int j = 0; j < m->panels; j++) {
    const cplx x = rd_from(t->x, m->outline->vertex[m->panel[j].vertex].at, shift);
    for (int i = j * p; i < (j + 1) * p; i++) weight[i] = x - m->offset[i];
  }
  const int before = STAR_PANELS * p * t->own_star, after = before + STAR_PANELS * p;
  if (t->own_star != NONE) {
    rd_functional_weights(s->kernel, t->l, before, m->weight, weight);
    memset(weight + before, 0, (size_t)(after - before) * sizeof *weight);
  }
  rd_functional_weights(s->kernel, t->l, m->nodes - after, m->weight + after,
                        weight + after);
}

/* Returns how many panels' weights it has set, starting with panel j: 0, 1, or a star's. */
INLINE int correct(const rd_layer *s, int shift, const target *t, int j, cplx *part) {
  const rd_mesh *const m = s->mesh;
  const rd_panel *const panel = &m->panel[j];
  const cplx x = rd_from(t->x, m->outline->vertex[panel->vertex].at, shift);
  const int star = j / STAR_PANELS;
  if (star < m->stars && j % STAR_PANELS == 0 && rd_star_is_near(panel, x)) {
    rd_star_weights(m, s->kernel, &s->star[star], panel, x, t->l, part);
    return STAR_PANELS;
  }
  const bool in_line =
      t->home && !panel->arm->curve &&
      t->home->arm->label == panel->arm->label + shift * m->outline->label_step;
  if (in_line && t->l.value == 0) memset(part, 0, (size_t)m->rule->count * sizeof *part);
  else if (panel == t->home && shift == 0)
    rd_self_weights(m, s->kernel, panel, t->node, t->l, part);
  else if (rd_panel_is_near(panel, x, NEAR_RHO))
    rd_panel_weights(m, s->kernel, *panel, x,
                     in_line ? (rd_functional){.value = t->l.value} : t->l,
                     rd_panel_depth(m), part);
  else return 0;
  return 1;
}

static void target_weights(const rd_layer *s, int shift, const target *t, cplx *weight) {
  plain_weights(s, shift, t, weight);
  for (int j = 0; j < s->mesh->panels;) {
    if (j == STAR_PANELS * t->own_star) j += STAR_PANELS;
    else j += rd_max(1, correct(s, shift, t, j, weight + (long)j * s->mesh->rule->count));
  }
}

void rd_layer_weights(const rd_layer *s, int shift, rd_anchored x, rd_functional l,
                      cplx *weight) {
  target_weights(s, shift, &(target){.x = x, .l = l, .own_star = NONE}, weight);
}

static target node_as_target(const rd_layer *s, int node, int shift) {
  const rd_mesh *const m = s->mesh;
  const int panel = node / m->rule->count, star = panel / STAR_PANELS;
  const rd_panel *const home = &m->panel[panel];
  return (target){
      .x = {.corner = m->outline->vertex[home->vertex].at, .offset = m->offset[node]},
      .l = rd_node_condition(s, node),
      .home = home,
      .node = node % m->rule->count,
      .own_star = shift == 0 && star < m->stars ? star : NONE};
}

enum { BLOCK_ROWS = 64 };       /* a block stays in the cache while it is transposed */
enum { WORTH_THREADS = 300 };   /* nodes; a smaller matrix is done before a thread starts */
typedef struct { const rd_layer *layer; int shift; const int *chosen; rd_matrix out; } fill;

static void fill_block(rd_work *w, const void *job, int block) {
  const fill *const f = job;
  const int first = block * BLOCK_ROWS, count = rd_min(BLOCK_ROWS, f->out.rows - first);
  const rd_matrix rows = rd_zeros(w, f->out.cols, count);
  for (int i = 0; i < count; i++) {
    const int node = f->chosen ? f->chosen[first + i] : first + i;
    const target t = node_as_target(f->layer, node, f->shift);
    target_weights(f->layer, f->shift, &t, rd_column(rows, i));
  }
  rd_add(rd_rows(f->out, first, count), 1, rd_transpose(rows));
}

void rd_add_kernel(rd_work *w, const rd_layer *s, int shift, const int *chosen,
                   rd_matrix out) {
  const fill f = {.layer = s, .shift = shift, .chosen = chosen, .out = out};
  rd_parallel(w, rd_blocks(out.rows, BLOCK_ROWS), out.cols > WORTH_THREADS, fill_block, &f);
}

typedef struct { const rd_layer *layer; rd_matrix factors; const rd_matrix *sum; } fills;

static void fill_sums(rd_work *w, const void *job, int block) {
  const fills *const f = job;
  const int nodes = f->layer->mesh->nodes, reach = f->factors.rows / 2;
  const int first = block * BLOCK_ROWS, count = rd_min(BLOCK_ROWS, nodes - first);
  const rd_matrix row = rd_zeros(w, nodes, 1);
  const rd_matrix rows = rd_zeros(w, nodes, count * f->factors.cols);
  for (int i = 0; i < count; i++)
    for (int shift = -reach; shift <= reach; shift += shift == -1 ? 2 : 1) {
      const target t = node_as_target(f->layer, first + i, shift);
      target_weights(f->layer, shift, &t, row.at);
      for (int n = 0; n < f->factors.cols; n++)
        rd_add(rd_columns(rows, n * count + i, 1), rd_column(f->factors, n)[shift + reach],
               row);
    }
  for (int n = 0; n < f->factors.cols; n++)
    rd_add(rd_rows(f->sum[n], first, count), 1,
           rd_transpose(rd_columns(rows, n * count, count)));
}

void rd_add_kernels(rd_work *w, const rd_layer *s, rd_matrix factors,
                    const rd_matrix *sum) {
  const fills f = {.layer = s, .factors = factors, .sum = sum};
  const int nodes = s->mesh->nodes;
  rd_parallel(w, rd_blocks(nodes, BLOCK_ROWS), nodes > WORTH_THREADS, fill_sums, &f);
}

static void correct_chosen(const rd_layer *s, int shift, const target *t, int count,
                           const int *from, const long *close, cplx *weight) {
  const int p = s->mesh->rule->count;
  cplx part[STAR_PANELS * MAX_ORDER];
  for (int i = 0; i < count;) {
    if (!close[i]) {
      i++;
      continue;
    }
    const int panel = from[i] / p, star = panel / STAR_PANELS;
    const bool is_own = star == t->own_star;
    int first = star < s->mesh->stars ? star * STAR_PANELS : panel;
    int corrected = is_own ? STAR_PANELS : correct(s, shift, t, first, part);
    if (corrected < STAR_PANELS && first != panel) {
      first = panel;
      corrected = correct(s, shift, t, first, part);
    }
    for (; i < count && from[i] >= first * p &&
         from[i] < (first + rd_max(corrected, 1)) * p;
         i++)
      if (corrected) weight[i] = is_own ? 0 : part[from[i] - first * p];
  }
}

typedef struct {
  int count;
  const int *from;
  double *length, *reach;
  cplx *corner, *offset;
  long *close;   /* to the target in hand */
} listing;

static listing listing_of(rd_work *w, const rd_mesh *m, int count, const int *from) {
  const listing l = {.count = count, .from = from, .length = NEW(w, double, count),
                     .reach = NEW(w, double, count), .corner = NEW(w, cplx, count),
                     .offset = NEW(w, cplx, count), .close = NEW(w, long, count)};
  for (int j = 0; j < count; j++) {
    const rd_panel *const panel = &m->panel[from[j] / m->rule->count];
    l.length[j] = m->weight[from[j]];
    l.corner[j] = m->outline->vertex[panel->vertex].at;
    l.offset[j] = m->offset[from[j]];
    l.reach[j] = 5 * rd_panel_length(panel);
  }
  return l;
}

/* Sets the vector to x from each node. */
VECTORISED void measure(const listing *l, rd_anchored to, double *vector) {
  const double *const corner = (double *)l->corner, *const offset = (double *)l->offset;
#pragma omp simd
  for (long j = 0; j < l->count; j++) {
    const double x =
        ((creal(to.corner) - corner[2 * j]) + to.shift) + creal(to.offset) - offset[2 * j];
    const double y =
        (cimag(to.corner) - corner[2 * j + 1]) + cimag(to.offset) - offset[2 * j + 1];
    vector[2 * j] = x;
    vector[2 * j + 1] = y;
    l->close[j] = x * x + y * y < l->reach[j] * l->reach[j];
  }
}

static void listed_weights(const rd_layer *s, int shift, const target *t, const listing *l,
                           cplx *weight) {
  rd_anchored x = t->x;
  x.shift -= shift;
  measure(l, x, (double *)weight);
  rd_functional_weights(s->kernel, t->l, l->count, l->length, weight);
  correct_chosen(s, shift, t, l->count, l->from, l->close, weight);
}

void rd_listed_weights(rd_work *w, const rd_layer *s, int count, const int *from,
                       rd_anchored x, rd_functional l, cplx *weight) {
  const listing all = listing_of(w, s->mesh, count, from);
  listed_weights(s, 0, &(target){.x = x, .l = l, .own_star = NONE}, &all, weight);
}

void rd_kernel_block(rd_work *w, const rd_layer *s, int shift, const int *from,
                     const int *to, rd_matrix out) {
  const listing all = listing_of(w, s->mesh, out.rows, from);
  for (int i = 0; i < out.cols; i++) {
    const target t = node_as_target(s, to[i], shift);
    listed_weights(s, shift, &t, &all, rd_column(out, i));
  }
}

rd_matrix rd_layer_matrix(rd_work *w, const rd_layer *s) {
  const rd_mesh *const m = s->mesh;
  const int size = STAR_PANELS * m->rule->count;   /* of a star */
  const rd_matrix a = rd_zeros(w, m->nodes, m->nodes);
  rd_add_kernel(w, s, 0, NULL, a);
  for (long i = 0; i < (long)a.rows * a.cols; i++) a.at[i] = -a.at[i];
  for (int i = size * m->stars; i < m->nodes; i++) rd_column(a, i)[i] += 1;
  for (int c = 0; c < m->stars; c++)
    rd_add_star_block(&s->star[c], rd_rows(rd_columns(a, c * size, size), c * size, size));
  return a;
}

static void measure_from_foot(const rd_mesh *m, const target *t,
                              const rd_point_source *source, int shift, cplx vector[2]) {
  const rd_arm *const foot = &source->own[0];
  const rd_curve *const c = foot->curve;
  const double round = c->closed && m->outline->label_step == 0 ? rd_knot(c, c->spans) : 0;
  const double apart = (t->home->arm->parameter - foot->parameter) - shift * round;
  const double place = t->home->sense * rd_panel_place(t->home, m->rule->x[t->node]);
  const cplx chord = rd_chord(c, foot->parameter, apart + place);
  for (int copy = 0; copy < 2; copy++)
    vector[copy] = chord - rd_sign(copy) * source->gap * I * foot->tangent;
}

void rd_add_boundary_data(const rd_layer *s, const rd_point_source *source, int shift,
                          int count, const int *chosen, cplx *f) {
  const double unit_weight[2] = {1, 1};
  for (int i = 0; i < count; i++) {
    target t = node_as_target(s, chosen ? chosen[i] : i, shift);
    const rd_arm *const arm = t.home->arm;
    const bool own = rd_is_own(source, arm->label - shift * s->mesh->outline->label_step);
    if (own && rd_is_mirror(arm)) continue;
    if (own && !arm->curve) t.l.direction = 0;
    cplx data[2] = {0};
    for (int c = 0; c < source->copies; c++) {
      const rd_anchored *const y = &source->copy[c];
      data[c] = rd_from(t.x, y->corner, y->shift + shift) - y->offset;
    }
    if (own && arm->curve && source->copies == 2)
      measure_from_foot(s->mesh, &t, source, shift, data);
    rd_functional_weights(s->kernel, t.l, source->copies, unit_weight, data);
    f[i] += source->strength * (data[0] + data[1]);
  }
}

/* Lists the lined panels, graded toward the corners. */

int rd_lossy_stretches(const rd_layer *layer, rd_stretch *list) {
  const rd_mesh *const m = layer->mesh;
  int count = 0;
  for (int j = 0; j < m->panels; j++) {
    const rd_panel s = m->panel[j];
    const double loss = creal(layer->robin[j]);
    const double error = loss * rd_panel_length(&s) / pow(m->rule->count, 3);
    const bool singular = j < STAR_PANELS * m->stars && j % 2 == 0;
    const int levels = singular && error > m->eps ? (int)ceil(log2(error / m->eps) / 3) : 0;
    for (int level = 0; loss > 0 && level <= levels; level++, count++) {
      const double to = ldexp(s.to, -2 * level), from = level < levels ? to / 4 : s.from;
      if (list)
        list[count] = (rd_stretch){.panel = rd_panel_part(s, from, to), .loss = loss};
    }
  }
  return count;
}
