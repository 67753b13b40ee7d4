/* Tangled from noweb/tools/plot/panels.nw: edit there. */
/* The frame of one panel: its ranges, its labels, and its place on the page. */
#pragma once
#include "canvas.h"

typedef struct { double low, high; } range;   /* empty while low > high */
#define NO_RANGE ((range){.low = INFINITY, .high = -INFINITY})
typedef struct {
  const char *title, *x_label, *y_label;   /* the title may be NULL */
  range x, y;
  bool log_x, log_y;
  bool y_in_decades;   /* y is the logarithm of what its ticks should say */
  bool to_scale;       /* a length is the same along both axes */
  double height;       /* in inches; 0 for the usual */
  int key_rows;        /* to leave room for */
  double hz_for_unit;  /* if not 0, the right edge shows y times this, in hertz */
} axes;

/* Can this value be drawn, on an axis that may be logarithmic? */
bool drawable(double value, bool logarithmic);
/* The range, widened to hold those of the values that can be drawn. */
range including(range r, int count, const double *value, bool logarithmic);
/* The same with a margin, which is a share of its length. It is never empty. */
range padded(range r, double margin, bool logarithmic);
/* The first of 1, 2 or 5 times a power of ten that is at least `least`. */
double tick_step(double least);
/* Starts the next panel. */
void open_panel(canvas *v, const axes *a);
