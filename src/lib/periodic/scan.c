/* Tangled from noweb/engine/periodic/scan.nw: edit there. */
/* Covers the scanning path with pieces, adaptively. */
#include "periodic/scan.h"
#include "base/guard.h"
#include "base/parallel.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"

typedef struct { const rd_scan *scan; const rd_piece *piece; cplx *det[2]; } sampling;

static void sample(rd_work *w, const void *job, int task) {
  const sampling *const s = job;
  const rd_scan *const scan = s->scan;
  const int node = task / 2, half = task % 2;
  cplx slope = 0;
  const cplx delta = rd_delta(&scan->path, s->piece->tau, s->piece->rule->x[node], &slope);
  const rd_system system = rd_system_at(w, scan->cell,
                                        rd_bloch_on(&scan->path, delta, half));
  const rd_matrix solution = rd_solve_for_sources(w, &system);
  const rd_matrix out = rd_matrix_of(rd_column(s->piece->solution[half], node),
                                     scan->length, solution.cols);
  rd_add(rd_rows(out, 0, solution.rows), slope / (2 * PI), solution);
  if (scan->orders > 0)
    rd_add(rd_rows(out, solution.rows, scan->orders), slope / (2 * PI),
           rd_rayleigh_coefficients(w, &system, solution, scan->orders));
  s->det[half][node] = system.lu.det;
}

enum { WORTH_THREADS = 60 };   /* unknowns; a right-hand side costs about four of them */

static void sample_piece(rd_work *w, const rd_scan *scan, rd_piece *piece) {
  const int q = piece->rule->count, columns = scan->cell->plan.sources.columns;
  cplx other_det[MAX_NODES];
  for (int half = 0; half < 2; half++)
    piece->solution[half] = rd_zeros(w, scan->length * columns, q);
  const sampling job = {.scan = scan, .piece = piece, .det = {piece->det, other_det}};
  rd_parallel(w, 2 * q, scan->cell->rank + 4 * columns > WORTH_THREADS, sample, &job);
  for (int j = 0; j < q; j++) {
    cplx *const column = rd_column(piece->solution[1], j);
    const cplx ratio = other_det[j] / piece->det[j];
    for (int i = 0; i < piece->solution[1].rows; i++) column[i] *= ratio;
  }
  piece->series = rd_series_fit(piece->rule, piece->det);
  rd_require_finite(w, piece->series.c[0], "the determinant");
}

static const double LONGEST_HALF = 5;       /* across this, delta grows by e^10 */
static const double SHORTEST_HALF = 1e-7;   /* across this, delta is lost in rounding */
enum { MAX_TRIES = 20000 };                 /* ample for the highest source allowed */
typedef struct { rd_scan *scan; rd_criterion criterion; int tries; } covering;

static void cover(rd_work *w, covering *c, const rd_gauss *rule, double low, double high) {
  const rd_range tau = {.mid = (low + high) / 2, .half = (high - low) / 2};
  double cut = tau.mid + tau.half / 3;
  if (++c->tries > MAX_TRIES || !isfinite(cut))
    rd_fail(w, RD_INACCURATE, "the integral over kappa did not converge");
  if (tau.half < LONGEST_HALF) {
    const void *const mark = rd_mark(w);
    rd_piece *const piece = NEW(w, rd_piece, 1);
    *piece = (rd_piece){.next = c->scan->first, .tau = tau, .rule = rule};
    sample_piece(w, c->scan, piece);
    if (rd_is_resolved(w, &c->criterion, piece) || tau.half < SHORTEST_HALF) {
      c->scan->first = piece;
      return;
    }
    cut = tau.mid + tau.half * rule->x[rd_split_node(rule, piece->det)];
    rd_release(w, mark);
  }
  cover(w, c, rule, cut, high);
  cover(w, c, rule, low, cut);
}

static rd_criterion criterion_for(rd_work *w, const rd_scan *scan, double height) {
  const rd_cell *const cell = scan->cell;
  const rd_mesh *const m = cell->plan.mesh;
  const rd_criterion c = {.length = scan->length,
                          .importance = NEW(w, double, scan->length),
                          .strength = cell->plan.sources.scale, .eps = m->eps};
  double *next = c.importance;
  for (int i = 0; i < m->nodes; i++) *next++ = m->weight[i] / 4;
  for (int n = 0; n < cell->terms; n++) *next++ = cell->bound[n];
  for (int rank = 0; rank < scan->orders; rank++)
    *next++ = exp(-height * fmax(0, rank * PI - cabs(scan->path.omega)));
  return c;
}

static int nodes_for_side(const rd_scan *scan, bool before, double digits) {
  const rd_profile *const p = scan->cell->plan.profile;
  const double length = fmin(scan->path.last, 4.5), b = fmin(cabs(scan->path.b), 2);
  const double ripples = 0.25 * cabs(scan->path.omega) * (p->top - p->bottom);
  const double fitted = before ? digits * (0.38 + 0.2 * b) + 7
                               : digits * (0.52 + 0.15 * length) + 3.2 * length + 3.8;
  return (int)fmin(fitted + ripples, MAX_NODES);
}

rd_scan *rd_scan_new(rd_work *w, rd_plan plan, rd_wave wave, rd_path path,
                     double lowest_above) {
  const cplx omega = path.omega;
  const double gain_per_node = 1.76, digits = -log(fmax(plan.mesh->eps, 1e-17));
  const double height = lowest_above - plan.profile->top;
  rd_scan *const scan = NEW(w, rd_scan, 1);
  scan->cell = rd_cell_reduced(w, plan, wave);
  scan->path = path;
  scan->fine = rd_gauss_new(w, (int)(digits / gain_per_node) + 2);
  scan->orders = isfinite(height) ? rd_order_count(omega, height, plan.mesh->eps) : 0;
  scan->length = plan.mesh->nodes + scan->cell->terms + scan->orders;
  covering c = {.scan = scan, .criterion = criterion_for(w, scan, height)};
  cover(w, &c, rd_gauss_new(w, nodes_for_side(scan, false, digits)), 0, scan->path.last);
  cover(w, &c, rd_gauss_new(w, nodes_for_side(scan, true, digits)), -PI / 2, 0);
  return scan;
}
