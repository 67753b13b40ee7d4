/* Tangled from noweb/engine/base/boxes.nw: edit there. */
/* A binary tree of bounding boxes, for finding the items of a list that are near a
   point. */
#pragma once
#include "base/workspace.h"

typedef struct { cplx low, high; } rd_box;   /* the lower left and upper right corners */
typedef struct {
  int count;     /* of items */
  int leaves;    /* a power of 2; item i has the box numbered leaves + i */
  cplx turn;     /* a point is multiplied by this before it is compared with a box */
  rd_box *box;   /* box 1 holds everything, and box j holds the boxes 2j and 2j + 1 */
} rd_boxes;

/* The box round two points, with a margin on every side; and that round two boxes. */
rd_box rd_box_round(cplx a, cplx b, double margin);
rd_box rd_box_union(rd_box a, rd_box b);

/* A tree of empty boxes along a unit vector. Place each item, before any search: it lies
   within `margin` of the segment between two points. */
rd_boxes rd_boxes_new(rd_work *w, int count, cplx axis);
void rd_set_box(const rd_boxes *b, int item, cplx from, cplx to, double margin);

/* The first item from `item` on that may be within `radius` of a segment; or b->count. */
int rd_next_box(const rd_boxes *b, int item, cplx from, cplx to, double radius);
/* An item that is close to x, though perhaps not the closest. */
int rd_close_box(const rd_boxes *b, cplx x);
