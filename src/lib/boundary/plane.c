/* Tangled from noweb/engine/boundary/plane.nw: edit there. */
/* What all plane problems share: their limits, and a short cut for a wave that dies. */
#include "boundary/plane.h"
#include "boundary/mesher.h"
#include "boundary/solution.h"

double rd_fading(const rd_plane *p, rd_wave wave) {
  const cplx k = wave.wavenumber;
  const double s = rd_surface_wave_bound(p->outline, wave.omega);
  return fabs(cimag(s > 0 ? csqrt(k * k + s * s) : k));
}

void rd_admit(rd_work *w, const rd_plane *p, double omega, double eps) {
  const void *const mark = rd_mark(w);
  (void)p->mesh(w, p, rd_line_wave(omega), (rd_targets){0}, &(rd_accuracy){.eps = eps});
  rd_release(w, mark);
}

void rd_require_bounded(rd_work *w, bool near_resonance, double reached, double tol) {
  if (!(reached <= tol) && near_resonance)
    rd_fail(w, RD_UNBOUNDED, "omega is at or too near a cutoff, where the field is "
            "unbounded: reached an error of %.1e, not the tolerance %g", reached, tol);
  rd_require(w, reached, tol);
}

static const rd_mesh *local_mesh(rd_work *w, const rd_profile *p, const rd_point_source *s,
                                 rd_wave wave, double radius, double eps) {
  const double smallest = p->finite ? 1e-8 : 1e-13;   /* or it is lost in rounding */
  if (radius < smallest) return NULL;
  const rd_outline *const o = rd_outline_near(w, p, rd_from(s->copy[0], 0, 0), radius);
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++) {
    const rd_arm *const arm = &o->vertex[e->start].arm[1];
    if (!rd_is_own(s, arm->label) || !rd_is_mirror(arm))
      return rd_mesh_new(w, o, 1, s, wave, &(rd_accuracy){.eps = eps});
  }
  return NULL;
}

bool rd_plane_field(rd_work *w, const rd_plane *p, rd_wave wave, double eps, rd_targets t,
                    cplx *u) {
  const double radius = -log(eps) / rd_fading(p, wave);
  if (!(radius < p->local_radius)) {
    const rd_plane_solution s = p->solve(w, p, wave, t, &(rd_accuracy){.eps = eps});
    p->evaluate(w, s, t, u);
    return s.near_resonance;
  }
  for (long i = 0; i < p->sources.count; i++) {
    const void *const mark = rd_mark(w);
    const rd_sources one = rd_sources_new(w, p->profile, 1, p->sources.given + i, false);
    const rd_mesh *const m = local_mesh(w, p->profile, one.source, wave, radius, eps);
    rd_solution *const s = rd_solve_alone(w, p->profile, one, m, wave);
    s->radius = radius;
    rd_add_solution(w, s, t, u + (p->sources.each ? i * t.count : 0));
    rd_release(w, mark);
  }
  return false;
}
