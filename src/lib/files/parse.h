/* Tangled from noweb/engine/files/files.nw: edit there. */
/* From plain text to the points that it lists. */
#pragma once
#include "files/steps.h"
#include "files/survey.h"

/* Finds the rows and the header of decoded text, which it cuts up. */
void rd_lay_out(const rd_reader *reader, char *text, rd_layout *layout, rd_survey *survey);
/* The points in decoded text, which it cuts up. */
rd_table rd_parse(const rd_reader *reader, char *text);
