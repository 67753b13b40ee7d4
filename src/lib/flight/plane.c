/* Tangled from noweb/engine/flight/solve.nw: edit there. */
/* Offers a flight through the interface of a plane problem. */
#include "flight/plane.h"
#include "boundary/mesher.h"
#include "flight/solution.h"
#include "geometry/clip.h"

typedef struct { rd_flight flight; const rd_outline *outline; } problem;
typedef struct { const rd_flight *flight; rd_accuracy accuracy; } flight_plan;

static rd_plane_plan make_plan(rd_work *w, const rd_plane *plane, double highest,
                               rd_accuracy *accuracy) {
  const problem *const p = plane->data;
  flight_plan *const plan = NEW(w, flight_plan, 1);
  *plan = (flight_plan){.flight = &p->flight, .accuracy = *accuracy};
  const void *const mark = rd_mark(w);
  (void)rd_flight_mesh(w, &p->flight, rd_line_wave(highest), (rd_targets){0}, accuracy);
  rd_release(w, mark);
  return (rd_plane_plan){.data = plan};
}

static void admit(rd_work *w, const rd_plane *plane, double highest, rd_accuracy accuracy) {
  (void)make_plan(w, plane, highest, &accuracy);
}

static rd_plane_solution solve(rd_work *w, rd_plane_plan given, rd_wave wave,
                               rd_targets t) {
  const flight_plan *const plan = given.data;
  rd_accuracy accuracy = plan->accuracy;
  const rd_mesh *const m = rd_flight_mesh(w, plan->flight, wave, t, &accuracy);
  return (rd_plane_solution){.data = rd_flight_solve(w, plan->flight, m, wave)};
}

static void evaluate(rd_work *w, rd_plane_solution solution, rd_targets t, cplx *u) {
  rd_add_flight_field(w, solution.data, t, u);
}

static double distance(const rd_plane *plane, rd_targets t) {
  (void)plane;
  (void)t;
  return 0;   /* no path in kappa magnifies errors */
}

static double slowness(const rd_plane *plane, cplx omega) {
  const problem *const p = plane->data;
  return rd_slowness(p->outline, rd_line_wave(omega));
}

static void add_patch(rd_work *w, rd_flight one, rd_wave wave, double radius, double eps,
                      rd_targets t, cplx *u) {
  const double smallest = 1e-8;   /* a smaller patch of floor could not be placed */
  const cplx centre = rd_from(one.source->copy[0], 0, 0);
  const rd_outline *const o = rd_outline_near(w, one.profile, centre, radius);
  const rd_mesh *const m =
      o->edges == 0 || radius < smallest
          ? NULL
          : rd_mesh_new(w, o, 1, one.source, wave, &(rd_accuracy){.eps = eps});
  const rd_flight_solution *const s = rd_flight_solve(w, &one, m, wave);
  for (int i = 0; i < t.count; i++) {
    if (cabs(CMPLX(t.at[i].x1, t.at[i].x2) / one.profile->period - centre) > radius)
      continue;
    const rd_location x = rd_locate(one.profile, t.at[i]);
    if (!x.solid) rd_add_flight_at(w, s, x.place, false, RD_VALUE, u + i, 0);
  }
}

static bool one_field(rd_work *w, const rd_plane *plane, rd_wave wave, double eps,
                      rd_targets t, cplx *u) {
  const rd_flight *const f = &((const problem *)plane->data)->flight;
  const cplx k = wave.wavenumber;
  const double s = slowness(plane, wave.omega);
  const double radius = -log(eps) / fabs(cimag(csqrt(k * k + s * s)));
  if (!(radius * f->count < fmax(2, f->profile->listing.finish.flight / 2.0))) {
    const flight_plan plan = {.flight = f, .accuracy = {.eps = eps}};
    evaluate(w, solve(w, (rd_plane_plan){.data = &plan}, wave, t), t, u);
    return false;
  }
  for (long i = 0; i < f->count; i++) {
    const void *const mark = rd_mark(w);
    const rd_flight one = {.profile = f->profile, .count = 1, .source = f->source + i};
    add_patch(w, one, wave, radius, eps, t, u + (f->each ? i * t.count : 0));
    rd_release(w, mark);
  }
  return false;
}

const rd_plane *rd_flight_plane(rd_work *w, const rd_profile *profile, int count,
                                const rd_source *source, bool each) {
  problem *const p = NEW(w, problem, 1);
  rd_plane *const plane = NEW(w, rd_plane, 1);
  p->flight = rd_flight_new(w, profile, count, source, each);
  p->outline = rd_flight_outline(w, &p->flight);
  *plane = (rd_plane){.data = p, .results = each ? count : 1, .strength = p->flight.scale,
                      .distance = distance, .slowness = slowness, .admit = admit,
                      .plan = make_plan, .solve = solve, .evaluate = evaluate,
                      .field = one_field};
  return plane;
}

rd_node *rd_flight_nodes(rd_work *w, const rd_profile *p, double omega, double tol,
                         int *count) {
  const rd_flight f = rd_flight_new(w, p, 0, NULL, false);
  const rd_mesh *const m = rd_flight_mesh(w, &f, rd_line_wave(omega), (rd_targets){0},
                                          &(rd_accuracy){.eps = tol});
  *count = m->nodes;
  return rd_mesh_nodes(w, m, p->period);
}
