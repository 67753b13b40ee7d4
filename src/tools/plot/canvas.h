/* Tangled from noweb/tools/plot/canvas.nw: edit there. */
/* A gnuplot script for one page, whose panels are stacked from the top. */
#pragma once
#include "tools/options.h"
#include <stdio.h>

typedef struct {
  const command *c;
  FILE *script;
  long height_at;   /* the place in the script where the page's height will go */
  double used;      /* inches, from the top */
  int blocks;       /* of data, so far */
} canvas;

canvas canvas_new(const command *c, const char *title);
/* Adds commands. The arguments must be numbers, or strings that are constants. */
void say(canvas *v, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Adds a string that shows this text, or its first `most` characters, whatever it is. */
void quote(canvas *v, const char *text, int most);
/* Runs the script, and writes the picture to the main output. */
void draw_page(canvas *v);
