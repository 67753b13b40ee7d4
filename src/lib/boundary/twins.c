/* Tangled from noweb/engine/boundary/twins.nw: edit there. */
/* Compares leaves node by node, and parents by their children. */
#include "boundary/twins.h"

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

static bool are_twins(const rd_layer *s, const rd_cluster *a, const rd_cluster *b) {
  const double move = rint(creal(b->centre - a->centre));
  const double rounding = 16 * DBL_EPSILON * (1 + rd_abs1(a->centre) + rd_abs1(b->centre));
  if (a->height != b->height || a->count != b->count || move == 0) return false;
  if (a->height > 0)
    return has_moved(a->child[0], b->child[0], move) &&
           has_moved(a->child[1], b->child[1], move);
  for (int i = 0; i < a->count; i++)
    if (!nodes_are_alike(s, a->node[i], b->node[i], move, rounding)) return false;
  return true;
}

void rd_find_twins(rd_work *w, const rd_layer *layer, const rd_tree *t) {
  rd_cluster **const latest = NEW(w, rd_cluster *, t->count);
  int families = 0;
  for (int i = t->count - 1; i >= 0; i--) {
    rd_cluster *const c = &t->cluster[i];
    int f = t->in_slabs ? 0 : families;
    while (f < families && !are_twins(layer, latest[f], c)) f++;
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
  for (const rd_cluster *twin = other->previous; twin; twin = twin->previous) {
    const double its_move = rint(creal(twin->centre - other->centre));
    if (its_move >= move) return its_move == move;
  }
  return false;
}
