/* Tangled from noweb/engine/boundary/equivalent.nw: edit there. */
/* Passes the density up the tree, and sums its field on the way down. */
#include "boundary/equivalent.h"
#include "boundary/proxy.h"
#include "boundary/inverse.h"

static int row_of_candidate(const rd_equivalent *e, const rd_cluster *c, int i) {
  if (!c->child[0]) return c->node[i];
  const int before = c->child[0]->skeleton[OUTGOING].rank, half = i >= before;
  return e->first[c->child[half] - e->tree.cluster] + (half ? i - before : i);
}

static void pass_up(rd_work *w, const rd_equivalent *e, const rd_surface *s,
                    const rd_cluster *c) {
  const void *const mark = rd_mark(w);
  const rd_selection *const k = &c->skeleton[OUTGOING];
  const int first = e->first[c - e->tree.cluster];
  const rd_matrix below = rd_zeros(w, k->candidates, e->density.cols);
  for (int i = 0; i < k->candidates; i++) {
    const int row = row_of_candidate(e, c, i);
    for (int j = 0; j < below.cols; j++)
      rd_column(below, j)[i] = s->root[k->candidate[i]] * rd_column(e->density, j)[row];
  }
  rd_add_product(rd_rows(e->density, first, k->rank), 1, c->factors->outgoing, below);
  for (int i = 0; i < k->rank; i++) {
    e->at[first + i] = s->layer->mesh->at[k->node[i]];
    e->weight[first + i] = s->layer->mesh->weight[k->node[i]];
    for (int j = 0; j < below.cols; j++)
      rd_column(e->density, j)[first + i] /= s->root[k->node[i]];
  }
  rd_release(w, mark);
}

rd_equivalent rd_equivalent_new(rd_work *w, const rd_layer *layer, const rd_inverse *a,
                                rd_matrix density) {
  const rd_tree t = a->surface.tree;
  rd_equivalent e = {.layer = layer, .tree = t, .first = NEW(w, int, t.count),
                     .everywhere = NEW(w, bool, t.count),
                     .most = t.count ? 0 : density.rows};
  int rows = density.rows;
  for (int i = t.count - 1; i > 0; i--) {
    const rd_cluster *const c = &t.cluster[i];
    e.everywhere[i] = !rd_is_long(&a->surface, c->original);
    for (int half = 0; c->child[0] && half < 2; half++)
      e.everywhere[i] = e.everywhere[i] && e.everywhere[c->child[half] - t.cluster];
    e.most = rd_max(e.most, c->skeleton[OUTGOING].candidates);
    e.first[i] = rows;
    rows += c->skeleton[OUTGOING].rank;
  }
  e.density = rd_zeros(w, rows, density.cols);
  e.at = NEW(w, cplx, rows);
  e.weight = NEW(w, double, rows);
  rd_add(rd_rows(e.density, 0, density.rows), 1, density);
  for (int i = t.count - 1; i > 0; i--) pass_up(w, &e, &a->surface, &t.cluster[i]);
  return e;
}

typedef struct {
  const rd_equivalent *e;
  rd_anchored x;
  bool on_surface;
  rd_functional l;
  cplx *weight;    /* room for those of any cluster */
  rd_matrix sum;   /* for each result */
} target;

static void add_skeleton(const target *t, int first, int count) {
  const cplx x = rd_from(t->x, 0, 0);
  for (int i = 0; i < count; i++) t->weight[i] = x - t->e->at[first + i];
  rd_functional_weights(t->e->layer->kernel, t->l, count, t->e->weight + first, t->weight);
  rd_add_product(t->sum, 1, rd_transpose(rd_rows(t->e->density, first, count)),
                 rd_matrix_of(t->weight, count, 1));
}

static void add_leaf(rd_work *w, const target *t, const rd_cluster *c) {
  rd_listed_weights(w, t->e->layer, c->count, c->node, t->x, t->l, t->weight);
  for (int j = 0; j < t->sum.rows; j++)
    for (int i = 0; i < c->count; i++)
      t->sum.at[j] += t->weight[i] * rd_column(t->e->density, j)[c->node[i]];
}

static void descend(rd_work *w, const target *t, const rd_cluster *c) {
  const long index = c - t->e->tree.cluster;
  const double circle = PROXY_RADII * c->radius;
  const bool serves = index > 0 && (t->on_surface || t->e->everywhere[index]);
  if (serves && rd_abs2(rd_from(t->x, c->centre, 0)) > circle * circle)
    add_skeleton(t, t->e->first[index], c->skeleton[OUTGOING].rank);
  else if (!c->child[0]) add_leaf(w, t, c);
  else for (int half = 0; half < 2; half++) descend(w, t, c->child[half]);
}

void rd_add_layer_field(rd_work *w, const rd_equivalent *e, rd_anchored x, bool on_surface,
                        rd_functional l, cplx *u, long stride) {
  const void *const mark = rd_mark(w);
  const target t = {.e = e, .x = x, .on_surface = on_surface, .l = l,
                    .weight = rd_zeros(w, e->most, 1).at,
                    .sum = rd_zeros(w, e->density.cols, 1)};
  if (e->tree.count > 0) {
    descend(w, &t, e->tree.cluster);
  } else {
    rd_layer_weights(e->layer, 0, x, l, t.weight);
    rd_add_product(t.sum, 1, rd_transpose(e->density), rd_matrix_of(t.weight, e->most, 1));
  }
  for (long r = 0; r < t.sum.rows; r++) u[r * stride] += t.sum.at[r];
  rd_release(w, mark);
}
