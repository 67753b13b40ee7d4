/* Tangled from noweb/engine/periodic/batch.nw: edit there. */
/* Places nodes on segments, and finds the weights that they give to a scan's samples. */
#include "periodic/batch.h"
#include "periodic/filon.h"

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
