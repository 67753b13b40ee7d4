/* Tangled from noweb/engine/base/boxes.nw: edit there. */
/* Builds and searches a tree of bounding boxes. */
#include "base/boxes.h"

static double less(double a, double b) { return a < b ? a : b; }   /* fmin is a slow call */
static double more(double a, double b) { return a > b ? a : b; }

rd_box rd_box_union(rd_box a, rd_box b) {
  return (rd_box){
      .low = CMPLX(less(creal(a.low), creal(b.low)), less(cimag(a.low), cimag(b.low))),
      .high = CMPLX(more(creal(a.high), creal(b.high)),
                    more(cimag(a.high), cimag(b.high)))};
}

rd_box rd_box_round(cplx a, cplx b, double margin) {
  const cplx out = CMPLX(margin, margin);
  return rd_box_union((rd_box){.low = a - out, .high = a + out},
                      (rd_box){.low = b - out, .high = b + out});
}

rd_boxes rd_boxes_new(rd_work *w, int count, cplx axis) {
  const cplx far = CMPLX(INFINITY, INFINITY);
  rd_boxes b = {.count = count, .leaves = 1, .turn = conj(axis)};
  while (b.leaves < count) b.leaves *= 2;
  b.box = NEW(w, rd_box, 2L * b.leaves);
  for (int j = 1; j < 2 * b.leaves; j++) b.box[j] = (rd_box){.low = far, .high = -far};
  return b;
}

void rd_set_box(const rd_boxes *b, int item, cplx from, cplx to, double margin) {
  const double rounding = 8 * DBL_EPSILON * (rd_abs1(from) + rd_abs1(to));
  const rd_box box = rd_box_round(b->turn * from, b->turn * to, margin + rounding);
  for (int j = b->leaves + item; j > 0; j /= 2) b->box[j] = rd_box_union(b->box[j], box);
}

static double gap(double below, double above) {
  if (below > 0) return below;
  return above > 0 ? above : 0;
}

static double squared_distance(const rd_box *b, rd_box x) {
  const cplx below = b->low - x.high, above = x.low - b->high;
  return rd_abs2(CMPLX(gap(creal(below), creal(above)), gap(cimag(below), cimag(above))));
}

int rd_next_box(const rd_boxes *b, int item, cplx from, cplx to, double radius) {
  if (item >= b->count) return b->count;
  rd_box x = {.low = b->turn * from, .high = b->turn * from};
  if (to != from) x = rd_box_round(x.low, b->turn * to, 0);
  for (int j = item == 0 ? 1 : b->leaves + item;;) {
    if (squared_distance(&b->box[j], x) <= radius * radius) {
      if (j >= b->leaves) return rd_min(j - b->leaves, b->count);
      j *= 2;
      continue;
    }
    j++;
    while (j % 2 == 0) j /= 2;
    if (j == 1) return b->count;
  }
}

int rd_close_box(const rd_boxes *b, cplx point) {
  const rd_box x = {.low = b->turn * point, .high = b->turn * point};
  int j = 1;
  while (j < b->leaves) {
    j *= 2;
    if (squared_distance(&b->box[j + 1], x) < squared_distance(&b->box[j], x)) j++;
  }
  return j - b->leaves;
}
