/* Tangled from noweb/lessons/flight.nw, noweb/engine/flight/plane.nw: edit there. */
/* Cuts off the floor and the landing, and windows their quadrature weights. */
#include "flight/plane.h"
#include "boundary/mesher.h"
#include "boundary/solution.h"
#include "flight/power.h"

typedef struct {
  cplx corner, outward;
  double start;   /* of the window */
} tail;

static void make_room(tail *t, cplx x) {
  const cplx local = (x - t->corner) * conj(t->outward);
  t->start = fmax(t->start, creal(local) + fabs(cimag(local)));
}

static tail tail_of(const rd_plane *f, int end, rd_targets targets) {
  const rd_profile *const p = f->profile;
  tail t = {.corner = p->corner[end ? p->count - 2 : 1],
            .outward = -rd_sign(end) * rd_tangent_from(p, end ? p->count - 2 : 0)};
  for (int j = 1; j < p->facets; j++) make_room(&t, p->facet[j].a);
  for (const rd_source *s = f->sources.given; s < f->sources.given + f->sources.count; s++)
    make_room(&t, CMPLX(s->at.x1, s->at.x2) / p->period);
  for (const rd_point *x = targets.at; targets.count && x < targets.at + targets.count; x++)
    make_room(&t, CMPLX(x->x1, x->x2) / p->period);
  return t;
}

static const rd_outline *outline_of(rd_work *w, const rd_profile *p, const tail t[2],
                                    double window) {
  rd_outline *const o = NEW(w, rd_outline, 1);
  *o = *rd_outline_of(w, p);
  o->edges--;
  for (int end = 0; end < 2; end++) {
    rd_vertex *const v = &o->vertex[end ? o->edges : 0], *const next = v + (end ? -1 : 1);
    const double length = t[end].start + window;
    o->edge[end ? o->edges - 1 : 0].length = length;
    o->edge[end ? o->edges - 1 : 0].is_tail = true;
    next->clearance = fmin(next->clearance, length);
    *v = (rd_vertex){.at = t[end].corner + length * t[end].outward, .clearance = length,
                     .arm = {next->arm[end], next->arm[end]}};
  }
  return o;
}

static rd_advice advice_for(const rd_profile *p, const tail t[2]) {
  const int periods = p->listing.finish.flight;
  rd_advice advice = RD_USUAL_ADVICE;
  if (periods > 1)
    advice = (rd_advice){.if_long = "a lower frequency, or a shorter flight",
                         .if_detailed = "a shorter flight, or fewer corners in each step"};
  if (t[0].start + t[1].start > cabs(p->corner[p->count - 2] - p->corner[1]))
    advice.if_long = "a lower frequency, or sources and targets nearer the steps";
  return advice;
}

static const double LEAST_RATE = 1.4, MARGIN = 9;   /* in units of k, and of 1 / k */

static const rd_mesh *mesh(rd_work *w, const rd_plane *f, rd_wave wave, rd_targets targets,
                           rd_accuracy *accuracy) {
  const rd_sources *const s = &f->sources;
  const double k = cabs(wave.wavenumber), least = 4;
  const double exponent = fmax(least, -log(FOR_WINDOW * fmax(accuracy->eps, DBL_EPSILON)));
  const double window = 4 * exponent / (LEAST_RATE * k);
  tail t[] = {tail_of(f, 0, targets), tail_of(f, 1, targets)};
  for (int end = 0; end < 2; end++) t[end].start += MARGIN / k;
  const rd_outline *const o = outline_of(w, f->profile, t, window);
  const rd_mesh *const m = rd_mesh_or_null(w, o, s->count, s->source, wave, accuracy);
  if (!m)
    rd_refuse_mesh(w, o, s->count, s->source, wave, accuracy->eps,
                   advice_for(f->profile, t));
  for (int i = STAR_PANELS * m->rule->count * m->stars; i < m->nodes; i++) {
    const int label = m->panel[i / m->rule->count].arm->label, end = label > 0;
    if (end && label < o->edges - 1) continue;
    const double past = rd_dot(t[end].outward, m->at[i] - t[end].corner) - t[end].start;
    if (past > 0) m->weight[i] *= erfc(sqrt(exponent) * (2 * past / window - 1)) / 2;
  }
  return m;
}

static rd_plane_solution solve(rd_work *w, const rd_plane *f, rd_wave wave, rd_targets t,
                               rd_accuracy *accuracy) {
  const rd_mesh *const m = mesh(w, f, wave, t, accuracy);
  return (rd_plane_solution){.data = rd_solve_alone(w, f->profile, f->sources, m, wave)};
}

static void evaluate(rd_work *w, rd_plane_solution solution, rd_targets t, cplx *u) {
  rd_add_solution(w, solution.data, t, u);
}

static double likely_magnification(const rd_plane *f, rd_wave wave, rd_targets t) {
  (void)f;
  (void)wave;
  (void)t;
  return 0.5;
}

const rd_plane *rd_flight_plane(rd_work *w, const rd_profile *p, rd_sources sources) {
  rd_plane *const f = NEW(w, rd_plane, 1);
  *f = (rd_plane){.profile = p, .sources = sources,
                  .local_radius = fmax(2, p->listing.finish.flight / 2.0) /
                                   rd_max(1, sources.count),
                  .likely_magnification = likely_magnification, .mesh = mesh,
                  .solve = solve, .evaluate = evaluate, .power = rd_flight_power};
  const tail t[] = {tail_of(f, 0, (rd_targets){0}), tail_of(f, 1, (rd_targets){0})};
  f->outline = outline_of(w, p, t, 1);
  return f;
}
