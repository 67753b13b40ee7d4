/* Tangled from noweb/method/circle.nw: edit there. */
/* Nystrom's method for the sound scattered by a curve. A point is a complex number. */
#pragma once
#include <complex.h>
#include <lapacke.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef double complex cplx;
enum { MAX_NODES = 2000, MAX_TERMS = 40 };

static inline void require(int condition, const char *complaint) {
  if (condition) return;
  (void)fprintf(stderr, "%s\n", complaint);
  exit(EXIT_FAILURE);
}

static inline void read_numbers(int argc, char **argv, int n, double *x, const char *use) {
  require(argc == n + 1, use);
  for (int i = 0; i < n; i++) {
    char *end;
    x[i] = strtod(argv[i + 1], &end);
    require(end != argv[i + 1] && *end == '\0' && fabs(x[i]) < 1e6, use);
  }
}

typedef struct {
  cplx corner, offset; /* the node is at their sum */
  cplx normal;         /* of length 1, into the air */
  double weight, curvature;
} Node;

/* A wave gives its derivative at x in the direction `along`, or else its VALUE. */
typedef struct Problem Problem;
typedef cplx Wave(const Problem *p, cplx x, cplx along);
static const cplx VALUE = 0;

struct Problem {
  double omega;
  Wave *green, *incident; /* the incident wave is centred on `source` */
  int count;              /* of nodes */
  Node node[MAX_NODES];
  cplx source, density[MAX_NODES];
  cplx column[MAX_NODES + 1][MAX_NODES]; /* OpenBLAS may read one column too many */
  lapack_int pivot[MAX_NODES];
  cplx kappa, lattice_sum[MAX_TERMS]; /* for a periodic surface only */
};

static inline double dot(cplx a, cplx b) { return creal(conj(a) * b); }
static inline cplx hankel(int n, double z) { return jn(n, z) + I * yn(n, z); }

static inline cplx free_green(const Problem *p, cplx x, cplx along) {
  const double r = sqrt(dot(x, x));
  if (r == 0) return along == VALUE ? I / 4 : 0;
  if (along == VALUE) return I / 4 * hankel(0, p->omega * r);
  return -I / 4 * p->omega * hankel(1, p->omega * r) * dot(along, x) / r;
}

/* What vanishes on the wall, given the mean normal derivative on its two sides. */
static inline cplx wall(cplx density, cplx derivative) { return density - 2 * derivative; }

/* Fills the Nystrom matrix, and replaces it by its LU factors. */
static inline void factor(Problem *p) {
  for (int j = 0; j < p->count; j++)
    for (int i = 0; i < p->count; i++) {
      const Node x = p->node[i], y = p->node[j];
      cplx kernel = p->green(p, (x.corner - y.corner) + (x.offset - y.offset), x.normal);
      if (i == j) kernel -= x.curvature / (4 * M_PI);
      p->column[j][i] = wall(i == j ? 1 : 0, sqrt(x.weight * y.weight) * kernel);
    }
  require(LAPACKE_zgetrf(LAPACK_COL_MAJOR, p->count, p->count, p->column[0], MAX_NODES,
                         p->pivot) >= 0, "the matrix is not finite");
}

/* Finds the density, times the square root of the weight. */
static inline void solve(Problem *p, cplx source) {
  p->source = source;
  for (int i = 0; i < p->count; i++) {
    const Node x = p->node[i];
    const cplx derivative = p->incident(p, x.corner - source + x.offset, x.normal);
    p->density[i] = -wall(0, derivative) * sqrt(x.weight);
  }
  LAPACKE_zgetrs(LAPACK_COL_MAJOR, 'N', p->count, 1, p->column[0], MAX_NODES, p->pivot,
                 p->density, MAX_NODES);
}

static inline cplx field(const Problem *p, cplx x, cplx along) {
  cplx u = p->incident(p, x - p->source, along);
  for (int j = 0; j < p->count; j++) {
    const Node y = p->node[j];
    u += p->green(p, x - y.corner - y.offset, along) * sqrt(y.weight) * p->density[j];
  }
  return u;
}
