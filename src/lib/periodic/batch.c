/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* Interpolates the solutions at the nodes, and weights them for distant cells. */
#include "periodic/batch.h"
#include "base/matrix.h"

static void place_nodes(const rd_batch *b, const rd_segment *s, int first) {
  const rd_path *const path = &b->scan->path;
  const rd_range tau = b->piece->tau;
  const rd_gauss *const g = b->scan->fine;
  const cplx from = s->filon ? rd_delta(path, tau, s->from, NULL) : s->from;
  const cplx to = s->filon ? rd_delta(path, tau, s->to, NULL) : s->to;
  for (int j = 0; j < g->count; j++) {
    const int i = first + j;
    const cplx node = (from + to) / 2 + (to - from) / 2 * g->x[j];
    const cplx x = s->filon ? rd_x_of_delta(path, tau, node) : node;
    b->delta[i] = rd_delta(path, tau, x, &b->slope[i]);
    b->weight[i] = (to - from) / 2 * g->weight[j];
    if (s->filon) {
      b->delta[i] = node;   /* the same, but without the rounding of the round trip */
      b->weight[i] /= b->slope[i];
    }
    cplx l[MAX_NODES];
    rd_interpolate(b->piece->rule, b->piece->det, x, l);
    rd_add(rd_columns(b->share, i, 1), b->weight[i], rd_matrix_of(l, b->share.rows, 1));
  }
}

rd_batch rd_batch_at(rd_work *w, const rd_scan *scan, const rd_segment *first) {
  enum { FULL = 400 };   /* nodes: enough for a fast product, and it fits the cache */
  const int q = scan->fine->count;
  rd_batch b = {.scan = scan, .piece = first->piece, .first = first, .after = first};
  while (b.after && b.after->piece == b.piece && b.count < FULL) {
    b.count += q;
    b.after = b.after->next;
  }
  b.delta = NEW(w, cplx, b.count);
  b.slope = NEW(w, cplx, b.count);
  b.weight = NEW(w, cplx, b.count);
  b.share = rd_zeros(w, b.piece->rule->count, b.count);
  int node = 0;
  for (const rd_segment *s = first; s != b.after; s = s->next, node += q)
    place_nodes(&b, s, node);
  return b;
}

const rd_batch *rd_all_batches(rd_work *w, const rd_scan *scan, const rd_segment *first,
                               int *count) {
  long segments = 0;
  for (const rd_segment *s = first; s; s = s->next) segments++;
  rd_batch *const batch = NEW(w, rd_batch, segments);
  for (*count = 0; first; first = batch[(*count)++].after)
    batch[*count] = rd_batch_at(w, scan, first);
  return batch;
}

void rd_batch_phases(const rd_batch *b, int half, int cell, cplx *phase) {
  const rd_path *const path = &b->scan->path;
  const rd_gauss *const g = b->scan->fine;
  const double n = (double)cell * rd_heading(path, half);
  for (int i = 0; i < b->count; i++) phase[i] = n * b->delta[i];
  rd_phases(b->count, phase);
  int node = 0;
  for (const rd_segment *s = b->first; s != b->after; s = s->next, node += g->count) {
    if (!s->filon) continue;
    const cplx first = b->delta[node], last = b->delta[node + g->count - 1];
    rd_filon(g, n * (first + last) / 2, n * (last - first) / (2 * g->x[g->count - 1]),
             phase + node);
  }
  const double from_edge = path->odd && cell % 2 != 0 ? -1 : 1;   /* exp(i pi cell) */
  const cplx common = from_edge * cexp(I * n * path->b);
  for (int i = 0; i < b->count; i++) phase[i] *= common;
}

/* Filon's rule, by the Legendre series of the exponential. */

/* Sets moment[k] to i^k j_k(a). */
static void moments(cplx a, int count, cplx *moment) {
  const cplx ia = I * a, zeroth = a == 0 ? 1 : csin(a) / a;
  const cplx first = a == 0 ? 0 : (ccos(a) - zeroth) / ia;
  if (cabs(a) > count) {
    moment[0] = zeroth;
    moment[1] = first;
    for (int k = 1; k + 1 < count; k++)
      moment[k + 1] = moment[k - 1] - (2 * k + 1) / ia * moment[k];
    return;
  }
  const int start = 2 * count + 15;   /* far enough out to forget the starting ratio */
  cplx ratio = 0;
  for (int k = start; k > 0; k--) {
    ratio = ia / (2 * k + 1 + ia * ratio);
    if (k < count) moment[k] = ratio;
  }
  moment[0] = cabs(zeroth) >= cabs(first) ? zeroth : first / ratio;
  for (int k = 1; k < count; k++) moment[k] *= moment[k - 1];
}

void rd_filon(const rd_gauss *g, cplx middle, cplx a, cplx *phase) {
  cplx moment[MAX_NODES];
  moments(a, g->count, moment);
  rd_row_times(moment, rd_matrix_of(g->to_series, g->count, g->count), phase);
  const cplx common = cexp(I * middle);
  for (int j = 0; j < g->count; j++) phase[j] *= common * 2 / g->weight[j];
}
