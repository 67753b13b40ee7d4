/* Tangled from noweb/engine/periodic/poles.nw: edit there. */
/* Finds the real roots of the determinant, and applies limiting absorption to each. */
#include "periodic/poles.h"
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

static const double LONE_ROOT = 0.02;   /* Im x over the gap; a twin would make it 1/2 */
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
