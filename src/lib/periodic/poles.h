/* Tangled from noweb/engine/periodic/poles.nw: edit there. */
/* The real poles of a scan, which are its trapped modes, and how to pass them. */
#pragma once
#include "periodic/scan.h"

typedef struct rd_pole {
  cplx x;         /* on its piece; off the axis only by the error of the mesh */
  int pass;       /* 1 to pass above it, in x, and -1 to pass below */
  double room;    /* the largest safe detour, in x */
  bool trapped;   /* false if it may be a wave that leaks very slowly */
} rd_pole;

/* Gives each piece its poles, and says whether the scan is pinched. The frequency must be
   real to within the mesh's accuracy; at any other, no pole is real. */
void rd_find_poles(rd_work *w, rd_scan *scan);
