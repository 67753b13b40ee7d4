/* Tangled from noweb/lessons/contour.nw, noweb/engine/periodic/poles.nw, noweb/engine/periodic/contour.nw: edit there. */
/* Finds the real poles, and lays the nodes of a contour. */
#include "periodic/contour.h"
#include "base/workspace.h"
#include "periodic/evaluate.h"
#include "periodic/rayleigh.h"
#include "periodic/reduced.h"

/* N at x, for the test source. The system there must not be singular. */
static cplx numerator_at(rd_work *w, const rd_scan *scan, const rd_piece *piece, cplx x) {
  const rd_plan *const plan = &scan->cell->plan;
  const double off_centre = 0.137, just_above = 1e-3;   /* clear of any line of symmetry */
  const cplx test = CMPLX(plan->profile->middle + off_centre,
                          plan->matching_height + just_above);
  const void *const mark = rd_mark(w);
  const cplx delta = rd_delta(&scan->path, piece->tau, x, NULL);
  const rd_system s = rd_system_at(w, scan->cell, rd_bloch_on(&scan->path, delta, 0));
  const rd_matrix f = rd_zeros(w, plan->mesh->nodes, 1);
  rd_add_data_from_above(w, scan->cell, &s.bloch, test, 1, f);
  const rd_matrix solution = rd_system_solve(w, &s, rd_partial_solution(w, scan->cell, f));
  const cplx u = rd_bloch_field(w, &s, solution, rd_unfold(plan->profile, test), 0);
  rd_release(w, mark);
  return u * s.lu.det;
}

static int side_to_pass(rd_work *w, const rd_scan *scan, const rd_piece *piece, cplx x) {
  const double h = 1e-5;
  const cplx at = scan->cell->layer.absorbs ? x : creal(x);
  const cplx n =
      (numerator_at(w, scan, piece, at - h) + numerator_at(w, scan, piece, at + h)) / 2;
  cplx det[2];
  rd_series_at(&piece->series, x, 1, det);
  return creal(n / det[1]) > 0 ? -1 : 1;
}

static const double LONE_ROOT = 0.02;   /* Im x over the gap; 1/2 for a conjugate pair */
static const double MAY_BE_REAL = 1e3, SURELY_REAL = 10;   /* Im x, in units of eps */
static const double LARGEST_DETOUR = 0.2;   /* the interpolant is good this far out */
static const double SHARE_OF_GAP = 0.4;     /* so that two detours cannot overlap */
static const double PINCH = 0.02;           /* two roots this close in tau are a cutoff */
static const double AT_THE_END = 1.01;      /* at a cutoff they meet at the zone's edge */

static void find_on_piece(rd_work *w, rd_scan *scan, rd_piece *piece) {
  const double eps = fmax(scan->cell->plan.mesh->eps, 1e-15);
  const cplx middle = rd_delta(&scan->path, piece->tau, 0, NULL);
  const rd_bloch b = rd_bloch_on(&scan->path, middle, 0);
  const cplx vertical = rd_order_at(&b, 0).k;
  const bool below_light_line = cimag(vertical) > fabs(creal(vertical));
  cplx root[MAX_NODES];
  const int count = rd_series_roots(&piece->series, root);
  piece->pole = NEW(w, rd_pole, count);
  for (int k = 0; k < count; k++) {
    const cplx x = root[k];
    const double off_axis = fabs(cimag(x)), inside = 1 - fabs(creal(x));
    double gap = 1;   /* to the nearest other root */
    for (int j = 0; j < count; j++)
      if (j != k) gap = fmin(gap, cabs(root[j] - x));
    if (fabs(creal(x)) < AT_THE_END && gap < 1 &&
        piece->tau.half * (gap + off_axis) < PINCH)
      scan->pinched = true;
    if (inside <= 0 || off_axis > LONE_ROOT * gap) continue;
    if (!below_light_line && off_axis > MAY_BE_REAL * eps) continue;
    piece->pole[piece->poles++] = (rd_pole){
        .x = x,
        .pass = side_to_pass(w, scan, piece, x),
        .room = fmin(LARGEST_DETOUR, fmin(SHARE_OF_GAP * gap, inside / 2)),
        .trapped = below_light_line || off_axis < SURELY_REAL * eps};
  }
}

void rd_find_poles(rd_work *w, rd_scan *scan) {
  const rd_profile *const p = scan->cell->plan.profile;
  if (p->flat && rd_only_mirrors(p)) return;
  for (rd_piece *piece = scan->first; piece; piece = piece->next)
    find_on_piece(w, scan, piece);
}

/* Lays a contour round the real poles, graded toward all poles. */

typedef struct {
  const rd_scan *scan;
  rd_demand demand;
  rd_segment *first;
  int stretches;   /* that have been tried */
} laying;

static double distance_to_pole(const rd_piece *piece, cplx from, cplx to) {
  enum { STEPS = 4 };   /* a pole between two of these points is still near one */
  double distance = INFINITY;
  for (int j = 0; j <= STEPS; j++) {
    cplx det[2];
    rd_series_at(&piece->series, from + (to - from) * ((double)j / STEPS), 1, det);
    distance = fmin(distance, cabs(det[0]) / cabs(det[1]));
  }
  return distance;
}

static double vertical_phase(const laying *l, cplx delta_from, cplx delta_to) {
  if (l->demand.highest <= 0) return 0;
  const rd_path *const path = &l->scan->path;
  const rd_bloch from = rd_bloch_on(path, delta_from, 0),
      to = rd_bloch_on(path, delta_to, 0);
  const double digits = -log(l->scan->cell->plan.mesh->eps);
  double most = 0;
  for (int ordinal = 0; ordinal * PI < cabs(path->omega) + PI; ordinal++) {
    const cplx k_from = rd_order_at(&from, ordinal).k, k_to = rd_order_at(&to, ordinal).k;
    const double reach = digits / fmax(1e-300, fmin(cimag(k_from), cimag(k_to)));
    if (reach > l->demand.lowest)
      most = fmax(most, cabs(k_to - k_from) * fmin(reach, l->demand.highest));
  }
  return most;
}

typedef struct {
  double longest;   /* half-length, in x */
  double room;      /* half-lengths to the nearest singularity */
  double phase;     /* radians for each node, not counting what Filon's rule removes */
} ability;
static const ability GAUSS = {.longest = 0.5, .room = 1, .phase = 0.7};
static const ability FILON = {.longest = 0.2, .room = 3, .phase = 0.2};
static const double WORTH_FILON = 1.5;    /* radians for each node; else halve once more */
static const double SHORTEST = 1e-14;     /* a half-length that rounding cannot split */
enum { MAX_STRETCHES = 20000000 };        /* ample for the highest target allowed */

static void lay(rd_work *w, laying *l, const rd_piece *piece, cplx from, cplx to) {
  const double half = cabs(to - from) / 2;
  const rd_path *const path = &l->scan->path;
  const cplx a = rd_delta(path, piece->tau, from, NULL),
      z = rd_delta(path, piece->tau, to, NULL);
  const double length = cabs(z - a), nodes = l->scan->fine->count;
  const double pole_room = distance_to_pole(piece, from, to) / half;
  const double branch_room = fmin(cabs(a + z), cabs(a + z + 4 * path->b)) / length;
  const double along = l->demand.cells * length, up = vertical_phase(l, a, z);
  rd_require_finite(w, half + along + up, "the contour");
  const bool gauss = half <= GAUSS.longest && pole_room >= GAUSS.room &&
                     along + length + up <= GAUSS.phase * nodes;
  const bool filon = !l->demand.real_axis && along > WORTH_FILON * nodes &&
                     half <= FILON.longest && fmin(pole_room, branch_room) >= FILON.room &&
                     up <= FILON.phase * nodes;
  if (++l->stretches > MAX_STRETCHES)
    rd_fail(w, RD_INACCURATE, "the contour over kappa could not be resolved");
  if (gauss || filon || half < SHORTEST) {
    rd_segment *const s = NEW(w, rd_segment, 1);
    *s = (rd_segment){.next = l->first, .piece = piece, .from = from, .to = to,
                      .filon = filon};
    l->first = s;
  } else {
    lay(w, l, piece, (from + to) / 2, to);
    lay(w, l, piece, from, (from + to) / 2);
  }
}

static const double DETOUR_GROWTH = 2;   /* its logarithm; this costs under one digit */
static const double FAIR_PART = 0.3;

/* Lays the contour from `end` back past the pole, and returns where it has got to. */
static double pass_pole(rd_work *w, laying *l, const rd_piece *piece, const rd_pole *pole,
                        double end) {
  cplx slope = 0;
  (void)rd_delta(&l->scan->path, piece->tau, pole->x, &slope);
  const double rate = cabs(slope) * (l->demand.cells + l->demand.highest + 1);
  const double x = creal(pole->x), r = fmin(pole->room, DETOUR_GROWTH / rate);
  if (fabs(cimag(pole->x)) > FAIR_PART * r) return end;
  const cplx tip = x + I * pole->pass * r;
  lay(w, l, piece, x + r, end);
  lay(w, l, piece, tip, x + r);
  lay(w, l, piece, x - r, tip);
  return x - r;
}

static const rd_pole *pole_left_of(const rd_piece *piece, double x) {
  const rd_pole *nearest = NULL;
  for (int k = 0; k < piece->poles; k++) {
    const rd_pole *const p = &piece->pole[k];
    if (creal(p->x) < x && (!nearest || creal(p->x) > creal(nearest->x))) nearest = p;
  }
  return nearest;
}

const rd_segment *rd_contour(rd_work *w, const rd_scan *scan, rd_demand demand) {
  laying l = {.scan = scan, .demand = demand};
  for (const rd_piece *piece = scan->first; piece; piece = piece->next) {
    double end = 1;
    const rd_pole *pole = demand.real_axis ? NULL : pole_left_of(piece, 1);
    for (; pole; pole = pole_left_of(piece, creal(pole->x)))
      end = pass_pole(w, &l, piece, pole, end);
    lay(w, &l, piece, -1, end);
  }
  return l.first;
}
