/* Tangled from noweb/method/dispersion.nw: edit there. */
/* Trapped modes, as zeros of the determinant below the light line, where it is real. */
#pragma once
#include "periodic.h"

static inline double determinant(Problem *p, double omega, double kappa) {
  p->omega = omega;
  set_bloch(p, kappa);
  factor(p);
  cplx product = sqrt(kappa * kappa - omega * omega);
  for (int j = 0; j < p->count; j++)
    product *= p->pivot[j] == j + 1 ? p->column[j][j] : -p->column[j][j];
  return creal(product);
}

/* Looks from (light, light) to (light - down, light + right). Leaves the mode in p. */
static inline int find_mode(Problem *p, double light, double down, double right) {
  double a = 1e-4, at_a = determinant(p, light - a * a * down, light + a * a * right);
  double b = 1, at_b = determinant(p, light - down, light + right);
  if (at_a * at_b > 0) return 0;
  while (fabs(b - a) > 1e-11 && at_b != 0) {
    const double s = (a * at_b - b * at_a) / (at_b - at_a);
    const double at_s = determinant(p, light - s * s * down, light + s * s * right);
    if (at_s * at_b < 0) {
      a = b;
      at_a = at_b;
    } else at_a /= 2;
    b = s;
    at_b = at_s;
  }
  return 1;
}
