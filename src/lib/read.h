#pragma once
#include "work.h"

typedef struct { int count; rd_point *point; int *line; } rd_table;
char *rd_decode(rd_work *w, const unsigned char *bytes, long size);
rd_table rd_parse(rd_work *w, char *text);
