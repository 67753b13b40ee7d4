/* Tangled from noweb/engine/base/refine.nw: edit there. */
/* Repeats a computation more and more accurately, until it meets a tolerance. */
#pragma once
#include "base/budget.h"
#include "base/workspace.h"

/* How accurately one attempt should work. */
typedef struct {
  double eps;   /* the error that each part may commit */
  int order;    /* the nodes in the last attempt's rule, or 0 at first; an attempt raises
                   it, so that two answers never agree just by sharing a rule */
  double error; /* the attempt's own estimate, if it makes one */
} rd_accuracy;

/* Solves the problem in `job`, and leaves in `check` the numbers that must agree. */
typedef void rd_attempt(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check);

/* What the attempts must achieve. */
typedef struct {
  double tol;     /* how closely two in succession must agree */
  double eps;     /* the accuracy of the first */
  double scale;   /* errors in results smaller than this are measured against it */
  int checks;     /* how many numbers each leaves in `check` */
} rd_goal;

/* Makes attempts until the goal is met, or rounding prevents it, and returns the error
   estimate. What the last attempt allocated stays alive for the caller. */
double rd_refine(rd_work *w, rd_goal goal, rd_attempt *attempt, void *job);

/* Fails with RD_INACCURATE unless the error estimate `reached` is within `tol`. */
void rd_require(rd_work *w, double reached, double tol);

/* Returns a user's tolerance, or fails with RD_BAD_INPUT if it is out of range. */
double rd_tolerance(rd_work *w, double tol);
