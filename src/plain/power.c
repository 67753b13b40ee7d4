/* Tangled from noweb/method/point.nw: edit there. */
/* The power of one source over the staircase: in all, trapped, and radiated. */
#include "modes.h"
#include "scan.h"

static double residue(Problem *p, cplx source) {
  const double pole = creal(p->kappa), radius = fmin(pole - p->omega, M_PI - pole) / 8;
  const int nodes = 10;
  cplx sum = 0;
  for (int j = 0; j < nodes; j++) {
    const cplx spoke = radius * cexp(2 * M_PI * I * j / nodes);
    set_bloch(p, pole + spoke);
    factor(p);
    solve(p, source);
    sum += field(p, source, VALUE) * spoke / nodes;
  }
  return creal(sum);
}

int main(int argc, char **argv) {
  static Problem p;
  double arg[] = {2.4, -0.2, 0.1};
  if (argc > 1) read_numbers(argc, argv, 3, arg, "usage: plain-power [OMEGA X0 Y0]");
  const double omega = arg[0];
  const cplx source = remainder(arg[1], 1) + I * arg[2];
  const double total = cimag(point_source(&p, omega, source, source, NULL));
  const int guided = omega < M_PI && find_mode(&p, omega, 0, M_PI - omega);
  const double trapped = guided ? residue(&p, source) : 0;
  printf("%.9f %.9f %.9f\n", total, trapped, total - trapped);
}
