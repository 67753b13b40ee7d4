/* Tangled from noweb/engine/geometry/material.nw: edit there. */
/* Checks materials, and scales them to a period of 1. */
#include "geometry/material.h"
#include "base/guard.h"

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

static rd_lining porous(rd_work *w, const rd_material *m, double speed, double period) {
  if (!(m->thickness >= 0 && m->thickness <= MAX_EXTENT * period))
    rd_fail(w, RD_BAD_INPUT, "a porous layer must be from 0 to %d periods thick",
            MAX_EXTENT);
  if (!(m->resistivity >= 1 && m->resistivity <= 1e12))
    rd_fail(w, RD_BAD_INPUT,
            "a porous layer's resistivity must be from 1 to 1e12 Pa s/m^2, "
            "not %g",
            m->resistivity);
  if (!(speed > 0 && isfinite(speed / period)))
    rd_fail(w, RD_BAD_INPUT, "a porous layer needs a positive speed of sound");
  if (m->thickness == 0) return (rd_lining){0};
  return (rd_lining){.thickness = m->thickness / period,
                     .fluidity = speed / (2 * PI * period * m->resistivity)};
}

const rd_lining *rd_linings_of(rd_work *w, const rd_listing *listed) {
  const rd_finish *const f = &listed->finish;
  const int edges = listed->count - 1;
  const rd_point first = listed->vertex[0], last = listed->vertex[edges];
  rd_need(w, f->materials, f->material, "material");
  if (f->materials == 0) return NULL;
  if (f->materials != 1 && f->materials != edges)
    rd_fail(w, RD_BAD_INPUT, "there are %d materials for %d edge%s: give one, or one for "
            "each edge", f->materials, edges, edges == 1 ? "" : "s");
  rd_lining *const lining = NEW(w, rd_lining, edges);
  for (int i = 0; i < edges; i++) {
    const rd_material *const m = &f->material[f->materials == 1 ? 0 : i];
    if (m->kind == RD_ABSORB) lining[i] = absorbing(w, m->absorption);
    else if (m->kind == RD_ADMITTANCE) lining[i] = admitting(w, m->admittance);
    else if (m->kind == RD_POROUS)
      lining[i] = porous(w, m, f->speed, hypot(last.x1 - first.x1, last.x2 - first.x2));
    else if (m->kind != RD_HARD)
      rd_fail(w, RD_BAD_INPUT, "material %d is of no known kind", i + 1);
  }
  return lining;
}
