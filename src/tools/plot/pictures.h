/* Tangled from noweb/tools/plot/pictures.nw: edit there. */
/* The picture for each kind of table, and the helpers that they share. */
#pragma once
#include "groups.h"
#include "panels.h"

typedef void picture(canvas *v, sheet *s);
picture draw_dispersion, draw_grating, draw_coefficients, draw_surface, draw_errors,
    draw_any, draw_field, draw_power, draw_snapshots, draw_signal, draw_spectrogram,
    draw_spectrum;

/* Axes with nothing in their ranges yet, labelled for these columns. */
axes axes_for(const command *c, const sheet *s, const char *x, const char *y);
/* A column's name in words, with its unit; and the same with a value, for a title. */
const char *label_of(const command *c, const sheet *s, const char *name);
const char *with_value(const command *c, const char *before, const char *name, double x);
/* "omega"; or "hz", which is then added, if the table was asked for in hertz. */
const char *frequency_column(const command *c, sheet *s);
/* The column of --column, which must exist; or else `usual`. */
const char *chosen_column(const command *c, const sheet *s, const char *usual);
/* Which of so many frames to draw: that of --frame, or else a few. They count from 0. */
rows chosen_frames(const command *c, int count);
/* One column against another, in order of x. */
curve curve_of(const command *c, const sheet *s, rows r, const char *x, const char *y);
/* A curve for each of the columns `y` that is there, up to a NULL; or that of --column. */
void draw_columns(canvas *v, const sheet *s, rows r, axes a, const char *x,
                  const char *const *y);
