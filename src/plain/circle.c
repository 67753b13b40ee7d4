/* Tangled from noweb/method/circle.nw: edit there. */
/* A source beside a hard circle: the field on a grid, and its error. */
#include "nystrom.h"

static Node circle(double t) {
  const cplx z = cexp(I * t);
  return (Node){.offset = z, .normal = z, .weight = 1, .curvature = 1};
}

static cplx exact(const Problem *p, cplx x) {
  const double w = p->omega;
  cplx u = free_green(p, x - p->source, VALUE);
  for (int n = -40; n <= 40; n++) { /* the terms shrink like |x source|^-|n| */
    const cplx on_wall = hankel(n - 1, w) - hankel(n + 1, w);
    u -= I / 4 * creal(on_wall) / on_wall * hankel(n, w * cabs(p->source)) *
         hankel(n, w * cabs(x)) * cos(n * carg(x / p->source));
  }
  return u;
}

int main(int argc, char **argv) {
  static Problem p;
  double arg[] = {1024, 2};
  const char *usage = "usage: plain-circle [NODES PIXELS], each from 1 to 2000";
  if (argc > 1) read_numbers(argc, argv, 2, arg, usage);
  require(fmin(arg[0], arg[1]) >= 1 && fmax(arg[0], arg[1]) <= MAX_NODES, usage);
  p.omega = 2;
  p.green = p.incident = free_green;
  p.count = (int)arg[0];
  for (int j = 0; j < p.count; j++) {
    p.node[j] = circle(2 * M_PI * j / p.count);
    p.node[j].weight *= 2 * M_PI / p.count;
  }
  factor(&p);
  solve(&p, -2.5);
  const int pixels = (int)arg[1];
  for (int row = 0; row < pixels; row++)
    for (int column = 0; column < pixels; column++) {
      const cplx x = 8 * (column + 0.5 + I * (row + 0.5)) / pixels - 4 * (1 + I);
      const cplx u = field(&p, x, VALUE);
      printf("%g %g %.10f %.10f %.1e\n", creal(x), cimag(x), creal(u), cimag(u),
             cabs(x) > 1 ? cabs(u - exact(&p, x)) : NAN);
    }
}
