/* Tangled from noweb/engine/boundary/fit.nw: edit there. */
/* Tests a panel against the wavelength, the corners, the sources and its own curve. */
#include "boundary/limits.h"
#include "boundary/wall.h"

static const double SLIGHT = 4;   /* of theta over eps p^2; fitted, to stay within eps */

bool rd_needs_star(const rd_limits *l, const rd_vertex *v) {
  if (!v->is_corner) return false;
  if (!rd_is_mirror(&v->arm[0]) || !rd_is_mirror(&v->arm[1])) return true;
  const double allowed = fmin(SLIGHT * l->eps * l->order * l->order, 0.1);
  return rd_abs2(v->arm[1].tangent - v->arm[0].tangent) > allowed * allowed;
}

static bool corner_is_near(const rd_limits *l, const rd_panel *s, int shift) {
  const rd_outline *const o = l->outline;
  const cplx own = o->vertex[s->vertex].at, middle = own + rd_panel_point(s, 0) - shift;
  const double radius = l->rho * rd_panel_length(s) / 2 + 4 * DBL_EPSILON * rd_abs1(own);
  for (int k = 0; (k = rd_next_box(&l->vertices, k, middle, middle, radius)) < o->vertices;
       k++)
    if (rd_panel_is_near(s, o->vertex[k].at - own + shift, l->rho) &&
        rd_needs_star(l, &o->vertex[k]))
      return true;
  return false;
}

static const double BEND_MARGIN = 10;   /* an error in the normal harms the field less */
static const double LARGEST_BEND = 1;   /* of the normal, from that at the middle */

static bool follows_curve(const rd_limits *l, const rd_panel *s, int first, int last) {
  cplx normal[MAX_ORDER], fitted = 0;
  for (int j = 0; j < l->order; j++) {
    normal[j] = rd_panel_normal(s, l->rule->x[j]);
    if (cabs(normal[j] - rd_panel_normal(s, 0)) > LARGEST_BEND) return false;
  }
  const rd_series series = rd_series_fit(l->rule, normal);
  double error = rd_series_tail(&series, 0);
  for (int j = first; j <= last; j++) {
    const double place = s->sense * (rd_knot(s->arm->curve, j) - s->arm->parameter);
    const double t = 2 * (place - s->from) / (s->to - s->from) - 1;
    rd_series_at(&series, t, 0, &fitted);
    error = fmax(error, cabs(fitted - rd_panel_normal(s, t)));
  }
  return error * rd_panel_length(s) <= BEND_MARGIN * fmax(l->eps, DBL_EPSILON);
}

static double cut_for_curve(const rd_limits *l, const rd_panel *s) {
  const rd_curve *const c = s->arm->curve;
  const double a = s->arm->parameter + s->sense * s->from;
  const double b = s->arm->parameter + s->sense * s->to;
  const int first = rd_span_at(c, fmin(a, b)) + 1, last = rd_span_at(c, fmax(a, b));
  if (follows_curve(l, s, first, last)) return 0;
  double best = INFINITY;
  for (int j = first; j <= last; j++) {
    const double share = (rd_knot(c, j) - a) / (b - a);
    if (fabs(share - 0.5) < fabs(best - 0.5)) best = share;
  }
  return fabs(best - 0.5) < 0.3 ? best : 0.5;
}

static double weak_rho(const rd_limits *l, const rd_panel *s,
                       const rd_point_source *source) {
  const double length = rd_panel_length(s), shortest = 1e-13;   /* what rounding allows */
  double density = length * cabs(rd_robin(s->arm->lining, l->wave));
  if (s->arm->curve && source->clearance > 0) {
    if (length > source->clearance) return l->rho;   /* the curve may double back here */
    const double of_wave = length * rd_abs2(length * l->wave.wavenumber);
    density += (fmin(length, 4 * source->gap) + of_wave) / source->clearance;
  }
  return length < shortest ? 1 : fmin(l->rho, pow(density / l->eps, 1.0 / l->order));
}

static double cut_for_weak(const rd_limits *l, const rd_panel *s,
                           const rd_point_source *source, int shift) {
  const double rho = weak_rho(l, s, source), at_end = 1e-3, steepest = 0.02;
  const cplx x = rd_from(source->copy[0], l->outline->vertex[s->vertex].at, shift);
  if (rho <= 1 || !rd_panel_is_near(s, x, rho)) return 0;
  const rd_curve *const c = s->arm->curve;
  double place = rd_dot(rd_panel_along(s), x);
  if (c && source->clearance > 0) {
    const double round =
        c->closed && l->outline->label_step == 0 ? rd_knot(c, c->spans) : 0;
    place = s->sense * (source->own[0].parameter - shift * round - s->arm->parameter);
  }
  const double foot = (place - s->from) / (s->to - s->from);
  if (source->gap > rd_panel_length(s) / 4 || foot < -1 || foot > 2) return 0.5;
  if (foot > at_end && foot < 1 - at_end) return foot;
  const double ratio = fmax(steepest, 1.05 * pow((rho - 1) / (rho + 1), 2));
  return foot < 0.5 ? ratio : 1 - ratio;
}

static const double SOURCE_ELLIPSE = 0.8;   /* as a share of rho */
static const double ECHO_DISTANCE = 1.5;    /* in clearances; out and back would be 2 */

static double cut_for_source(const rd_limits *l, const rd_panel *s,
                             const rd_point_source *source, int shift) {
  const rd_outline *const o = l->outline;
  const bool own = rd_is_own(source, s->arm->label + shift * o->label_step);
  const double cut = own && !rd_is_mirror(s->arm) ? cut_for_weak(l, s, source, shift) : 0;
  if (cut > 0 || (own && source->clearance == 0)) return cut;
  const cplx lift =
      own ? ECHO_DISTANCE * source->clearance * I * source->own[0].tangent : 0;
  for (int c = 0; c < source->copies; c++) {
    const cplx x = rd_from(source->copy[c], o->vertex[s->vertex].at, shift) + lift;
    if (rd_panel_is_near(s, x, SOURCE_ELLIPSE * l->rho)) return 0.5;
  }
  return 0;
}

double rd_longest_panel(const rd_limits *l, int edge) {
  const double b = l->outline->edge[edge].is_tail ? 0 : l->springiness;
  return 2.0 * l->order / (l->rho * hypot(cabs(l->wave.wavenumber), b));
}

double rd_cut_for(const rd_limits *l, const rd_panel *s, bool in_star) {
  const int reach = l->outline->reach;
  double cut = s->arm->curve ? cut_for_curve(l, s) : 0;
  if (cut == 0 && rd_panel_length(s) > rd_longest_panel(l, s->arm->edge)) return 0.5;
  for (int shift = -reach; cut == 0 && shift <= reach; shift++)
    for (int i = 0; cut == 0 && i < l->sources; i++)
      cut = cut_for_source(l, s, &l->source[i], shift);
  for (int shift = -reach; cut == 0 && !in_star && shift <= reach; shift++)
    if (corner_is_near(l, s, shift)) cut = 0.5;
  return cut;
}
