/* Tangled from noweb/engine/boundary/proxy.nw: edit there. */
/* Gathers a cluster's near nodes and proxy points, and samples their kernels. */
#include "boundary/proxy.h"
#include "base/lowrank.h"
#include "boundary/distant.h"
#include "boundary/twins.h"

rd_matrix rd_scaled_kernel(rd_work *w, const rd_surface *s, int shift, int columns,
                           const int *from, int rows, const int *to) {
  const rd_matrix k = rd_zeros(w, columns, rows);
  double *const shrink = NEW(w, double, columns);
  rd_kernel_block(w, s->layer, shift, from, to, k);
  for (int j = 0; j < columns; j++) shrink[j] = 1 / s->root[from[j]];
  for (int i = 0; i < rows; i++)
    for (int j = 0; j < columns; j++) rd_column(k, i)[j] *= s->root[to[i]] * shrink[j];
  return rd_transpose(k);
}

/* Returns how many there are, and lists them in `near` unless that is NULL. */
static int gather(const rd_surface *s, const rd_cluster *c, int way, int shift,
                  const rd_cluster *other, int *near) {
  const double radius = PROXY_RADII * c->radius;
  const cplx centre = c->centre - shift;
  if ((other == c && shift == 0) || cabs(other->centre - centre) > radius + other->radius)
    return 0;
  if (other->height > c->height) {
    const int first = gather(s, c, way, shift, other->child[0], near);
    return first + gather(s, c, way, shift, other->child[1], near ? near + first : NULL);
  }
  if (rd_seen_before(c, other)) return 0;
  const int *node = NULL, offered = rd_offered(other, c, way, &node);
  int found = 0;
  for (int i = 0; i < offered; i++) {
    const double reach = radius + s->tree.reach[node[i]];
    if (rd_abs2(s->layer->mesh->at[node[i]] - centre) > reach * reach) continue;
    if (near) near[found] = node[i];
    found++;
  }
  return found;
}

static void sample_near(rd_work *w, const rd_surface *s, const rd_cluster *c, int way,
                        rd_matrix samples) {
  const rd_cluster *const root = s->tree.cluster;
  const int *const own = c->skeleton[way].candidate, n = samples.rows;
  const double farthest = PROXY_RADII * c->radius + 2 * root->radius;
  const int copies = s->layer->mesh->outline->reach > 0 ? (int)farthest : 0;
  for (int shift = -copies; shift <= copies; shift++) {
    const int count = gather(s, c, way, shift, root, NULL);
    if (count == 0) continue;
    const void *const mark = rd_mark(w);
    int *const near = NEW(w, int, count);
    (void)gather(s, c, way, shift, root, near);
    const rd_matrix k =
        way == INCOMING ? rd_scaled_kernel(w, s, shift, count, near, n, own)
                        : rd_transpose(rd_scaled_kernel(w, s, -shift, n, own, count, near));
    rd_add_sketch(w, samples, 1, k, shift + copies + near[0] + 2);   /* a seed of its own */
    rd_release(w, mark);
  }
}

static rd_matrix proxy_kernel(rd_work *w, const rd_surface *s, const rd_cluster *c,
                              int way, int points) {
  const rd_mesh *const m = s->layer->mesh;
  const rd_matrix k = rd_zeros(w, points, c->skeleton[way].candidates);
  cplx *const proxy = NEW(w, cplx, points);
  double *const scale = NEW(w, double, points);
  for (int j = 0; j < points; j++)
    proxy[j] = PROXY_RADII * c->radius * cexp(2 * PI * I * j / points);
  for (int i = 0; i < k.cols; i++) {
    const int node = c->skeleton[way].candidate[i];
    const cplx corner = m->outline->vertex[m->panel[node / m->rule->count].vertex].at;
    for (int j = 0; j < points; j++) {
      rd_column(k, i)[j] = (corner - c->centre) + m->offset[node] - proxy[j];
      scale[j] = s->root[node];
    }
    const rd_functional l = way == INCOMING ? rd_node_condition(s->layer, node) : RD_VALUE;
    rd_functional_weights(s->layer->kernel, l, points, scale, rd_column(k, i));
  }
  return rd_transpose(k);
}

static void add_at_unit_size(rd_work *w, rd_matrix samples, rd_matrix a, double least,
                             int seed) {
  double square = 0;
  for (long i = 0; i < (long)a.rows * a.cols; i++) square += rd_abs2(a.at[i]);
  rd_add_sketch(w, samples, 1 / fmax(least, sqrt(square)), a, seed);
}

rd_matrix rd_sample_cluster(rd_work *w, const rd_surface *s, const rd_cluster *c, int way) {
  enum { SPARE = 8 };   /* samples, and proxy points */
  const int n = c->skeleton[way].candidates, *const node = c->skeleton[way].candidate;
  if (c == s->tree.cluster && (way == OUTGOING || s->tree.in_slabs))
    return rd_zeros(w, n, 0);
  const double weakest = 1e-3 * sqrt(c->radius);   /* a damped wave may not arrive at all */
  const double waves = cabs(s->layer->kernel->omega) * c->radius;
  const int points = SPARE + 2 * (int)(waves - log2(fmax(s->layer->eps, DBL_EPSILON)));
  const rd_matrix samples = rd_zeros(w, n, n + SPARE);
  const rd_matrix also = rd_zeros(w, n, way == INCOMING ? s->also.cols : 0);
  for (int i = 0; also.cols > 0 && i < n; i++)
    rd_add(rd_rows(also, i, 1), s->root[node[i]], rd_rows(s->also, node[i], 1));
  add_at_unit_size(w, samples, also, sqrt(c->radius), 0);
  for (const rd_cluster *twin = c; twin; twin = twin->next)
    sample_near(w, s, twin, way, samples);
  if (rd_is_long(s, c)) rd_sample_distant(w, s, c, way, samples);
  else add_at_unit_size(w, samples, proxy_kernel(w, s, c, way, points), weakest, 1);
  return samples;
}
