/* Tangled from noweb/engine/boundary/fit.nw, noweb/engine/boundary/mesher.nw: edit there. */
/* Finds how long each panel may be, and lays out the fewest that will do. */
#include "boundary/mesher.h"
#include "base/boxes.h"
#include "base/gauss.h"

typedef struct {
  const rd_outline *outline;
  rd_boxes vertices;      /* round those of the outline */
  int sources;
  const rd_point_source *source;
  rd_wave wave;           /* the shortest */
  double eps;
  int order;
  const rd_gauss *rule;   /* of that order; only curved panels need it */
  double rho;             /* nothing singular may be inside this ellipse of a panel */
  double springiness;     /* of the springiest edge */
} rd_limits;

/* Tests a panel against the wavelength, the corners, the sources and its own curve. */

static const double SLIGHT = 4;   /* of theta over eps p^2; fitted, to stay within eps */

/* Is the vertex a corner that the mesh must resolve? */
static bool needs_star(const rd_limits *l, const rd_vertex *v) {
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
        needs_star(l, &o->vertex[k]))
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

/* The longest panel that the wavelength allows on this edge. */
static double longest_panel(const rd_limits *l, int edge) {
  const double b = l->outline->edge[edge].is_tail ? 0 : l->springiness;
  return 2.0 * l->order / (l->rho * hypot(cabs(l->wave.wavenumber), b));
}

/* 0 if the panel will do. Otherwise, the share of it, from its near end, to cut off. */
static double cut_for(const rd_limits *l, const rd_panel *s, bool in_star) {
  const int reach = l->outline->reach;
  double cut = s->arm->curve ? cut_for_curve(l, s) : 0;
  if (cut == 0 && rd_panel_length(s) > longest_panel(l, s->arm->edge)) return 0.5;
  for (int shift = -reach; cut == 0 && shift <= reach; shift++)
    for (int i = 0; cut == 0 && i < l->sources; i++)
      cut = cut_for_source(l, s, &l->source[i], shift);
  for (int shift = -reach; cut == 0 && !in_star && shift <= reach; shift++)
    if (corner_is_near(l, s, shift)) cut = 0.5;
  return cut;
}

/* Lays out panels adaptively, or graded toward the corners. */

enum { DENSE_UNKNOWNS = 6000, FOR_DETAIL = 400, MOST_UNKNOWNS = 150000 };

int rd_most_unknowns(const rd_outline *o, int sources) {
  double details = o->vertices + sources;
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++)
    if (o->vertex[e->start].arm[1].curve)
      details += o->vertex[e->start].arm[1].curve->spans;
  return (int)fmin(DENSE_UNKNOWNS + FOR_DETAIL * details, MOST_UNKNOWNS);
}

typedef struct {
  rd_mesh mesh;
  int room;   /* for panels */
  rd_limits limits;
  /* moves the place where the edge in hand passes from one vertex to the other */
  double bias;
} layout;

static void keep(layout *l, rd_panel s) {
  if (l->mesh.panels < l->room) l->mesh.panel[l->mesh.panels] = s;
  l->mesh.panels++;
}

/* Sets how far the star reaches along each arm. */
static void add_star(layout *l, int vertex, double reach[2]) {
  const double shrink = 0.8;   /* gently, so that the star stays as large as it can */
  const rd_outline *const o = l->mesh.outline;
  double h = o->vertex[vertex].clearance / 4;
  for (int arm = 0; arm < 2; arm++)
    h = fmin(h, longest_panel(&l->limits, o->vertex[vertex].arm[arm].edge));
  rd_panel star[STAR_PANELS];
  for (bool fits = false; !fits;) {
    fits = true;
    for (int j = 0; fits && j < STAR_PANELS; j++) {
      const rd_arm *const arm = &o->vertex[vertex].arm[j / 2];
      const double step =
          arm->curve ? h / cabs(rd_velocity(arm->curve, arm->parameter)) : h;
      star[j] = rd_panel_on(o, vertex, j / 2, j % 2 * step, (j % 2 + 1) * step);
      reach[j / 2] = 2 * step;
      fits = reach[j / 2] <= o->edge[arm->edge].length / 2 * (1 + DBL_EPSILON) &&
             cut_for(&l->limits, &star[j], true) == 0;
    }
    h *= shrink;
  }
  for (int j = 0; j < STAR_PANELS; j++) keep(l, star[j]);
  l->mesh.stars++;
}

typedef struct { double from_start, from_end; } cut;
enum { MAX_HALVINGS = 100 };   /* far more than the 53 bits of a position can need */

static void bisect(layout *l, const rd_edge *edge, cut a, cut b, int depth) {
  const rd_outline *const o = l->mesh.outline;
  const bool forward = a.from_start <= b.from_end + l->bias;
  const rd_panel s = forward ? rd_panel_on(o, edge->start, 1, a.from_start, b.from_start)
                             : rd_panel_on(o, edge->end, 0, b.from_end, a.from_end);
  const bool may_cut = depth < MAX_HALVINGS && l->mesh.panels <= l->room;
  const double share = may_cut ? cut_for(&l->limits, &s, false) : 0;
  if (share == 0) {
    keep(l, s);
    return;
  }
  const double of_b = forward ? share : 1 - share;
  const cut middle = {.from_start = (1 - of_b) * a.from_start + of_b * b.from_start,
                      .from_end = (1 - of_b) * a.from_end + of_b * b.from_end};
  bisect(l, edge, a, middle, depth + 1);
  bisect(l, edge, middle, b, depth + 1);
}

static double bias_of(const layout *l, const rd_edge *edge) {
  const rd_outline *const o = l->mesh.outline;
  const rd_panel whole = rd_panel_on(o, edge->start, 1, 0, edge->length);
  if (o->reach == 0 || edge->end != 0 || rd_is_mirror(whole.arm)) return 0;
  const cplx middle = o->vertex[edge->start].at + rd_panel_point(&whole, 0);
  for (int i = 0; i < l->limits.sources; i++) {
    cplx apart = rd_from(l->limits.source[i].copy[0], middle, 0);
    apart -= round(creal(apart));
    if (cabs(apart) < edge->length / 8)
      return -copysign(edge->length / 2, rd_dot(rd_panel_velocity(&whole, 0), apart));
  }
  return 0;
}

static void fill_edge(layout *l, const rd_edge *edge, double head, double tail) {
  const double gap = edge->length - head - tail, rounding = 2e-15 * edge->length;
  if (gap < rounding) return;
  const int fewest = edge->start == edge->end ? 2 : 1;
  const double longest = longest_panel(&l->limits, (int)(edge - l->mesh.outline->edge));
  const int parts = (int)fmin(fmax(ceil(gap / longest), fewest), l->room);
  const double step = gap / parts;
  l->bias = bias_of(l, edge);
  for (int j = 0; j < parts; j++) {
    const cut a = {.from_start = head + j * step, .from_end = tail + (parts - j) * step};
    const cut b = {.from_start = head + (j + 1) * step,
                   .from_end = tail + (parts - j - 1) * step};
    bisect(l, edge, a, b, 0);
  }
}

static void lay_out(rd_work *w, layout *l) {
  const rd_outline *const o = l->mesh.outline;
  double (*const reach)[2] = rd_allocate(w, o->vertices, sizeof *reach);
  l->mesh.panel = NEW(w, rd_panel, l->room);
  for (int k = 0; k < o->vertices; k++)
    if (needs_star(&l->limits, &o->vertex[k])) add_star(l, k, reach[k]);
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++)
    fill_edge(l, e, reach[e->start][1], reach[e->end][0]);
}

static const double STAR_RHO = 5.8;     /* 3 + sqrt(8) */
static const double LEAST_RHO = 2.5;    /* thinner ellipses make the estimates unreliable */
static const double WORTH_IT = 0.9;     /* a higher order must save a tenth of the nodes */
static const double FINEST = 1e-17;     /* a finer accuracy than this changes nothing */
enum { LEAST_ORDER = 4 };               /* below this the estimates mean little */
enum { HIGHEST_CHOICE = MAX_ORDER - 8 }; /* leaves room for later attempts to go higher */

const rd_mesh *rd_mesh_or_null(rd_work *w, const rd_outline *o, int sources,
                               const rd_point_source *source, rd_wave wave,
                               rd_accuracy *accuracy) {
  const double digits = -log(FOR_PANELS * fmax(accuracy->eps, FINEST));
  const int least = rd_max(rd_max(LEAST_ORDER, accuracy->order + 1),
                           (int)ceil(digits / log(STAR_RHO)));
  if (least > MAX_ORDER)
    rd_fail(w, RD_INACCURATE, "no mesh reached the tolerance: ask for less");
  const bool first = accuracy->order == 0;
  const int limit = rd_most_unknowns(o, sources) * (first ? 1 : 3);
  if (first && o->edges * (least + 2.0) > limit) return NULL;
  rd_limits limits = {.outline = o, .vertices = rd_boxes_new(w, o->vertices, 1),
                      .sources = sources, .source = source, .wave = wave,
                      .eps = fmax(accuracy->eps, FINEST),
                      .springiness = rd_springiness(o, wave)};
  bool curved = false;
  for (int k = 0; k < o->vertices; k++) {
    rd_set_box(&limits.vertices, k, o->vertex[k].at, o->vertex[k].at, 0);
    curved = curved || o->vertex[k].arm[1].curve;
  }
  rd_mesh best = {.nodes = 2 * limit};
  for (int order = least; order <= rd_max(least, HIGHEST_CHOICE); order++) {
    const int fewest = rd_max(rd_max(STAR_PANELS * best.stars, o->edges), 2);
    if ((double)fewest * order > WORTH_IT * best.nodes) break;
    const void *const mark = rd_mark(w);
    limits.order = order;
    limits.rule = curved ? rd_gauss_new(w, order) : NULL;
    limits.rho = fmax(LEAST_RHO, fmin(STAR_RHO, exp(digits / order)));
    layout l = {.mesh = {.outline = o, .eps = accuracy->eps, .compressible = true},
                .room = limit / order + 1, .limits = limits};
    lay_out(w, &l);
    l.mesh.nodes = l.mesh.panels * order;
    if (l.mesh.nodes < WORTH_IT * best.nodes) {
      best = l.mesh;
      accuracy->order = order;
    } else {
      rd_release(w, mark);
    }
  }
  if (best.nodes + (first ? 2 * best.panels : 0) <= limit)
    return rd_mesh_with_nodes(w, best, accuracy->order);
  if (!first)
    rd_fail(w, RD_INACCURATE, "this needs over %d unknowns: use a looser tolerance", limit);
  return NULL;
}

static bool would_fit(rd_work *w, const rd_outline *o, int sources,
                      const rd_point_source *source, rd_wave wave, double eps) {
  const void *const mark = rd_mark(w);
  rd_accuracy accuracy = {.eps = eps};
  const bool fits = rd_mesh_or_null(w, o, sources, source, wave, &accuracy);
  rd_release(w, mark);
  return fits;
}

_Noreturn void rd_refuse_mesh(rd_work *w, const rd_outline *o, int sources,
                              const rd_point_source *source, rd_wave wave, double eps,
                              rd_advice advice) {
  const double loose = 1e-5;   /* what the loosest tolerance may come to, on a mesh */
  const bool looser = eps < loose && would_fit(w, o, sources, source, wave, loose);
  const char *cause = "the surface has too much detail", *remedy = advice.if_detailed;
  const double very_low = 1e-9;
  if (would_fit(w, o, sources, source, rd_line_wave(very_low), eps)) {
    const bool lining = rd_springiness(o, wave) > cabs(wave.wavenumber);
    cause = lining ? "a lining carries a very short surface wave"
                   : "the surface is too many wavelengths long";
    remedy = lining ? "a smaller admittance, or a lower frequency" : advice.if_long;
  } else if (sources > 0 && would_fit(w, o, 0, NULL, wave, eps)) {
    cause = "the sources are close to the surface";
    remedy = "fewer sources, or move them away from it";
  }
  rd_fail(w, RD_BAD_INPUT, "this needs over %d unknowns, because %s: use %s%s",
          rd_most_unknowns(o, sources), cause, remedy,
          looser ? ", or a looser tolerance" : "");
}

const rd_mesh *rd_mesh_new(rd_work *w, const rd_outline *o, int sources,
                           const rd_point_source *source, rd_wave wave,
                           rd_accuracy *accuracy) {
  const rd_mesh *const m = rd_mesh_or_null(w, o, sources, source, wave, accuracy);
  if (!m) rd_refuse_mesh(w, o, sources, source, wave, accuracy->eps, RD_USUAL_ADVICE);
  return m;
}

const rd_mesh *rd_mesh_graded(rd_work *w, const rd_outline *o, rd_grading g) {
  if (g.panels < 2 || g.order < 2 || g.order > MAX_ORDER || g.levels < 0 ||
      !(g.ratio > 1 && pow(g.ratio, g.levels) < 1e60))
    rd_fail(w, RD_BAD_INPUT, "a graded mesh needs 2 panels or more, an order from 2 "
            "to %d, and ratio^levels from 1 to 1e60", MAX_ORDER);
  if (o->edges * (g.panels + 2.0 * g.levels) * g.order > DENSE_UNKNOWNS)
    rd_fail(w, RD_BAD_INPUT, "this mesh has over %d unknowns: use fewer levels, "
            "panels or nodes", DENSE_UNKNOWNS);
  const double full_accuracy = 1e-15;   /* so that the only error is the grading's */
  layout l = {.mesh = {.outline = o, .eps = full_accuracy},
              .room = o->edges * (g.panels + 2 * g.levels)};
  l.mesh.panel = NEW(w, rd_panel, l.room);
  for (int k = 0; k < o->vertices; k++)
    for (int arm = 0; arm < 2; arm++) {
      double h = o->edge[o->vertex[k].arm[arm].edge].length / g.panels;
      for (int j = 1; j < (g.panels + arm) / 2; j++)
        keep(&l, rd_panel_on(o, k, arm, j * h, (j + 1) * h));
      for (int level = 0; level < g.levels; level++) {
        keep(&l, rd_panel_on(o, k, arm, h / g.ratio, h));
        h /= g.ratio;
      }
      keep(&l, rd_panel_on(o, k, arm, 0, h));
    }
  return rd_mesh_with_nodes(w, l.mesh, g.order);
}
