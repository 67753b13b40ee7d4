/* Tangled from noweb/engine/files/headers.nw: edit there. */
/* Finds the unit that the titles and comments of a file give. */
#pragma once
#include "files/layout.h"

/* RD_NO_UNIT if they give none, or leave a doubt; then there is a warning. */
rd_length_unit rd_unit_in_remarks(const rd_reader *reader, const rd_layout *layout);
