/* Tangled from noweb/method/polygon.nw: edit there. */
/* Gauss-Legendre panels on a curve, graded toward its corners. */
#pragma once
#include "nystrom.h"

enum { ORDER = 8, RATIO = 4 }; /* nodes on a panel; shrinkage from level to level */
typedef struct {
  Node (*curve)(int corner, double t); /* t = -1 and 1 are the middles of its edges */
  int corners, levels, near_count;
  double longest;   /* no panel is longer than this, */
  const cplx *near; /* or than its distance from these points */
} Mesh;

static inline Node on_polygon(cplx before, cplx corner, cplx after, double t) {
  const cplx velocity = (t < 0 ? corner - before : after - corner) / 2;
  return (Node){.corner = corner, .offset = t * velocity,
                .normal = I * velocity / cabs(velocity), .weight = cabs(velocity)};
}

static inline void add_nodes(Problem *p, const Mesh *m, int corner, double a, double b) {
  double t[ORDER] = {0}, beside[ORDER], vector[ORDER][ORDER];
  for (int n = 1; n < ORDER; n++) beside[n - 1] = n / sqrt(4.0 * n * n - 1);
  LAPACKE_dstev(LAPACK_COL_MAJOR, 'V', ORDER, t, beside, vector[0], ORDER);
  require(p->count + ORDER <= MAX_NODES, "the mesh needs too many nodes");
  for (int j = 0; j < ORDER; j++) {
    Node y = m->curve(corner, a + (b - a) * (1 + t[j]) / 2);
    y.weight *= fabs(b - a) * vector[j][0] * vector[j][0];
    p->node[p->count++] = y;
  }
}

static inline void add_panel(Problem *p, const Mesh *m, int corner, double a, double b) {
  const Node middle = m->curve(corner, (a + b) / 2);
  const double short_enough = 1e-4;
  double longest = m->longest;
  for (int k = 0; k < m->near_count; k++)
    longest = fmin(longest, cabs(m->near[k] - middle.corner - middle.offset));
  if (middle.weight * fabs(b - a) <= fmax(longest, short_enough))
    add_nodes(p, m, corner, a, b);
  else {
    add_panel(p, m, corner, a, (a + b) / 2);
    add_panel(p, m, corner, (a + b) / 2, b);
  }
}

static inline void lay_mesh(Problem *p, const Mesh *m) {
  require(m->levels >= 0 && m->levels <= 30, "LEVELS must be from 0 to 30");
  p->count = 0;
  for (int corner = 0; corner < m->corners; corner++)
    for (int side = -1; side <= 1; side += 2) {
      for (int level = 0; level < m->levels; level++)
        add_panel(p, m, corner, side * pow(RATIO, -level - 1), side * pow(RATIO, -level));
      add_panel(p, m, corner, 0, side * pow(RATIO, -m->levels));
    }
}
