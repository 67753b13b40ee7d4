/* Tangled from noweb/method/point.nw: edit there. */
/* The field of one source over the staircase, by array scanning on the sine contour. */
#pragma once
#include "periodic.h"

enum { MAX_WORK = 1200000000 }; /* terms of the local expansion: about half a minute */
/* The midpoint rule on the contour. By reciprocity each matrix serves kappa and -kappa. */
static inline cplx scan(Problem *p, cplx source, cplx target, int solves, FILE *trace) {
  const double height = fmin(1, 6 / cabs(target - conj(source)));
  const double amplitude = copysign(height, sin(p->omega));
  const double b = sqrt(fabs(tan(p->omega / 2)));
  require(solves * pow(p->count, 2) * terms(p) < MAX_WORK, "this would take too long");
  cplx sum = 0;
  for (int j = 0; j < solves; j++) {
    const double tau = M_PI * (j + 0.5) / solves, theta = 2 * atan(b * tan(tau / 2));
    const cplx velocity = (1 - I * amplitude * cos(theta)) * sin(theta) / sin(tau);
    set_bloch(p, theta - I * amplitude * sin(theta));
    factor(p);
    solve(p, source);
    cplx both = field(p, target, VALUE);
    solve(p, target);
    both += field(p, source, VALUE);
    sum += both * velocity / (2 * solves);
    if (trace) (void)fprintf(trace, "# %f %f %f %f\n", creal(p->kappa), cimag(p->kappa),
                             creal(both), cimag(both));
  }
  return sum;
}

/* How far x is above the tangent at its nearest node. */
static inline double clearance(const Problem *p, cplx x) {
  double nearest = INFINITY, height = 0;
  for (int j = 0; j < p->count; j++) {
    cplx gap = x - p->node[j].corner - p->node[j].offset;
    gap -= round(creal(gap));
    if (cabs(gap) < nearest) height = dot(p->node[j].normal, gap);
    nearest = fmin(nearest, cabs(gap));
  }
  return height;
}

static inline cplx point_source(Problem *p, double omega, cplx x0, cplx x, FILE *trace) {
  enum { COARSE = 2, FINE = 16, MAX_SOLVES = 125 };
  const double min_gap = 1e-3, mesh_agreement = 4e-3, scan_agreement = 3e-8;
  const cplx a = x0 - round(creal(x0)), b = x - round(creal(x));
  const cplx near[] = {a, a - 1, b, b - 1}, target = x - round(creal(x0));
  Mesh mesh = set_staircase(p, omega, COARSE);
  require(fabs(sin(omega)) > 0.01, "OMEGA is within 0.01 of a multiple of pi");
  mesh.near = near;
  mesh.near_count = 4;
  lay_mesh(p, &mesh);
  require(fmin(clearance(p, a), clearance(p, b)) > min_gap,
          "a point is in the stone, or within 0.001 of the surface");
  int solves = 12;
  cplx rough = scan(p, a, target, solves, NULL), previous;
  do {
    solves += solves / 4;
    require(solves <= MAX_SOLVES, "the scan does not converge: the target is too far, "
                                  "or OMEGA too near the cutoff or a multiple of pi");
    previous = rough;
    rough = scan(p, a, target, solves, NULL);
  } while (cabs(rough - previous) > scan_agreement);
  mesh.levels = FINE;
  lay_mesh(p, &mesh);
  const cplx u = scan(p, a, target, solves, trace);
  require(cabs(u - rough) < mesh_agreement, "the mesh is too coarse for eight digits");
  return u;
}
