/* Tangled from noweb/engine/periodic/plane-wave.nw: edit there. */
/* Scatters a plane wave, and finds its flux and its orders. */
#include "periodic/grating.h"
#include "base/refine.h"
#include "boundary/mesher.h"
#include "boundary/wall.h"
#include "geometry/outline.h"
#include "periodic/bloch.h"
#include "periodic/cell.h"
#include "periodic/evaluate.h"
#include "periodic/plan.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"
#include "periodic/system.h"


typedef struct {
  const rd_cell *cell;
  rd_bloch bloch;
  rd_matrix solution;
  double x2;     /* the height of the line, in periods */
  int samples;   /* so many, equally spaced, resolve the field in one period of it */
} rd_reflection;

/* Solves for a plane wave, and samples the scattered field. */

static const double ON_ANOMALY = 8 * DBL_EPSILON;   /* as a share of omega */

static cplx root_of_detuning(double omega, double half_angle_factor) {
  const double unwrapped = 2 * omega * half_angle_factor * half_angle_factor;
  const double beta = rd_wrap(unwrapped);
  if (unwrapped > PI && fabs(beta) < ON_ANOMALY * omega) return 0;
  return rd_causal_sqrt(beta);
}

/* The Bloch wave of exp(i omega (x1 cos angle + x2 sin angle)), with exact detunings. */
static rd_bloch plane_wave(double omega, double angle) {
  return (rd_bloch){.omega = omega, .kappa = rd_wrap(omega * cos(angle)),
                    .root = {root_of_detuning(omega, cos(angle / 2)),
                             root_of_detuning(omega, sin(angle / 2))}};
}

/* Solves for the plane wave of this frequency and angle, which must travel downward. */
static rd_reflection reflect(rd_work *w, const rd_plan *plan, double omega, double angle) {
  const rd_bloch b = plane_wave(omega, angle);
  const double k = -omega * sin(angle);
  const double top = plan->profile->top;
  const rd_cell *const c = rd_cell_reduced(w, *plan, rd_line_wave(omega));
  const rd_system s = rd_system_at(w, c, b);
  const rd_matrix f = rd_zeros(w, plan->mesh->nodes, 1);
  rd_add(f, cexp(-I * k * top), rd_data_of_order(w, c, omega * cos(angle), k));
  const int orders = rd_order_count(omega, RD_LEAST_HEADROOM, plan->mesh->eps);
  return (rd_reflection){.cell = c, .bloch = b,
                         .solution = rd_system_solve(w, &s, rd_partial_solution(w, c, f)),
                         .x2 = top + RD_LEAST_HEADROOM, .samples = 2 * orders};
}

/* The functional l of the scattered field, at x1 = j / samples on the line. */
static cplx reflected_at(rd_work *w, const rd_reflection *r, int j, rd_functional l) {
  const double period = r->cell->plan.profile->period;
  const rd_point x = {.x1 = (double)j / r->samples * period, .x2 = r->x2 * period};
  return rd_bloch_field_below(w, r->cell, r->bloch.kappa, r->solution, x, 0, l).at[0];
}

/* Tells whether a standing wave fits a surface. */

static const double SLACK = 1e-6;   /* in half wavelengths; allows for rounded vertices */

/* The crest for which this wave satisfies the wall's condition on the whole outline.
   It is NaN if there is none, and also on a flat floor, where no crest is special. */
static double fitting_crest(const rd_outline *o, int m) {
  double crest = NAN;
  for (int e = 0; e < o->edges; e++) {
    const rd_vertex *const start = &o->vertex[o->edge[e].start];
    const rd_arm *const arm = &start->arm[1];
    if (!rd_is_mirror(arm)) return NAN;
    const cplx span = m * o->edge[e].length * arm->tangent;
    if (fabs(cimag(span)) < SLACK) continue;
    if (fabs(creal(span)) > SLACK) return NAN;
    if (isnan(crest)) crest = creal(start->at);
    if (fabs(remainder(m * (creal(start->at) - crest), 1)) > SLACK) return NAN;
  }
  return crest;
}

/* The flux, and the amplitudes and directions of the orders, for a plane wave. */


static double flux_into_wall(rd_work *w, const rd_reflection *r, double kappa, double k) {
  const rd_cell *const c = r->cell;
  const rd_mesh *const m = c->plan.mesh;
  const void *const mark = rd_mark(w);
  double flux = 0;
  for (int i = 0; i < m->nodes; i++) {
    const double loss = creal(c->layer.robin[i / m->rule->count]);
    if (loss == 0) continue;
    const rd_point x = rd_unfold(c->plan.profile, m->at[i]);
    const cplx incident = cexp(I * (kappa * creal(m->at[i]) - k * cimag(m->at[i])));
    const rd_matrix u = rd_bloch_field_below(w, c, kappa, r->solution, x, 0, RD_VALUE);
    flux += m->weight[i] * loss * rd_abs2(incident + u.at[0]);
    rd_release(w, mark);
  }
  return flux;
}

double rd_net_flux(rd_work *w, const rd_profile *profile, double omega, double angle,
                   rd_grading grading, int *unknowns) {
  const double kappa = omega * cos(angle), k = -omega * sin(angle);
  const rd_functional upward = {.direction = I};
  const rd_mesh *const m = rd_mesh_graded(w, rd_outline_of(w, profile), grading);
  const rd_plan plan = rd_plan_on(w, profile, (rd_sources){0}, m);
  const rd_reflection r = reflect(w, &plan, omega, angle);
  *unknowns = m->nodes;
  double flux = 0;
  for (int j = 0; j < r.samples; j++) {
    const double x1 = (double)j / r.samples;
    const cplx incident = cexp(I * (kappa * x1 - k * r.x2));
    const cplx u = incident + reflected_at(w, &r, j, RD_VALUE);
    const cplx du = -I * k * incident + reflected_at(w, &r, j, upward);
    flux += rd_cross(u, du);
  }
  return fabs(flux + r.samples * flux_into_wall(w, &r, kappa, k)) / r.samples;
}

typedef struct {
  int count;
  rd_order order[MOST_ORDERS];
  cplx amplitude[MOST_ORDERS];   /* c_n, with heights measured from x2 = 0 */
  double grazing;                  /* the larger |k| of the ordinals m - 1 and m */
} spectrum;

static void list_orders(const rd_bloch *b, int m, spectrum *s) {
  for (int ordinal = 0; ordinal <= m + 1; ordinal++) {
    const rd_order o = rd_order_at(b, ordinal);
    if (ordinal == m - 1 || ordinal == m) s->grazing = fmax(s->grazing, cabs(o.k));
    if (cimag(o.k) > 0) continue;
    s->order[s->count] = o;
    s->count++;
  }
}

static void find_amplitudes(rd_work *w, const rd_reflection *r, spectrum *s) {
  for (int j = 0; j < r->samples; j++) {
    const cplx u = reflected_at(w, r, j, RD_VALUE);
    for (int i = 0; i < s->count; i++) {
      const rd_order *const o = &s->order[i];
      const cplx phase = cexp(-I * (o->kappa * j / r->samples + o->k * r->x2));
      s->amplitude[i] += u * phase / r->samples;
    }
  }
}

static void remove_standing_wave(spectrum *s, double crest) {
  cplx share = 0;
  for (int i = 0; i < s->count; i++)
    if (s->order[i].k == 0)
      share += s->amplitude[i] * cexp(I * s->order[i].kappa * crest) / 2;
  for (int i = 0; i < s->count; i++)
    if (s->order[i].k == 0) s->amplitude[i] -= share * cexp(-I * s->order[i].kappa * crest);
}

static int number_of(const rd_order *o, double omega, double angle) {
  return (int)lround((creal(o->kappa) - omega * cos(angle)) / (2 * PI));
}

static rd_scattered describe(const rd_order *o, cplx c, double omega, double angle) {
  return (rd_scattered){.order = number_of(o, omega, angle),
                          .amplitude = {.re = creal(c), .im = cimag(c)},
                          .efficiency = rd_abs2(c) * creal(o->k) / (-omega * sin(angle))};
}

static void insert_by_number(rd_scattered *list, int length, rd_scattered entry) {
  int place = length;
  for (; place > 0 && list[place - 1].order > entry.order; place--)
    list[place] = list[place - 1];
  list[place] = entry;
}

typedef struct {
  const rd_profile *profile;
  double omega, angle, tol;
  int count;                /* of the orders found */
  rd_scattered *result;
} grating;

static double weight_of(const grating *g, const spectrum *s, int i, bool wave_fits) {
  const double k = creal(s->order[i].k);
  const bool is_specular = number_of(&s->order[i], g->omega, g->angle) == 0;
  double weight = 1;
  if (k > 0 && !is_specular)
    weight = fmin(weight, g->tol * k / (DBL_EPSILON * g->omega * g->omega));
  if (wave_fits && s->grazing > 0 && k <= s->grazing) weight = fmin(weight, s->grazing);
  return weight;
}

enum { CHECKS_PER_ORDER = 2 };   /* its weighted amplitude, and its efficiency */

static void diffract(rd_work *w, void *job, rd_accuracy *accuracy, cplx *check) {
  grating *const g = job;
  const int m = (int)lround(g->omega / PI);
  const rd_plan plan = rd_plan_new(w, g->profile, (rd_sources){0}, g->omega, accuracy);
  const rd_reflection r = reflect(w, &plan, g->omega, g->angle);
  spectrum s = {0};
  list_orders(&r.bloch, m, &s);
  find_amplitudes(w, &r, &s);
  double crest = NAN;
  if (m > 0 && s.grazing < 1) crest = fitting_crest(plan.mesh->outline, m);
  const bool wave_fits = !isnan(crest);
  if (wave_fits && s.grazing == 0) remove_standing_wave(&s, crest);
  for (int i = 0; i < s.count; i++) {
    const rd_scattered entry = describe(&s.order[i], s.amplitude[i], g->omega, g->angle);
    insert_by_number(g->result, i, entry);
    check[0] = weight_of(g, &s, i, wave_fits) * s.amplitude[i];
    check[1] = entry.efficiency;
    check += CHECKS_PER_ORDER;
  }
  g->count = s.count;
}

int rd_find_orders(rd_work *w, const rd_profile *profile, double omega, double angle,
                   double tol, rd_scattered *orders) {
  grating g = {.profile = profile, .omega = omega, .angle = angle, .tol = tol,
               .result = orders};
  const rd_goal goal = {.tol = tol, .eps = tol, .scale = 1,
                        .checks = CHECKS_PER_ORDER * MOST_ORDERS};
  rd_require(w, rd_refine(w, goal, diffract, &g), tol);
  return g.count;
}

double rd_find_direction(double omega, double angle, int order) {
  const rd_bloch b = plane_wave(omega, angle);
  const int m = (int)lround(omega / PI);
  for (int ordinal = 0; ordinal <= m + 1; ordinal++) {
    const rd_order o = rd_order_at(&b, ordinal);
    if (number_of(&o, omega, angle) != order || cimag(o.k) > 0) continue;
    return order == 0 ? -angle : atan2(fabs(creal(o.k)), creal(o.kappa));
  }
  return NAN;
}
