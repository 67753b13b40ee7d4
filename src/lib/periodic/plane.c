/* Tangled from noweb/engine/periodic/plane.nw: edit there. */
/* Offers array scanning through the interface of a plane problem. */
#include "periodic/plane.h"
#include "periodic/above.h"
#include "periodic/estimate.h"
#include "periodic/power.h"
#include "periodic/field.h"
#include "periodic/contour.h"

static double distance(const rd_plane *p, rd_targets t) {
  return rd_cells_apart(p->profile, &p->sources, t);
}

static double likely_magnification(const rd_plane *p, rd_wave wave, rd_targets t) {
  return (1 + distance(p, t)) * (4 + cabs(wave.wavenumber) / 12);
}

static const rd_mesh *mesh(rd_work *w, const rd_plane *p, rd_wave wave, rd_targets t,
                           rd_accuracy *accuracy) {
  (void)t;
  return rd_period_mesh(w, p->profile, p->sources, wave, accuracy);
}

static rd_plane_solution solve(rd_work *w, const rd_plane *p, rd_wave wave, rd_targets t,
                               rd_accuracy *accuracy) {
  const double barely_damped = 30 * accuracy->eps;
  const cplx k = wave.wavenumber;
  const rd_plan plan = rd_plan_on(w, p->profile, p->sources, mesh(w, p, wave, t, accuracy));
  const bool surface_wave = rd_surface_wave_bound(p->outline, wave.omega) > 0;
  const bool dies = cimag(k) * (distance(p, t) + 1) > 1 || cimag(k) > creal(k);
  const bool on_axis = dies || (surface_wave && cimag(k) > 0);
  const rd_path path = (on_axis ? rd_real_path_for : rd_path_for)(k);
  rd_scan *const scan = rd_scan_new(w, plan, wave, path, rd_lowest_above(&plan, t));
  if ((!dies || surface_wave) && rd_fading(p, wave) < barely_damped) rd_find_poles(w, scan);
  enum { CALIBRATED_CORNERS = 40 };
  if (p->profile->count <= CALIBRATED_CORNERS)
    accuracy->error = accuracy->eps * rd_magnification(scan) * (1 + distance(p, t)) *
                      (p->sources.each ? 1 : p->sources.count);
  return (rd_plane_solution){.data = scan, .near_resonance = scan->pinched};
}

static void evaluate(rd_work *w, rd_plane_solution solution, rd_targets t, cplx *u) {
  const rd_scan *const scan = solution.data;
  rd_add_field(w, scan, t, rd_matrix_of(u, t.count, scan->cell->plan.sources.results));
}

static rd_plane_solution power(rd_work *w, const rd_plane *p, double omega,
                               rd_accuracy *accuracy, rd_powers *powers) {
  const double depth = p->profile->top - p->profile->bottom, finest = 1e-15;
  if (depth > 0 && rd_conserves_energy(p->profile))
    accuracy->eps = fmin(accuracy->eps, fmax(finest, 1e-4 * omega * depth * depth));
  const rd_plan plan = rd_plan_new(w, p->profile, p->sources, omega, accuracy);
  rd_scan *const scan =
      rd_scan_new(w, plan, rd_line_wave(omega), rd_path_for(omega), plan.matching_height);
  rd_find_poles(w, scan);
  rd_add_trapped(w, scan, powers);
  rd_add_radiated(w, scan, powers);
  rd_add_absorbed(w, scan, powers);
  return (rd_plane_solution){.data = scan, .near_resonance = scan->pinched};
}

const rd_plane *rd_periodic_plane(rd_work *w, const rd_profile *p, rd_sources sources) {
  enum { FEW_CORNERS = 4 };
  rd_plane *const plane = NEW(w, rd_plane, 1);
  *plane = (rd_plane){.profile = p, .outline = rd_outline_of(w, p), .sources = sources,
                      .local_radius = p->count <= FEW_CORNERS ? 2 : 1,
                      .likely_magnification = likely_magnification,
                      .mesh = mesh, .solve = solve,
                      .evaluate = evaluate, .power = power};
  return plane;
}
