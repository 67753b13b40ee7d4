/* Tangled from noweb/engine/boundary/proxy.nw, noweb/engine/boundary/distant.nw: edit there. */
/* Samples a cluster's far field, on a proxy circle or at distant nodes. */
#include "boundary/proxy.h"
#include "base/lowrank.h"

VECTORISED void scale_column(rd_matrix column, double common, const double *each) {
  double *const x = (double *)column.at;
#pragma omp simd
  for (long j = 0; j < column.rows; j++) {
    x[2 * j] *= common * each[j];
    x[2 * j + 1] *= common * each[j];
  }
}

rd_matrix rd_scaled_kernel(rd_work *w, const rd_surface *s, int shift, int columns,
                           const int *from, int rows, const int *to) {
  const rd_matrix k = rd_zeros(w, columns, rows);
  double *const shrink = NEW(w, double, columns);
  rd_kernel_block(w, s->layer, shift, from, to, k);
  for (int j = 0; j < columns; j++) shrink[j] = 1 / s->root[from[j]];
  for (int i = 0; i < rows; i++) scale_column(rd_columns(k, i, 1), s->root[to[i]], shrink);
  return rd_transpose(k);
}

/* Returns how many there are, and lists them in `near` unless that is NULL. */
static int gather(const rd_surface *s, const rd_cluster *c, int way, int shift,
                  const rd_cluster *other, int *near) {
  const double radius = PROXY_RADII * c->radius;
  const cplx centre = c->centre - shift;
  if ((other == c && shift == 0) || cabs(other->centre - centre) > radius + other->radius)
    return 0;
  if (other->child[0] && other->height > c->height) {
    const int first = gather(s, c, way, shift, other->child[0], near);
    return first + gather(s, c, way, shift, other->child[1], near ? near + first : NULL);
  }
  if (rd_seen_before(c, other)) return 0;
  const int *node = NULL, offered = rd_offered(other, c, way, &node);
  int found = 0;
  for (int i = 0; i < offered; i++) {
    if (!rd_is_near_cluster(s, node[i], centre, c->radius)) continue;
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
  for (const rd_cluster *copy = c; copy; copy = copy->next)
    sample_near(w, s, copy, way, samples);
  if (rd_is_long(s, c)) rd_sample_distant(w, s, c, way, samples);
  else add_at_unit_size(w, samples, proxy_kernel(w, s, c, way, points), weakest, 1);
  return samples;
}

/* Draws a sample of the distant nodes, and adds their kernels to a cluster's samples. */

typedef struct { int node; cplx offset; double scale; } pick;   /* from the copy's centre */
typedef struct {
  const rd_surface *surface;
  int way;
  double plenty;   /* multiplies every share */
  int copies;
  double owed;   /* the sum of the shares, less the nodes that were picked */
  int count;
  pick *picked;   /* or NULL, to count them only */
} draw;

static double share_of(const draw *d, const rd_cluster *c, const rd_cluster *other) {
  const double in_each_doubling = 0.15;   /* fitted */
  const double gap = sqrt(rd_abs2(other->centre - c->centre)) - other->radius;
  if (gap < PROXY_RADII * c->radius) return 1;
  const double ratio = c->radius / gap;
  const double share = d->plenty * ratio * (ratio + in_each_doubling / d->copies);
  return share < 1 ? share : 1;
}

static void draw_from(draw *d, const rd_cluster *c, const rd_cluster *other) {
  const double golden_ratio = 0.6180339887498949;
  if (other->child[0] && other->height > c->height) {
    for (int half = 0; half < 2; half++) draw_from(d, c, other->child[half]);
    return;
  }
  if (other == c || rd_seen_before(c, other)) return;
  const int *node = NULL, offered = rd_offered(other, c, d->way, &node);
  const double share = share_of(d, c, other);
  for (int i = 0; i < offered; i++) {
    d->owed += share;
    if (d->owed < 0) continue;
    const double turns = (d->count + i) * golden_ratio;
    d->owed -= share < 1 ? 0.5 + turns - floor(turns) : 1;
    const cplx offset = d->surface->layer->mesh->at[node[i]] - c->centre;
    if (rd_is_near_cluster(d->surface, node[i], c->centre, c->radius)) continue;
    if (d->picked)
      d->picked[d->count] = (pick){.node = node[i], .offset = offset,
                                   .scale = d->surface->root[node[i]] / sqrt(share)};
    d->count++;
  }
}

static rd_matrix distant_kernel(rd_work *w, const draw *d, const rd_cluster *c) {
  const rd_layer *const layer = d->surface->layer;
  const int n = c->skeleton[d->way].candidates, *const node = c->skeleton[d->way].candidate;
  const bool in = d->way == INCOMING;
  pick *const own = NEW(w, pick, n);
  for (int i = 0; i < n; i++)
    own[i] = (pick){.node = node[i], .offset = layer->mesh->at[node[i]] - c->centre,
                    .scale = d->surface->root[node[i]]};
  const pick *const from = in ? d->picked : own, *const to = in ? own : d->picked;
  const rd_matrix k = in ? rd_zeros(w, d->count, n) : rd_zeros(w, n, d->count);
  double *const scale = NEW(w, double, k.rows);
  for (int i = 0; i < k.cols; i++) {
    for (int j = 0; j < k.rows; j++) {
      rd_column(k, i)[j] = to[i].offset - from[j].offset;
      scale[j] = to[i].scale * from[j].scale;
    }
    const rd_functional l = rd_node_condition(layer, to[i].node);
    rd_functional_weights(layer->kernel, l, k.rows, scale, rd_column(k, i));
  }
  return in ? rd_transpose(k) : k;
}

static void draw_all(draw *d, const rd_cluster *c) {
  d->owed = d->count = 0;
  for (const rd_cluster *copy = c; copy; copy = copy->next)
    draw_from(d, copy, d->surface->tree.cluster);
}

void rd_sample_distant(rd_work *w, const rd_surface *s, const rd_cluster *c, int way,
                       rd_matrix samples) {
  const double least = 1.5, for_each_digit = 0.5;   /* fitted; more gain no accuracy */
  const double digits = -log10(fmax(s->layer->eps, DBL_EPSILON));
  draw d = {.surface = s, .way = way, .plenty = least + for_each_digit * digits};
  for (const rd_cluster *copy = c; copy; copy = copy->next) d.copies++;
  draw_all(&d, c);
  if (d.count < samples.rows) {
    d.plenty *= pow(samples.rows / (d.count + 1.0), 2);
    draw_all(&d, c);
  }
  d.picked = NEW(w, pick, d.count);
  draw_all(&d, c);
  if (d.count > 0) rd_add_sketch(w, samples, 1, distant_kernel(w, &d, c), 1);
}
