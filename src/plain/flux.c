/* Tangled from noweb/method/green.nw: edit there. */
/* A plane wave on the staircase: the nodes, and the share of its flux gained. */
#include "periodic.h"

static cplx plane_wave(const Problem *p, cplx x, cplx along) {
  const cplx k = p->kappa - I * csqrt(p->omega * p->omega - p->kappa * p->kappa);
  return cexp(I * dot(k, x)) * (along == VALUE ? 1 : I * dot(k, along));
}

int main(int argc, char **argv) {
  static Problem p;
  double arg[] = {16, 4, -0.5}, flux = 0;
  if (argc > 1) read_numbers(argc, argv, 3, arg, "usage: plain-flux [LEVELS OMEGA ANGLE]");
  require(arg[2] < 0 && arg[2] > -M_PI, "ANGLE must be between -pi and 0");
  set_staircase(&p, arg[1], (int)arg[0]);
  set_bloch(&p, p.omega * cos(arg[2]));
  p.incident = plane_wave;
  factor(&p);
  solve(&p, 0);
  const int samples = 32;
  for (int j = 0; j < samples; j++) {
    const cplx x = (double)j / samples + 0.5 * I;
    flux += cimag(conj(field(&p, x, VALUE)) * field(&p, x, I)) / samples;
  }
  printf("%d %.2e\n", p.count, flux / (p.omega * fabs(sin(arg[2]))));
}
