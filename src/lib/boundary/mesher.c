/* Tangled from noweb/engine/boundary/mesher.nw: edit there. */
/* Lays out panels adaptively, or graded toward the corners. */
#include "boundary/mesher.h"
#include "boundary/limits.h"
#include "boundary/wall.h"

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
    h = fmin(h, rd_longest_panel(&l->limits, o->vertex[vertex].arm[arm].edge));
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
             rd_cut_for(&l->limits, &star[j], true) == 0;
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
  const double share = may_cut ? rd_cut_for(&l->limits, &s, false) : 0;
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
  const double longest = rd_longest_panel(&l->limits, (int)(edge - l->mesh.outline->edge));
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
    if (rd_needs_star(&l->limits, &o->vertex[k])) add_star(l, k, reach[k]);
  for (const rd_edge *e = o->edge; e < o->edge + o->edges; e++)
    fill_edge(l, e, reach[e->start][1], reach[e->end][0]);
}

static const double STAR_RHO = 5.8;     /* 3 + sqrt(8) */
static const double LEAST_RHO = 2.5;    /* thinner ellipses make the estimates unreliable */
static const double FREE_DIGITS = 2.5;  /* fitted: errors are about e^-2.5 rho^-p */
static const double WORTH_IT = 0.9;     /* a higher order must save a tenth of the nodes */
static const double FINEST = 1e-17;     /* a finer accuracy than this changes nothing */
enum { LEAST_ORDER = 4 };               /* below this the estimates mean little */
enum { HIGHEST_CHOICE = MAX_ORDER - 8 }; /* leaves room for later attempts to go higher */

const rd_mesh *rd_mesh_or_null(rd_work *w, const rd_outline *o, int sources,
                               const rd_point_source *source, rd_wave wave,
                               rd_accuracy *accuracy) {
  const double digits = -log(fmax(accuracy->eps, FINEST)) - FREE_DIGITS;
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
