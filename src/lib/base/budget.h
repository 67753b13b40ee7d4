/* Tangled from noweb/lessons/tolerance.nw: edit there. */
/* The error budget: what each part aims at, as a multiple of the working accuracy. */
#pragma once

#define FOR_PANELS 50.0     /* rho^-p, for panels of order p */
#define FOR_LEVELS 0.2      /* the effect of the frequency on a corner's deepest level */
#define FOR_FIXED_POINT 0.3 /* the last move of the recursion below that */
#define FOR_CLUSTERS 0.04   /* each skeleton of the fast solver; there are many */
#define FOR_CELL 1.0        /* the skeleton of a whole period */
#define FOR_TERMS 10.0      /* the first term that a local expansion leaves out */
#define FOR_SCAN 20.0       /* the tail of the solution's series in kappa */
#define FOR_CONTOUR 6.0     /* the Gauss rule on each segment of the contour */
#define FOR_WINDOW 100.0    /* the echo from the end of a flight's floor */
#define FOR_DIFFUSE_SOLVER 0.03 /* each solution in an average over directions */
