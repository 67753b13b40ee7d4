/* Tangled from noweb/engine/periodic/path.nw: edit there. */
/* The substitution that unfolds the branch points of the scanning integrand. */
#include "periodic/path.h"

rd_path rd_path_for(cplx omega) {
  const long multiple = lround(creal(omega) / PI);
  const cplx rest = CMPLX(rd_minus_pi(creal(omega), (double)multiple), cimag(omega));
  rd_path p = {.omega = omega, .odd = multiple % 2 != 0, .side = copysign(1, creal(rest))};
  p.b = p.side * rest;
  p.last = acosh(fmax(2, PI / cabs(rest)));
  p.stretch = (PI - p.b) / pow(sinh(p.last / 2), 2);
  return p;
}

rd_path rd_real_path_for(cplx omega) {
  rd_path p = rd_path_for(omega);
  const double b = fmax(creal(p.b), fmin(cimag(omega), 1));
  p.miss = p.side * (p.b - b);
  p.b = b;
  p.last = acosh(fmax(2, PI / b));
  p.stretch = (PI - b) / pow(sinh(p.last / 2), 2);
  return p;
}

cplx rd_delta(const rd_path *p, rd_range r, cplx x, cplx *slope) {
  const bool before = r.mid < 0;
  const cplx turn = before ? I : 1, factor = before ? 2 * p->b : p->stretch;
  const cplx s = csinh(turn * (r.mid + r.half * x) / 2);
  if (slope) *slope = factor * s * rd_sqrt(1 + s * s) * turn * r.half;
  return factor * s * s;
}

cplx rd_x_of_delta(const rd_path *p, rd_range r, cplx delta) {
  const cplx tau = r.mid < 0 ? -2 * casin(csqrt(-delta / (2 * p->b)))
                             : 2 * casinh(csqrt(delta / p->stretch));
  return (tau - r.mid) / r.half;
}

int rd_heading(const rd_path *p, int half) {
  const int outward = half == 0 ? 1 : -1;
  return p->odd ? -outward : outward;
}

rd_bloch rd_bloch_on(const rd_path *p, cplx delta, int half) {
  const cplx kappa = p->odd ? PI - (p->b + delta) : p->b + delta;
  rd_bloch b = {.omega = p->omega, .kappa = rd_sign(half) * kappa};
  const int nearer = rd_heading(p, half) == p->side ? 1 : 0;
  b.root[nearer] = rd_causal_sqrt(p->miss - p->side * delta);
  b.root[1 - nearer] = rd_causal_sqrt(p->miss + p->side * (2 * p->b + delta));
  return b;
}
