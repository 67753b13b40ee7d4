/* Tangled from noweb/engine/geometry/material.nw: edit there. */
/* Checks materials, scales them to a period of 1, and evaluates their models. */
#include "geometry/material.h"
#include "geometry/bands.h"

/* A table if it has a model, a porous layer if it has a thickness, or else a constant. */
struct rd_lining {
  cplx admittance;
  double thickness;   /* in periods */
  double resistivity;
  const rd_band_model *model;
  double hertz;       /* the pitch at omega = 1, if the admittance depends on it; or 0 */
};

static bool are_equal(const rd_lining *a, const rd_lining *b) {
  return a->admittance == b->admittance && a->thickness == b->thickness &&
         a->resistivity == b->resistivity && a->model == b->model;
}

static const double SOFTEST = 100;   /* admittance; such a wall is all but sound-soft */

static rd_lining absorbing(rd_work *w, double share) {
  if (share < 0)
    rd_fail(w, RD_BAD_INPUT, "a material that absorbs %g gives out energy", share);
  if (!(share <= 1))
    rd_fail(w, RD_BAD_INPUT, "the share that a material absorbs is at most 1, not %g",
            share);
  return (rd_lining){.admittance = share / pow(1 + sqrt(1 - share), 2)};
}

static rd_lining admitting(rd_work *w, rd_complex beta) {
  if (beta.re < 0)
    rd_fail(w, RD_BAD_INPUT, "a material whose admittance has the negative real part %g "
            "gives out energy", beta.re);
  if (!(hypot(beta.re, beta.im) <= SOFTEST))
    rd_fail(w, RD_BAD_INPUT, "the size of an admittance must be at most %g", SOFTEST);
  return (rd_lining){.admittance = CMPLX(beta.re, beta.im)};
}

static double hertz_of(rd_work *w, double speed, double period) {
  if (!(speed > 0 && isfinite(speed / period)))
    rd_fail(w, RD_BAD_INPUT, "a porous layer or a table needs a positive speed of sound");
  return speed / (2 * PI * period);
}

static rd_lining porous(rd_work *w, const rd_material *m, double speed, double period) {
  if (!(m->thickness >= 0 && m->thickness <= MAX_EXTENT * period))
    rd_fail(w, RD_BAD_INPUT, "a porous layer must be from 0 to %d periods thick",
            MAX_EXTENT);
  if (!(m->resistivity >= 1 && m->resistivity <= 1e12))
    rd_fail(w, RD_BAD_INPUT, "a porous layer's resistivity must be from 1 to 1e12 "
            "Pa s/m^2, not %g", m->resistivity);
  const double hertz = hertz_of(w, speed, period);
  if (m->thickness == 0) return (rd_lining){0};
  return (rd_lining){.thickness = m->thickness / period, .resistivity = m->resistivity,
                     .hertz = hertz};
}

static rd_lining lining_of(rd_work *w, const rd_listing *listed, int i, double period) {
  const rd_finish *const f = &listed->finish;
  const rd_material *const m = &f->material[i];
  if (listed->model_of && listed->model_of[i] >= 0)
    return (rd_lining){.model = &listed->model[listed->model_of[i]],
                       .hertz = hertz_of(w, f->speed, period)};
  if (m->kind == RD_ABSORB) return absorbing(w, m->absorption);
  if (m->kind == RD_ADMITTANCE) return admitting(w, m->admittance);
  if (m->kind == RD_POROUS) return porous(w, m, f->speed, period);
  if (m->kind != RD_HARD)
    rd_fail(w, RD_BAD_INPUT, "material %d is of no known kind", i + 1);
  return (rd_lining){0};
}

const rd_lining **rd_linings_of(rd_work *w, const rd_listing *listed) {
  const rd_finish *const f = &listed->finish;
  const int edges = listed->count - 1;
  const rd_point first = listed->vertex[0], last = listed->vertex[edges];
  if (f->materials == 0) return NULL;
  if (f->materials != 1 && f->materials != edges)
    rd_fail(w, RD_BAD_INPUT, "there are %d materials for %d edge%s: give one, or one for "
            "each edge", f->materials, edges, edges == 1 ? "" : "s");
  const double period = hypot(last.x1 - first.x1, last.x2 - first.x2);
  rd_lining *const kept = NEW(w, rd_lining, f->materials + 1L);
  const rd_lining **const lining = NEW(w, const rd_lining *, edges);
  for (int i = 0, count = 1; i < f->materials; i++) {
    int j = 0;
    kept[count] = lining_of(w, listed, i, period);
    while (!are_equal(&kept[j], &kept[count])) j++;
    if (j == count) count++;
    if (j > 0) lining[i] = &kept[j];
  }
  for (int i = f->materials; i < edges; i++) lining[i] = lining[0];
  return lining;
}

static cplx power_law(cplx coefficient, double exponent, cplx x, bool causal) {
  if (causal) coefficient = cabs(coefficient) * cexp(I * PI / 2 * exponent);
  return 1 + coefficient * cpow(x, -exponent);
}

cplx rd_admittance(const rd_lining *l, cplx omega, bool causal) {
  if (l->model) return rd_band_admittance(l->model, omega * l->hertz);
  if (l->thickness == 0) return l->admittance;
  const cplx x = omega * l->hertz / l->resistivity;
  const cplx impedance = power_law(CMPLX(0.070, 0.107), 0.632, x, causal);
  const cplx inside = omega * power_law(CMPLX(0.109, 0.160), 0.618, x, causal);
  return -I * ctan(inside * l->thickness) / impedance;
}

bool rd_may_absorb(const rd_lining *l) {
  return l->hertz > 0 || creal(l->admittance) > 0;
}

bool rd_may_be_springy(const rd_lining *l) {
  return l->hertz > 0 || cimag(l->admittance) < 0;
}

bool rd_is_acausal(const rd_lining *l) { return cimag(l->admittance) != 0; }
