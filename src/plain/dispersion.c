/* Tangled from noweb/method/dispersion.nw: edit there. */
/* Samples of the determinant; then kappa, and its mode's omega and group velocity. */
#include "modes.h"

static double frequency(Problem *p, double kappa) {
  const double light = fabs(remainder(kappa, 2 * M_PI));
  require(light > 0 && find_mode(p, light, 0.9 * light, 0), "no mode was found");
  return p->omega;
}

int main(int argc, char **argv) {
  static Problem p;
  double arg[] = {16, 2, 0};
  if (argc > 1)
    read_numbers(argc, argv, 3, arg, "usage: plain-dispersion [LEVELS KAPPA SAMPLES]");
  const double kappa = arg[1], step = 1e-4;
  require(kappa >= 0.01 && kappa < M_PI + step, "KAPPA must be from 0.01 to pi");
  set_staircase(&p, kappa, (int)arg[0]);
  for (int j = 0; j < (int)arg[2]; j++) {
    const double omega = kappa * sin(M_PI / 2 * (j + 0.5) / arg[2]);
    printf("%.6f %.6f %.6f\n", kappa, omega, determinant(&p, omega, kappa));
  }
  const double rise = frequency(&p, kappa + step) - frequency(&p, kappa - step);
  printf("%.9f %.9f %.8f\n", kappa, frequency(&p, kappa), rise / (2 * step));
}
