/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Cuts text into lines, and parts the comments from them. */
#pragma once
#include "base/workspace.h"

/* A line of the file, numbered from 1, and a list of them. */
typedef struct { int number; const char *text; } rd_line;
typedef struct { int count; rd_line *line; } rd_lines;
/* `content` leaves out empty rows, and `comments` the marks that start them. */
typedef struct { rd_lines content, comments; int last_number; } rd_text;
/* Cuts the text in place: the lines point into it. They are numbered from `first`. */
rd_text rd_cut_lines(rd_work *w, char *text, int first);
