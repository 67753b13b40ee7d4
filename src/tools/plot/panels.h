/* Tangled from noweb/tools/plot/panels.nw: edit there. */
/* The two kinds of panel. */
#pragma once
#include "axes.h"

typedef enum { LINE, DOTS, BARS, GUIDE, SURFACE } curve_style;   /* SURFACE is over stone */
typedef struct {
  const double *x, *y;
  const char *name;   /* for the key, or NULL */
  int count;
  curve_style style;
} curve;
void draw_curves(canvas *v, axes a, int count, const curve *all);

typedef struct {
  int count;
  const double *x, *y, *value;   /* the value is NaN in the solid */
  const char *label;             /* of the colours */
  range scale;                   /* of the colours; white is zero if it starts below it */
  bool darkening;                /* whatever the scale, higher is darker */
} map;
/* A scale for these values, which leaves out the few largest. */
range colour_scale(const command *c, int count, const double *value);
void draw_map(canvas *v, axes a, const map *m);
