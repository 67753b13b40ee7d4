/* Tangled from noweb/engine/boundary/wall.nw: edit there. */
/* The hard (Neumann) wall, and the lined (Robin) wall. */
#include "boundary/wall.h"
#include "geometry/material.h"

cplx rd_robin(const rd_lining *lining, rd_wave wave) {
  if (!lining) return 0;
  if (cimag(wave.omega) > 0 && !wave.is_mode)
    return wave.omega * rd_admittance(lining, wave.omega, true);
  const double loss = creal(rd_admittance(lining, creal(wave.omega), false));
  const double removed = loss < 0 ? loss : wave.loss_removed * loss;
  return wave.omega * (rd_admittance(lining, wave.omega, false) - removed);
}

/* Has any edge a lining that passes this test; or with no test, any lining? */
static bool any_lining(const rd_profile *p, bool (*test)(const rd_lining *)) {
  for (const rd_side *s = p->side; s < p->side + p->count; s++)
    if (s->lining && (!test || test(s->lining))) return true;
  return false;
}

bool rd_feels_frequency(const rd_profile *p) { return any_lining(p, NULL); }
bool rd_conserves_energy(const rd_profile *p) { return !any_lining(p, rd_may_absorb); }
bool rd_is_causal(const rd_profile *p) { return !any_lining(p, rd_is_acausal); }
bool rd_only_mirrors(const rd_profile *p) { return !p->curved && !any_lining(p, NULL); }
bool rd_always_traps(const rd_profile *p) { return !p->flat && !any_lining(p, NULL); }
bool rd_never_traps(const rd_profile *p) {
  return p->flat && !any_lining(p, rd_may_be_springy);
}

static bool absorbs(const rd_lining *lining, double omega) {
  return creal(rd_admittance(lining, omega, false)) > 0;
}

double rd_onset_of_loss(const rd_profile *p, double low, double high) {
  double last = 0;
  for (const rd_side *s = p->side; s < p->side + p->count; s++) {
    double below = fmax(low, last), above = high;
    if (!s->lining || absorbs(s->lining, below) || !absorbs(s->lining, above)) continue;
    for (int bit = 0; bit < DBL_MANT_DIG; bit++) {
      const double middle = (below + above) / 2;
      if (absorbs(s->lining, middle)) above = middle;
      else below = middle;
    }
    last = above;
  }
  return last;
}

double rd_springiness(const rd_outline *o, rd_wave wave) {
  double b = 0;
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++)
    b = fmax(b, -cimag(rd_robin(o->vertex[e->start].arm[1].lining, wave)));
  return b;
}

double rd_surface_wave_bound(const rd_outline *o, cplx omega) {
  const double margin = 1.25, b = rd_springiness(o, rd_line_wave(omega));
  double square = 0;
  for (const rd_vertex *v = o->vertex; b > 0 && v < o->vertex + o->vertices; v++) {
    const double turn = fmax(0, carg(v->arm[1].tangent * conj(v->arm[0].tangent)));
    square = fmax(square, pow(b / cos(turn / 2), 2) + 2 * b / v->clearance);
  }
  return margin * sqrt(square);
}
