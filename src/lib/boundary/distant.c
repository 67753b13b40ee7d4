/* Tangled from noweb/engine/boundary/distant.nw: edit there. */
/* Draws a sample of the distant nodes, and adds their kernels to a cluster's samples. */
#include "boundary/distant.h"
#include "base/lowrank.h"
#include "boundary/twins.h"

typedef struct { int node; cplx offset; double scale; } pick;   /* from the twin's centre */
typedef struct {
  const rd_surface *surface;
  int way;
  double plenty;   /* multiplies every share */
  int twins;
  double owed;   /* the sum of the shares, less the nodes that were picked */
  int count;
  pick *picked;   /* or NULL, to count them only */
} draw;

static double share_of(const draw *d, const rd_cluster *c, const rd_cluster *other) {
  const double in_each_doubling = 0.15;   /* fitted */
  const double gap = sqrt(rd_abs2(other->centre - c->centre)) - other->radius;
  if (gap < PROXY_RADII * c->radius) return 1;
  const double ratio = c->radius / gap;
  const double share = d->plenty * ratio * (ratio + in_each_doubling / d->twins);
  return share < 1 ? share : 1;
}

static void draw_from(draw *d, const rd_cluster *c, const rd_cluster *other) {
  const double golden_ratio = 0.6180339887498949;
  if (other->height > c->height) {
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
    const double reach = PROXY_RADII * c->radius + d->surface->tree.reach[node[i]];
    if (rd_abs2(offset) <= reach * reach) continue;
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
  for (const rd_cluster *twin = c; twin; twin = twin->next)
    draw_from(d, twin, d->surface->tree.cluster);
}

void rd_sample_distant(rd_work *w, const rd_surface *s, const rd_cluster *c, int way,
                       rd_matrix samples) {
  const double least = 1.5, for_each_digit = 0.5;   /* fitted; more gain no accuracy */
  const double digits = -log10(fmax(s->layer->eps, DBL_EPSILON));
  draw d = {.surface = s, .way = way, .plenty = least + for_each_digit * digits};
  for (const rd_cluster *twin = c; twin; twin = twin->next) d.twins++;
  draw_all(&d, c);
  if (d.count < samples.rows) {
    d.plenty *= pow(samples.rows / (d.count + 1.0), 2);
    draw_all(&d, c);
  }
  d.picked = NEW(w, pick, d.count);
  draw_all(&d, c);
  if (d.count > 0) rd_add_sketch(w, samples, 1, distant_kernel(w, &d, c), 1);
}
