/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* The lowest branch of the dispersion relation, as a function that is cheap to evaluate. */
#pragma once
#include "base/workspace.h"

typedef struct rd_branch rd_branch;
typedef struct {
  double kappa, omega;
  double g;       /* the rate of decay with height, over kappa */
  double damping; /* the rate of decay with time */
  double lag;     /* 1 less the group velocity */
  double slope;   /* of the lag, in kappa */
} rd_ray;

/* Fits the branch from 0 to pi, to the accuracy eps, with so many nodes on each piece. */
const rd_branch *rd_branch_fit(rd_work *w, const rd_profile *p, int nodes, double eps);
/* Leaves out the last `skip` terms of the fit, which shows how much they matter. */
rd_ray rd_ray_at(const rd_branch *branch, int skip, double kappa);
