/* Tangled from noweb/lessons/fast.nw, noweb/engine/boundary/inverse.nw: edit there. */
/* Eliminates the clusters from the leaves up, and solves with the factors. */
#include "boundary/inverse.h"
#include "base/budget.h"
#include "base/lowrank.h"
#include "base/parallel.h"
#include "boundary/tree.h"

static rd_matrix leaf_matrix(rd_work *w, const rd_surface *s, const rd_cluster *c) {
  const rd_mesh *const m = s->layer->mesh;
  const int n = c->count, size = STAR_PANELS * m->rule->count;
  const rd_matrix a = rd_zeros(w, n, n);
  for (int i = 0; i < n; i++) {
    if (c->node[i] >= size * m->stars) rd_column(a, i)[i] = 1;
    else if (c->node[i] % size == 0)
      rd_add_star_block(&s->layer->star[c->node[i] / size],
                        rd_rows(rd_columns(a, i, size), i, size));
  }
  for (int j = 0; j < n; j++)
    for (int i = 0; i < n; i++)
      rd_column(a, j)[i] *= s->root[c->node[i]] / s->root[c->node[j]];
  rd_add(a, -1, rd_scaled_kernel(w, s, 0, n, c->node, n, c->node));
  return a;
}

static rd_matrix kernel_to(rd_work *w, const rd_surface *s, const rd_cluster *c, int half) {
  const rd_selection *const to = &c->child[half]->skeleton[INCOMING];
  const rd_selection *const from = &c->child[1 - half]->skeleton[OUTGOING];
  return rd_scaled_kernel(w, s, 0, from->rank, from->node, to->rank, to->node);
}

static rd_matrix parent_matrix(rd_work *w, const rd_cluster *c, const rd_matrix kernel[2]) {
  const rd_matrix m = rd_identity(w, c->skeleton[INCOMING].candidates);
  for (int half = 0; half < 2; half++) {
    const rd_matrix scattering = c->child[1 - half]->factors->scattering;
    const rd_matrix columns = rd_columns(m, half ? 0 : kernel[0].rows, scattering.cols);
    rd_add_product(rd_child_rows(columns, c, INCOMING, half), -1, kernel[half], scattering);
  }
  return m;
}

/* Sets the rank and the places of one skeleton, and returns U or V. */
static rd_matrix choose_skeleton(rd_work *w, const rd_surface *s, rd_cluster *c, int way) {
  const double phase = cabs(s->layer->kernel->omega) * s->tree.cluster->radius;
  const double eps = fmax(FOR_CLUSTERS * s->layer->eps, (4 + phase) * DBL_EPSILON);
  rd_selection *const k = &c->skeleton[way];
  const rd_matrix u = rd_interpolative(w, rd_sample_cluster(w, s, c, way), eps, k->chosen);
  const rd_matrix sorted = rd_zeros(w, u.rows, u.cols);
  int *const column = NEW(w, int, u.rows);
  for (int j = 0; j < u.cols; j++) column[k->chosen[j]] = j + 1;   /* or 0 if not chosen */
  for (int i = 0; i < u.rows; i++) {
    if (!column[i]) continue;
    rd_add(rd_columns(sorted, k->rank, 1), 1, rd_columns(u, column[i] - 1, 1));
    k->chosen[k->rank++] = i;
  }
  return sorted;
}

typedef struct { const rd_surface *surface; rd_cluster **cluster; void ***pocket; } tier;

static void eliminate(rd_work *w, const void *job, int index) {
  const tier *const j = job;
  rd_cluster *const c = j->cluster[index];
  const rd_matrix u = choose_skeleton(w, j->surface, c, INCOMING);
  const rd_matrix v = choose_skeleton(w, j->surface, c, OUTGOING);
  const rd_matrix a = c->child[0] ? (rd_matrix){0} : leaf_matrix(w, j->surface, c);
  const rd_matrix scattered = rd_zeros(w, c->child[0] ? v.rows : 0, u.cols);
  const void *const mark = rd_mark(w);
  rd_factors *const f = NEW(w, rd_factors, 1);
  for (int half = 0; c->child[0] && half < 2; half++)
    f->kernel[half] = kernel_to(w, j->surface, c, half);
  f->lu = rd_factor(w, c->child[0] ? parent_matrix(w, c, f->kernel) : rd_copy(w, a));
  f->response = rd_copy(w, u);
  rd_solve(w, &f->lu, f->response);
  if (c->child[0]) rd_add_scattered(c, f->response, scattered);
  f->outgoing = rd_transpose(rd_copy(w, v));
  f->scattering = rd_product(w, f->outgoing, c->child[0] ? scattered : f->response);
  c->factors = f;
  *j->pocket[index] = rd_detach(w, mark);
}

static void list_candidates(rd_work *w, rd_cluster *c, int way) {
  rd_selection *const k = &c->skeleton[way];
  *k = (rd_selection){.candidates = c->count, .candidate = c->node};
  if (c->child[0])
    k->candidate =
        NEW(w, int, c->child[0]->skeleton[way].rank + c->child[1]->skeleton[way].rank);
  for (int half = 0; c->child[0] && half < 2; half++)
    for (int i = 0; i < c->child[half]->skeleton[way].rank; i++)
      k->candidate[k->candidates++] = c->child[half]->skeleton[way].node[i];
  k->node = NEW(w, int, k->candidates);
  if (c->original == c) k->chosen = NEW(w, int, k->candidates);
}

static void follow_original(rd_cluster *c, int way) {
  const rd_selection *const first = &c->original->skeleton[way];
  rd_selection *const k = &c->skeleton[way];
  c->factors = c->original->factors;
  k->rank = first->rank;
  for (int i = 0; i < k->rank; i++) k->node[i] = k->candidate[first->chosen[i]];
}

static const double COST_RATIO = 0.7;   /* of each height to the one below, roughly */

void rd_skeletonize(rd_work *w, const rd_surface *s) {
  const rd_tree *const t = &s->tree;
  const tier job = {.surface = s, .cluster = NEW(w, rd_cluster *, t->count),
                    .pocket = NEW(w, void **, t->count)};
  rd_find_copies(w, s->layer, t);
  for (int height = 0; height <= t->cluster->height; height++) {
    int count = 0;
    for (rd_cluster *c = t->cluster; c < t->cluster + t->count; c++) {
      if (height == (c->child[0] ? c->height : 0))
        for (int way = 0; way < 2; way++) list_candidates(w, c, way);
      if (c->height != height || c->original != c) continue;
      job.pocket[count] = rd_pocket(w);
      job.cluster[count++] = c;
    }
    rd_parallel(w, count, true, eliminate, &job);
    rd_report(&w->tracker, 1 - pow(COST_RATIO, height + 1));
    for (int i = 0; i < count; i++)
      for (rd_cluster *c = job.cluster[i]; c; c = c->next)
        for (int way = 0; way < 2; way++) follow_original(c, way);
  }
}

/* Factors a layer's matrix, and solves with the factors. */

rd_inverse rd_inverse_new(rd_work *w, const rd_layer *layer, rd_matrix also) {
  const rd_mesh *const m = layer->mesh;
  if (!rd_is_large(m))
    return (rd_inverse){.exposed = m->nodes, .lu = rd_factor(w, rd_layer_matrix(w, layer))};
  const rd_surface s = {.layer = layer, .tree = rd_tree_new(w, m),
                        .root = NEW(w, double, m->nodes), .also = also};
  for (int i = 0; i < m->nodes; i++) s.root[i] = sqrt(m->weight[i]);
  rd_skeletonize(w, &s);
  const rd_selection *const top = &s.tree.cluster->skeleton[INCOMING];
  return (rd_inverse){.surface = s, .exposed = top->rank, .node = top->node};
}

/* Returns q0, and sets the entry of `x` for c and for each cluster below it. */
static rd_matrix go_up(rd_work *w, const rd_surface *s, const rd_cluster *c, rd_matrix f,
                       rd_matrix *x) {
  const rd_matrix own = rd_zeros(w, c->skeleton[INCOMING].candidates, f.cols);
  const rd_matrix q =
      c->child[0] ? rd_zeros(w, c->skeleton[OUTGOING].candidates, f.cols) : own;
  for (int j = 0; j < f.cols; j++)
    for (int i = 0; i < c->count; i++)
      rd_column(own, j)[i] = rd_column(f, j)[c->node[i]] * s->root[c->node[i]];
  for (int half = 0; c->child[0] && half < 2; half++) {
    const rd_matrix q0 = go_up(w, s, c->child[half], f, x);
    rd_add(rd_child_rows(q, c, OUTGOING, half), 1, q0);
    rd_add_product(rd_child_rows(own, c, INCOMING, 1 - half), 1,
                   c->factors->kernel[1 - half], q0);
  }
  rd_solve(w, &c->factors->lu, own);
  if (c->child[0]) rd_add_scattered(c, own, q);
  x[c - s->tree.cluster] = own;
  return rd_product(w, c->factors->outgoing, q);
}

/* `x` is from the way up, or NULL if there are no sources. */
static void go_down(rd_work *w, const rd_surface *s, const rd_cluster *c, rd_matrix g,
                    const rd_matrix *x, rd_matrix density) {
  const void *const mark = rd_mark(w);
  const rd_matrix own = rd_product(w, c->factors->response, g);
  if (x) rd_add(own, 1, x[c - s->tree.cluster]);
  for (int half = 0; c->child[0] && half < 2; half++)
    go_down(w, s, c->child[half], rd_child_rows(own, c, INCOMING, half), x, density);
  for (int i = 0; i < c->count; i++) {
    const double shrink = 1 / s->root[c->node[i]];
    for (int j = 0; j < g.cols; j++)
      rd_column(density, j)[c->node[i]] = rd_column(own, j)[i] * shrink;
  }
  rd_release(w, mark);
}

void rd_inverse_solve(rd_work *w, const rd_inverse *a, rd_matrix f) {
  const rd_surface *const s = &a->surface;
  if (s->tree.count == 0) {
    rd_solve(w, &a->lu, f);
    return;
  }
  const void *const mark = rd_mark(w);
  rd_matrix *const x = NEW(w, rd_matrix, s->tree.count);
  (void)go_up(w, s, s->tree.cluster, f, x);
  go_down(w, s, s->tree.cluster, rd_zeros(w, a->exposed, f.cols), x, f);
  rd_release(w, mark);
}

rd_matrix rd_solve_exposed(rd_work *w, const rd_inverse *a, rd_matrix data) {
  const rd_surface *const s = &a->surface;
  if (s->tree.count == 0) {
    rd_solve(w, &a->lu, data);
    return data;
  }
  const rd_matrix density = rd_zeros(w, s->layer->mesh->nodes, data.cols);
  for (int i = 0; i < data.rows; i++)
    for (int j = 0; j < data.cols; j++) rd_column(data, j)[i] *= s->root[a->node[i]];
  go_down(w, s, s->tree.cluster, data, NULL, density);
  return density;
}
