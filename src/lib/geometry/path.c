/* Tangled from noweb/engine/geometry/path.nw: edit there. */
/* The shortest path through the air, by an A* search of the visibility graph. */
#include "geometry/locate.h"

typedef struct {
  cplx at, lifted;   /* where it is, and a point just beside that in the open air */
  bool starts_edge;  /* the surface joins it to the next node */
  cplx back, ahead;  /* along the surface to the nodes beside it; 0 at the path's ends */
  bool settled;      /* no shorter way to it remains to be found */
  double distance;   /* along the best path so far */
} node;
typedef struct { int count; node *node; } graph;
enum { START, GOAL, FIRST_CORNER };
static const double LIFT = 1e-6;

static node node_at(const rd_profile *p, int j, int cell) {
  const rd_facet f = rd_facet_of(p, j);
  const double clearance =
      p->clearance[f.edge - rd_floor_divide(f.edge, p->count) * p->count];
  const cplx back = rd_facet_of(p, j - 1).a - f.a, ahead = f.b - f.a;
  const cplx outward = I * rd_unit(rd_unit(ahead) - rd_unit(back));
  return (node){.at = f.a + cell,
                .lifted = f.a + cell + fmin(LIFT, clearance / 4) * outward,
                .back = back,
                .ahead = ahead,
                .distance = INFINITY};
}

/* The facet that holds a foot. */
static int facet_under(const rd_profile *p, const rd_foot *foot) {
  int j = rd_floor_divide(foot->edge, p->count) * p->facets;
  while (rd_facet_of(p, j).edge < foot->edge || rd_facet_of(p, j).to < foot->along) j++;
  return j;
}
static node end_of_path(const rd_profile *p, rd_point x, const rd_location *spot, int j) {
  const rd_facet f = rd_facet_of(p, j);
  const cplx at = CMPLX(x.x1 / p->period, x.x2 / p->period), folded = at - spot->cell;
  node end = {.at = at, .lifted = at, .distance = INFINITY};
  if (cabs(folded - f.a) < LIFT || cabs(folded - f.b) < LIFT) {
    end.lifted = node_at(p, cabs(folded - f.a) < LIFT ? j : j + 1, spot->cell).lifted;
  } else if (spot->foot.distance < LIFT + f.bulge) {
    const double clearance = rd_clearance(p, folded, f.edge, spot->foot, 4 * LIFT);
    end.lifted += (clearance / 4 + f.bulge) * I * rd_unit(f.b - f.a);
  }
  return end;
}
static void add_pocket(graph *g, const rd_profile *p, int facet, int cell) {
  const int n = p->facets;
  if (p->finite) {
    if (g->count > FIRST_CORNER) return;
    for (int j = 0; j < n; j++) {
      g->node[g->count] = node_at(p, j, 0);
      g->node[g->count++].starts_edge = true;
    }
    g->node[g->count++] =
        (node){.at = p->facet[n - 1].b, .settled = true, .distance = INFINITY};
    g->node[FIRST_CORNER].settled = true;   /* neither end is a corner */
    return;
  }
  int top = 0;
  for (int j = 1; j < n; j++)
    if (cimag(p->facet[j].a) > cimag(p->facet[top].a)) top = j;
  const int first = top + n * rd_floor_divide(facet - 1 - top, n);
  const int last = top + n * (rd_floor_divide(facet + 1 - top, n) + 1);
  for (int j = first; j <= last; j++) {
    g->node[g->count] = node_at(p, j, cell);
    g->node[g->count++].starts_edge = j < last;
  }
}
static bool grazes(const node *n, cplx line) {
  const double rounding = 1e-9;   /* of a sine; an edge may lie along the line */
  const double back = rd_cross(line, n->back), ahead = rd_cross(line, n->ahead);
  const double sizes = rd_abs2(line) * sqrt(rd_abs2(n->back) * rd_abs2(n->ahead));
  return back * ahead >= -rounding * sizes;
}
static bool separates(cplx a, cplx b, cplx one, cplx other) {
  return (rd_cross(b - a, one - a) > 0) != (rd_cross(b - a, other - a) > 0);
}

static bool blocks(const graph *g, long first, long last, cplx a, cplx b) {
  for (long i = first > 0 ? first : 0; i < last && i < g->count; i++) {
    const node *const n = &g->node[i];
    if (n->starts_edge && separates(a, b, n[0].at, n[1].at) &&
        separates(n[0].at, n[1].at, a, b))
      return true;
  }
  return false;
}

static bool visible(const graph *g, const node *one, const node *other) {
  enum { CLOSE = 24 };   /* facets; on a rough surface, these usually block the way */
  const long i = one - g->node, j = other - g->node;
  const cplx a = one->lifted, b = other->lifted;
  return !blocks(g, i - CLOSE, i + CLOSE, a, b) && !blocks(g, j - CLOSE, j + CLOSE, a, b) &&
         !blocks(g, 0, g->count, a, b);
}
static node *most_promising(const graph *g) {
  node *best = NULL;
  double least = INFINITY;
  for (node *n = g->node; n < g->node + g->count; n++) {
    const double estimate = n->distance + cabs(g->node[GOAL].at - n->at);
    if (n->settled || estimate >= least) continue;
    least = estimate;
    best = n;
  }
  return best;
}
static double shortest_path(const graph *g) {
  const node *const goal = &g->node[GOAL];
  g->node[START].distance = 0;
  for (node *here = most_promising(g); here; here = most_promising(g)) {
    if (here == goal) return goal->distance;
    here->settled = true;
    for (node *next = g->node; next < g->node + g->count; next++) {
      const cplx line = next->at - here->at;
      if (next->settled || !grazes(here, line) || !grazes(next, line)) continue;
      const double distance = here->distance + cabs(line);
      if (distance < next->distance && visible(g, here, next))
        next->distance = distance;
    }
  }
  return cabs(goal->at - g->node[START].at);
}
rd_status rd_path_length(const rd_profile *profile, rd_point from, rd_point to,
                         double *length, rd_error *error) {
  RD_BEGIN(w, error);
  if (!profile || !length) rd_fail(w, RD_BAD_INPUT, "the profile or the length is NULL");
  const rd_point ends[] = {[START] = from, [GOAL] = to};
  graph g = {.count = FIRST_CORNER,
             .node = NEW(w, node, FIRST_CORNER + 2 * (3 * profile->facets + 1))};
  for (int end = START; end <= GOAL; end++) {
    const rd_point x = ends[end];
    if (!(fabs(x.x1) + fabs(x.x2) <= 1e8 * profile->period))
      rd_fail(w, RD_BAD_INPUT, "the point (%g, %g) is not within 1e8 periods of the origin",
              x.x1, x.x2);
    const rd_location spot = rd_locate(profile, x);
    if (spot.solid)
      rd_fail(w, RD_BAD_INPUT, "the point (%g, %g) is inside the solid", x.x1, x.x2);
    const int facet = facet_under(profile, &spot.foot);
    g.node[end] = end_of_path(profile, x, &spot, facet);
    add_pocket(&g, profile, facet, spot.cell);
  }
  *length = shortest_path(&g) * profile->period;
  return rd_end(w, error);
}
