/* Tangled from noweb/engine/periodic/bloch.nw: edit there. */
/* Square roots, detunings and Rayleigh orders, on the branch that causality chooses. */
#include "periodic/bloch.h"

cplx rd_causal_sqrt(cplx beta) {
  const cplx q = rd_sqrt(beta);
  return creal(q) + cimag(q) < 0 ? -q : q;
}

static cplx modulo_two_pi(cplx z) { return CMPLX(remainder(creal(z), 2 * PI), cimag(z)); }

rd_bloch rd_bloch_at(cplx omega, cplx kappa) {
  rd_bloch b = {.omega = omega, .kappa = modulo_two_pi(kappa)};
  for (int side = 0; side < 2; side++)
    b.root[side] = rd_causal_sqrt(modulo_two_pi(omega + rd_sign(side) * b.kappa));
  return b;
}

rd_order rd_order_at(const rd_bloch *b, int ordinal) {
  const int n = rd_order_number(ordinal, creal(b->kappa) < 0);
  rd_order order = {.n = n, .kappa = b->kappa + 2 * PI * n, .k = 1};
  for (int side = 0; side < 2; side++) {
    const cplx beta = b->omega + rd_sign(side) * order.kappa;
    const cplx q = b->root[side];
    const bool is_detuning = rd_abs2(beta - q * q) < 1;   /* it is 0, or at least 4 pi^2 */
    order.k *= is_detuning ? q : rd_causal_sqrt(beta);
  }
  return order;
}

int rd_order_count(cplx omega, double height, double eps) {
  return (int)ceil(hypot(cabs(omega), log(eps) / height) / PI);
}
