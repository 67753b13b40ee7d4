/* Tangled from noweb/tools/plot/sheet.nw: edit there. */
/* Sets of a sheet's rows. A key that is NULL, a column that is not there, is ignored. */
#pragma once
#include "sheet.h"

typedef struct { int count, *at; } rows;
typedef struct { int count; rows *group; } groups;
enum { MOST_KEYS = 3 };
typedef struct { const double *column[MOST_KEYS]; } keys;

rows all_rows(const command *c, const sheet *s);
/* The same rows in order of their keys. Ties keep the order of the table. */
rows sorted(const command *c, rows r, keys by);
groups group_by(const command *c, rows r, keys by);
/* Does the column have more than one value in these rows? */
bool varies(rows r, const double *column);
/* Its values in these rows. */
const double *pick(const command *c, rows r, const double *column);
