#pragma once
#include "ladder.h"

typedef struct { const rd_mesh *mesh; const rd_kernel *kernel; const rd_star *star; }
    rd_surface;
rd_plan rd_plan_new(rd_work *w, const rd_mesh *mesh);
rd_surface rd_surface_new(rd_work *w, rd_plan plan, cplx omega, double farthest);
void rd_surface_row(const rd_surface *s, rd_place x, cplx facing,
                    const rd_panel *home, int shift, cplx *row);
