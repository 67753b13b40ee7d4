/* Tangled from noweb/engine/files/text.nw: edit there. */
/* Knows the files that are offered in place of a table. */
#pragma once
#include "files/decode.h"

/* Refuses a file whose name or first bytes show that it is of another format. */
void rd_check_format(const rd_reader *reader, const char *path, rd_bytes bytes);
