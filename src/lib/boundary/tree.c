/* Tangled from noweb/engine/boundary/tree.nw, noweb/engine/boundary/copies.nw: edit there. */
/* Builds the tree, and finds the clusters that are copies of one another. */
#include "boundary/tree.h"
#include "base/boxes.h"

typedef struct { cplx centre; double radius, key; int first, nodes; } unit;

static unit unit_at(const rd_mesh *m, int panel) {
  const double of_panel = 1, of_star = 2.6;   /* lengths; with room for a bend */
  const rd_panel *const s = &m->panel[panel];
  const bool is_star = panel < STAR_PANELS * m->stars;
  return (unit){
      .centre = m->outline->vertex[s->vertex].at + (is_star ? 0 : rd_panel_point(s, 0)),
      .radius = (is_star ? of_star : of_panel) * rd_panel_length(s),
      .first = panel * m->rule->count,
      .nodes = (is_star ? STAR_PANELS : 1) * m->rule->count};
}

static int by_key(const void *a, const void *b) {
  const unit *const x = a, *const y = b;
  if (x->key != y->key) return x->key < y->key ? -1 : 1;
  return x->first - y->first;
}

static void make_leaf(rd_work *w, rd_cluster *c, unit *u, int units, int nodes) {
  for (int i = 0; i < units; i++) u[i].key = 0;
  qsort(u, (size_t)units, sizeof *u, by_key);
  c->node = NEW(w, int, nodes);
  for (int i = 0; i < units; i++)
    for (int j = 0; j < u[i].nodes; j++) c->node[c->count++] = u[i].first + j;
}

static double slab_of(cplx x) {
  const double offset = 0.7853;   /* any number on which no corner is likely to lie */
  return floor(creal(x) + offset);
}

/* The units are in order along x1. Returns how many lie before the cut. */
static int cut_between_slabs(const unit *u, int units) {
  const double first = slab_of(u[0].centre), last = slab_of(u[units - 1].centre);
  double size = exp2(ceil(log2(fabs(first) + fabs(last))) + 1);
  while (floor(first / size) == floor(last / size)) size /= 2;
  int before = 0;
  while (slab_of(u[before].centre) < floor(last / size) * size) before++;
  return before;
}

/* Sorts the units, and returns how many belong to the first half. */
static int halve(const rd_tree *t, rd_box box, unit *u, int units) {
  const double resolution = 1e-7;   /* of the cluster's size */
  const cplx size = box.high - box.low;
  const bool by_slab = t->in_slabs && slab_of(box.low) < slab_of(box.high);
  const cplx axis = creal(size) > (1 + resolution) * cimag(size) ? 1 : I;
  for (int i = 0; i < units; i++)
    u[i].key = by_slab ? creal(u[i].centre)
                       : rint(rd_dot(axis, u[i].centre - box.low) /
                              (resolution * rd_abs1(size) + DBL_MIN));
  qsort(u, (size_t)units, sizeof *u, by_key);
  return by_slab ? cut_between_slabs(u, units) : units / 2;
}

static rd_cluster *split(rd_work *w, rd_tree *t, unit *u, int units, int leaf_nodes) {
  const double smallest = 1e-10;   /* a smaller disc could not be placed accurately */
  rd_cluster *const c = &t->cluster[t->count++];
  rd_box box = rd_box_round(u->centre, u->centre, 0);
  int nodes = 0;
  for (int i = 0; i < units; i++)
    box = rd_box_union(box, rd_box_round(u[i].centre, u[i].centre, 0));
  *c = (rd_cluster){.centre = box.low + (box.high - box.low) / 2, .radius = smallest};
  for (int i = 0; i < units; i++) {
    c->radius = fmax(c->radius, cabs(u[i].centre - c->centre) + u[i].radius);
    nodes += u[i].nodes;
  }
  if (nodes <= leaf_nodes) {
    make_leaf(w, c, u, units, nodes);
    c->height = rd_max(0, ilogb(c->radius / t->small));
    return c;
  }
  const int first = halve(t, box, u, units);
  c->child[0] = split(w, t, u, first, leaf_nodes);
  c->child[1] = split(w, t, u + first, units - first, leaf_nodes);
  c->height = 1 + rd_max(c->child[0]->height, c->child[1]->height);
  return c;
}

rd_tree rd_tree_new(rd_work *w, const rd_mesh *m) {
  enum { LEAF_PANELS = 14 };
  unit *const u = NEW(w, unit, m->panels);
  rd_tree t = {.disc = NEW(w, rd_disc, m->nodes), .in_slabs = m->outline->reach == 0};
  int units = 0;
  double mean_log = 0;
  for (int node = 0; node < m->nodes; units++) {
    u[units] = unit_at(m, node / m->rule->count);
    for (int j = 0; j < u[units].nodes; j++)
      t.disc[node++] = (rd_disc){.centre = u[units].centre, .radius = u[units].radius};
    mean_log += log(u[units].radius + DBL_MIN) * u[units].nodes / m->nodes;
  }
  t.small = 2 * exp(mean_log);
  t.cluster = NEW(w, rd_cluster, 2L * units);
  (void)split(w, &t, u, units, LEAF_PANELS * m->rule->count);
  return t;
}

/* Compares leaves node by node, and parents by their children. */

static bool nodes_are_alike(const rd_layer *s, int a, int b, double move, double rounding) {
  const rd_mesh *const m = s->mesh;
  const int p = m->rule->count, in_stars = STAR_PANELS * p * m->stars;
  const int place_a = a < in_stars ? a % (STAR_PANELS * p) : -1;
  const int place_b = b < in_stars ? b % (STAR_PANELS * p) : -1;
  return place_a == place_b && s->robin[a / p] == s->robin[b / p] &&
         rd_abs1(m->at[b] - m->at[a] - move) <= rounding &&
         fabs(m->weight[b] - m->weight[a]) <= rounding &&
         fabs(m->weight[b] / m->weight[a] - 1) <= sqrt(rounding);
}

static bool has_moved(const rd_cluster *a, const rd_cluster *b, double move) {
  return a->original == b->original && rint(creal(b->centre - a->centre)) == move;
}

static bool are_copies(const rd_layer *s, const rd_cluster *a, const rd_cluster *b) {
  const double move = rint(creal(b->centre - a->centre));
  const double rounding = 16 * DBL_EPSILON * (1 + rd_abs1(a->centre) + rd_abs1(b->centre));
  if (a->height != b->height || a->count != b->count || move == 0) return false;
  if (a->child[0])
    return has_moved(a->child[0], b->child[0], move) &&
           has_moved(a->child[1], b->child[1], move);
  for (int i = 0; i < a->count; i++)
    if (!nodes_are_alike(s, a->node[i], b->node[i], move, rounding)) return false;
  return true;
}

void rd_find_copies(rd_work *w, const rd_layer *layer, const rd_tree *t) {
  rd_cluster **const latest = NEW(w, rd_cluster *, t->count);
  int families = 0;
  for (int i = t->count - 1; i >= 0; i--) {
    rd_cluster *const c = &t->cluster[i];
    int f = t->in_slabs ? 0 : families;
    while (f < families && !are_copies(layer, latest[f], c)) f++;
    if (f == families) families++;
    c->previous = latest[f];
    c->original = c->previous ? c->previous->original : c;
    if (c->previous) c->previous->next = c;
    latest[f] = c;
  }
}

bool rd_seen_before(const rd_cluster *c, const rd_cluster *other) {
  if (!c->previous) return false;
  const double move = rint(creal(c->previous->centre - c->centre));
  for (const rd_cluster *copy = other->previous; copy; copy = copy->previous) {
    const double its_move = rint(creal(copy->centre - other->centre));
    if (its_move >= move) return its_move == move;
  }
  return false;
}
