/* Tangled from noweb/engine/periodic/power.nw: edit there. */
/* Finds each trapped mode as a residue, and integrates its flux. */
#include "periodic/trapped.h"
#include "periodic/evaluate.h"
#include "periodic/poles.h"

static rd_matrix residue(rd_work *w, const rd_scan *scan, const rd_piece *piece, cplx x,
                         int half, cplx kappa) {
  const rd_sources *const sources = &scan->cell->plan.sources;
  const rd_gauss *const g = piece->rule;
  const rd_matrix weight = rd_zeros(w, g->count, 1);
  cplx derivative = 0;
  for (int j = 0; j < g->count; j++) {
    weight.at[j] = g->barycentric[j] * piece->det[j] / (x - g->x[j]);
    derivative -= weight.at[j] / (x - g->x[j]);
  }
  const rd_matrix mode = rd_zeros(w, scan->length, sources->each ? sources->count : 1);
  for (int i = 0; i < sources->columns; i++)
    rd_add_product(rd_columns(mode, sources->each ? i : 0, 1),
                   2 * PI * I / derivative * cexp(-I * kappa * sources->cell[i]),
                   rd_rows(piece->solution[half], i * scan->length, scan->length), weight);
  return mode;
}

typedef struct { cplx foot; double clearance; } line;

static int increasing(const void *a, const void *b) {
  const double x = *(const double *)a, y = *(const double *)b;
  if (x == y) return 0;
  return x < y ? -1 : 1;
}

static line widest_gap(rd_work *w, const rd_profile *p) {
  double *const x1 = NEW(w, double, p->facets + 1);
  for (int j = 0; j < p->facets; j++) x1[j] = remainder(creal(p->facet[j].a), 1);
  qsort(x1, (size_t)p->facets, sizeof *x1, increasing);
  x1[p->facets] = x1[0] + 1;
  line l = {0};
  for (int j = 0; j < p->facets; j++)
    if (x1[j + 1] - x1[j] > 2 * l.clearance)
      l = (line){.foot = (x1[j] + x1[j + 1]) / 2, .clearance = (x1[j + 1] - x1[j]) / 2};
  return l;
}

static line clearest_line(rd_work *w, const rd_profile *p) {
  line l = widest_gap(w, p);
  const double x1 = creal(l.foot) + round(p->middle - creal(l.foot));
  double x2 = p->bottom;
  for (int j = rd_first_facet(p); j <= rd_last_facet(p); j++) {
    rd_facet f = rd_facet_of(p, j);
    if (creal(f.a) > x1 || x1 >= creal(f.b)) continue;
    for (int bit = 0; bit < DBL_MANT_DIG; bit++) {
      const double middle = (f.from + f.to) / 2;
      if (creal(rd_edge_point(p, f.edge, middle)) < x1) f.from = middle;
      else f.to = middle;
    }
    x2 = fmax(x2, cimag(rd_edge_point(p, f.edge, f.from)));
  }
  l.foot = CMPLX(x1, x2);
  return l;
}

static double panel_from(const rd_profile *p, line l, double up) {
  const double beside = 1.8, ahead = 0.65;   /* the fine rule allows 2, and two thirds */
  return fmax(beside * l.clearance, ahead * rd_foot_of(p, l.foot + I * up).distance);
}

static void add_flux_below(rd_work *w, const rd_scan *scan, cplx kappa, rd_matrix mode,
                           line l, double *flux) {
  const rd_functional along_x1 = {.direction = 1};
  const rd_cell *const c = scan->cell;
  const rd_gauss *const g = scan->fine;
  const rd_matrix solution = rd_rows(mode, 0, scan->length - scan->orders);
  const double length = c->plan.matching_height - cimag(l.foot);
  const void *const mark = rd_mark(w);
  double start = 0;
  while (start < length) {
    const double step = fmin(panel_from(c->plan.profile, l, start), length - start);
    for (int i = 0; i < g->count; i++) {
      const double up = start + step * (1 + g->x[i]) / 2;
      const rd_point x = rd_unfold(c->plan.profile, l.foot + I * up);
      const cplx *const u = rd_bloch_field_below(w, c, kappa, solution, x, 0, RD_VALUE).at;
      const cplx *const du = rd_bloch_field_below(w, c, kappa, solution, x, 0, along_x1).at;
      for (int r = 0; r < mode.cols; r++)
        flux[r] += step / 2 * g->weight[i] * rd_cross(u[r], du[r]);
      rd_release(w, mark);
    }
    start = step < length - start ? start + step : length;
  }
}

static void add_flux_above(const rd_scan *scan, const rd_bloch *b, rd_matrix mode, line at,
                           double *flux) {
  const rd_plan *const plan = &scan->cell->plan;
  const double height = plan->matching_height - plan->profile->top;
  for (int l = 0; l < scan->orders; l++)
    for (int n = 0; n < scan->orders; n++) {
      const rd_order one = rd_order_at(b, l), two = rd_order_at(b, n);
      if (cimag(one.k) <= 0 || cimag(two.k) <= 0) continue;   /* a mode has none of it */
      const double decay = cimag(one.k + two.k);
      const cplx overlap = two.kappa / decay *
                           cexp(I * (two.kappa - one.kappa) * creal(at.foot) - decay *
                                height);
      for (int r = 0; r < mode.cols; r++) {
        const cplx *const c = rd_column(mode, r) + scan->length - scan->orders;
        flux[r] += rd_dot(c[l], overlap * c[n]);
      }
    }
}

static void add_mode(rd_work *w, const rd_scan *scan, const rd_piece *piece,
                     const rd_pole *pole, int half, rd_powers *budget) {
  const cplx delta = rd_delta(&scan->path, piece->tau, creal(pole->x), NULL);
  const rd_bloch b = rd_bloch_on(&scan->path, creal(delta), half);
  const rd_matrix mode = residue(w, scan, piece, pole->x, half, b.kappa);
  const line l = clearest_line(w, scan->cell->plan.profile);
  double *const flux = NEW(w, double, mode.cols);
  add_flux_below(w, scan, b.kappa, mode, l, flux);
  add_flux_above(scan, &b, mode, l, flux);
  for (int r = 0; r < mode.cols; r++) {
    if (flux[r] > 0) budget[r].right += flux[r];
    else budget[r].left -= flux[r];
    if (cimag(rd_order_at(&b, 0).k) > 0)
      budget[r].kappa = fmax(budget[r].kappa, creal(b.kappa));
  }
}

void rd_add_trapped(rd_work *w, const rd_scan *scan, rd_powers *budget) {
  if (scan->cell->layer.absorbs) return;   /* then no mode gets to infinity */
  for (const rd_piece *piece = scan->first; piece; piece = piece->next)
    for (int k = 0; k < piece->poles; k++)
      for (int half = 0; piece->pole[k].trapped && half < 2; half++)
        add_mode(w, scan, piece, &piece->pole[k], half, budget);
}
