/* Tangled from noweb/method/point.nw: edit there. */
/* One source over the staircase: the integrand along the contour, and then the field. */
#include "scan.h"

int main(int argc, char **argv) {
  static Problem p;
  double arg[5];
  read_numbers(argc, argv, 5, arg, "usage: plain-field OMEGA X0 Y0 X Y");
  const cplx source = arg[1] + I * arg[2], target = arg[3] + I * arg[4];
  require(source != target, "the field is infinite at the source");
  const cplx u = point_source(&p, arg[0], source, target, stdout);
  printf("# %d unknowns, %d terms\n%.9f %.9f\n", p.count, terms(&p), creal(u), cimag(u));
}
