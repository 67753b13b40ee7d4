/* Tangled from noweb/engine/periodic/scan.nw: edit there. */
/* Solves along the path, and halves its pieces until they are resolved. */
#include "periodic/scan.h"
#include "base/parallel.h"
#include "base/workspace.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"

static double norm(const rd_criterion *c, const rd_matrix solution[2], int column) {
  double largest = DBL_MIN;
  for (int half = 0; half < 2; half++)
    for (int first = 0; first < solution[half].rows; first += c->length) {
      const cplx *const entry = rd_column(solution[half], column) + first;
      double sum = 0;
      for (int i = 0; i < c->length; i++) sum += c->importance[i] * rd_abs1(entry[i]);
      if (sum > largest) largest = sum;
    }
  return largest / c->strength;
}

enum { LOOK_BACK = 6 };   /* terms; enough for a converging series to fall noticeably */
typedef struct { double now, before; } tail;

static tail numerator_tail(rd_work *w, const rd_criterion *c, const rd_piece *piece) {
  const int q = piece->rule->count;
  const int degree[] = {q - 1, q - 2, q - 1 - LOOK_BACK, q - 2 - LOOK_BACK};
  const void *const mark = rd_mark(w);
  const rd_matrix pick = rd_zeros(w, q, 4);
  for (int k = 0; k < 4; k++)
    for (int j = 0; j < q; j++)
      rd_column(pick, k)[j] = piece->det[j] *
          rd_series_shares(piece->rule, j)[degree[k]];
  const rd_matrix coefficient[] = {rd_product(w, piece->solution[0], pick),
                                   rd_product(w, piece->solution[1], pick)};
  const tail t = {.now = norm(c, coefficient, 0) + norm(c, coefficient, 1),
                  .before = norm(c, coefficient, 2) + norm(c, coefficient, 3)};
  rd_release(w, mark);
  return t;
}

static const double TYPICAL_TOTAL = 10;       /* its integral, for a field of size 1 */
static const double WIDEST_RANGE = 1e3;       /* of |D|; more loses over three digits */
static const double HIGHEST_PLATEAU = 1e-10;  /* a higher tail is never put down to noise */
static const double STILL_FALLING = 5;        /* the least drop over LOOK_BACK terms */
static const double DET_ROUNDING = 1e-13;     /* the relative error of a determinant */
static const double NOISE_SPREAD = 30;        /* how much noisier N can be than D */

bool rd_is_resolved(rd_work *w, rd_criterion *c, const rd_piece *piece) {
  const int q = piece->rule->count;
  const tail of_n = numerator_tail(w, c, piece);
  const tail of_d = {.now = rd_series_tail(&piece->series, 0),
                     .before = rd_series_tail(&piece->series, LOOK_BACK)};
  double error = 0, total = 0, most_d = 0, least_d = INFINITY, most_n = 0;
  for (int j = 0; j < q; j++) {
    const double d = fmax(cabs(piece->det[rd_max(j - 1, 0)]),
                          cabs(piece->det[rd_min(j + 1, q - 1)]));
    const double n = norm(c, piece->solution, j) * cabs(piece->det[j]);
    error += piece->rule->weight[j] * (of_n.now + n / d * of_d.now) / d;
    total += piece->rule->weight[j] * n / d;
    most_d = fmax(most_d, d);
    least_d = fmin(least_d, d);
    most_n = fmax(most_n, n);
  }
  if (error <= FOR_SCAN * c->eps * fmax(1, total / TYPICAL_TOTAL)) return true;
  c->largest_det = fmax(c->largest_det, most_d);
  if (most_d >= WIDEST_RANGE * least_d) return false;
  const double now = of_n.now / most_n + of_d.now / most_d;
  const double before = of_n.before / most_n + of_d.before / most_d;
  if (now < HIGHEST_PLATEAU && now > before / STILL_FALLING) return true;
  const bool det_is_noise = of_d.now > of_d.before / (2 * STILL_FALLING) &&
                            of_d.now < DET_ROUNDING * c->largest_det;
  return det_is_noise && now < NOISE_SPREAD * of_d.now / most_d;
}

/* Covers the scanning path with pieces, adaptively. */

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
  rd_parallel(w, 2 * q, scan->cell->unknowns + 4 * columns > WORTH_THREADS, sample, &job);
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
  for (int ordinal = 0; ordinal < scan->orders; ordinal++)
    *next++ = exp(-height * fmax(0, ordinal * PI - cabs(scan->path.omega)));
  return c;
}

static int nodes_for_side(const rd_scan *scan, bool before, double digits) {
  const rd_profile *const p = scan->cell->plan.profile;
  const double length = fmin(scan->path.last, 4.5), b = fmin(cabs(scan->path.b), 2);
  const double ripples = 0.25 * cabs(scan->path.omega) * (p->top - p->bottom);
  const double fitted = before ? digits * (0.38 + 0.2 * b) + 7
                               : digits * (0.52 + 0.15 * length) + 3.2 * length + 3.8;
  return (int)(fitted + ripples);
}

static void cover_side(rd_work *w, covering *c, bool before, double digits) {
  const int nodes = nodes_for_side(c->scan, before, digits), for_each_piece = 45;
  const int pieces = nodes < 1.15 * MAX_NODES ? 1 : rd_blocks(nodes, for_each_piece);
  const double low = before ? -PI / 2 : 0, length = before ? PI / 2 : c->scan->path.last;
  const rd_gauss *const rule = rd_gauss_new(w, rd_min(nodes, MAX_NODES));
  for (int i = pieces; i > 0; i--)
    cover(w, c, rule, low + length * ((i - 1.0) / pieces),
          low + length * (1.0 * i / pieces));
}

rd_scan *rd_scan_new(rd_work *w, rd_plan plan, rd_wave wave, rd_path path,
                     double lowest_above) {
  const cplx omega = path.omega;
  const double gain_per_node = 1.76, digits = -log(fmax(plan.mesh->eps, 1e-17));
  const double height = lowest_above - plan.profile->top;
  rd_scan *const scan = NEW(w, rd_scan, 1);
  scan->cell = rd_cell_reduced(w, plan, wave);
  scan->path = path;
  scan->fine = rd_gauss_new(w, (int)((digits - log(FOR_CONTOUR)) / gain_per_node) + 2);
  scan->orders = isfinite(height) ? rd_order_count(omega, height, plan.mesh->eps) : 0;
  scan->length = plan.mesh->nodes + scan->cell->terms + scan->orders;
  covering c = {.scan = scan, .criterion = criterion_for(w, scan, height)};
  cover_side(w, &c, false, digits);
  cover_side(w, &c, true, digits);
  return scan;
}
