/* Tangled from noweb/engine/files/files.nw, noweb/engine/files/text.nw: edit there. */
/* From the bytes of a file to lines of plain text. */
#pragma once
#include "base/workspace.h"
#include "files/reader.h"

/* Some of a file's bytes, and how they encode characters. */
typedef struct {
  const unsigned char *start;
  long size;
  int width;         /* 2 for UTF-16, 4 for UTF-32, and otherwise 1 */
  bool big_endian;
} rd_bytes;
/* The first bytes of a file, with the encoding that they show. */
rd_bytes rd_bytes_of(const unsigned char *start, long size);
/* Plain ASCII with newlines, from any encoding. Other characters become '?'. */
char *rd_decode(const rd_reader *reader, rd_bytes bytes);
/* How many of the bytes come before the last line, which may be unfinished. */
long rd_whole_lines(rd_bytes bytes);
/* A copy of `length` characters of the decoded `text`, from `piece` on, as they were
   written: with their accents, unless the file is in UTF-16 or UTF-32. */
char *rd_as_written(rd_work *w, rd_bytes bytes, const char *text, const char *piece,
                    int length);

/* Refuses a file whose name or first bytes show that it is of another format. */
void rd_check_format(const rd_reader *reader, const char *path, rd_bytes bytes);

/* A line of the file, numbered from 1, and a list of them. */
typedef struct { int number; const char *text; } rd_line;
typedef struct { int count; rd_line *line; } rd_lines;
/* `content` leaves out empty rows, and `comments` the marks that start them. */
typedef struct { rd_lines content, comments; int last_number; } rd_text;
/* Cuts the text in place: the lines point into it. They are numbered from `first`. */
rd_text rd_cut_lines(rd_work *w, char *text, int first);
