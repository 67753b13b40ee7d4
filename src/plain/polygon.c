/* Tangled from noweb/method/polygon.nw: edit there. */
/* A source beside a hard L shape: the number of nodes, and the field at one target. */
#include "panels.h"

enum { CORNERS = 6 };
static Node polygon(int k, double t) {
  const cplx z[CORNERS] = {0, 1, 1 - I, -1 - I, -1 + I, I};
  return on_polygon(z[(k + CORNERS - 1) % CORNERS], z[k], z[(k + 1) % CORNERS], t);
}

int main(int argc, char **argv) {
  static Problem p;
  double arg[] = {16, 0.4};
  if (argc > 1) read_numbers(argc, argv, 2, arg, "usage: plain-polygon [LEVELS LONGEST]");
  require(arg[1] > 0, "LONGEST must be positive");
  p.omega = 2;
  p.green = p.incident = free_green;
  lay_mesh(&p, &(Mesh){.curve = polygon, .corners = CORNERS, .levels = (int)arg[0],
                       .longest = arg[1]});
  factor(&p);
  solve(&p, -2.5);
  const cplx u = field(&p, 2 + 2 * I, VALUE);
  printf("%d %.12f %.12f\n", p.count, creal(u), cimag(u));
}
