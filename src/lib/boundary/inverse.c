/* Tangled from noweb/engine/boundary/inverse.nw: edit there. */
/* Factors a layer's matrix, and solves with the factors. */
#include "boundary/inverse.h"
#include "boundary/factor.h"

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
      c->height ? rd_zeros(w, c->skeleton[OUTGOING].candidates, f.cols) : own;
  for (int j = 0; j < f.cols; j++)
    for (int i = 0; i < c->count; i++)
      rd_column(own, j)[i] = rd_column(f, j)[c->node[i]] * s->root[c->node[i]];
  for (int half = 0; c->height && half < 2; half++) {
    const rd_matrix q0 = go_up(w, s, c->child[half], f, x);
    rd_add(rd_child_rows(q, c, OUTGOING, half), 1, q0);
    rd_add_product(rd_child_rows(own, c, INCOMING, 1 - half), 1,
                   c->factors->kernel[1 - half], q0);
  }
  rd_solve(w, &c->factors->lu, own);
  if (c->height) rd_add_scattered(c, own, q);
  x[c - s->tree.cluster] = own;
  return rd_product(w, c->factors->outgoing, q);
}

/* `x` is from the way up, or NULL if there are no sources. */
static void go_down(rd_work *w, const rd_surface *s, const rd_cluster *c, rd_matrix g,
                    const rd_matrix *x, rd_matrix density) {
  const void *const mark = rd_mark(w);
  const rd_matrix own = rd_product(w, c->factors->response, g);
  if (x) rd_add(own, 1, x[c - s->tree.cluster]);
  for (int half = 0; c->height && half < 2; half++)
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
