/* Tangled from noweb/engine/periodic/power.nw, noweb/engine/periodic/absorbed.nw: edit there. */
/* Finds the trapped, the radiated and the absorbed power of a scan. */
#include "periodic/power.h"
#include "base/kernel.h"
#include "base/parallel.h"
#include "boundary/layer.h"
#include "periodic/batch.h"
#include "periodic/evaluate.h"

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

/* Integrates the power of the propagating orders over the Brillouin zone. */

/* Adds to c, for each result, the layer's coefficient of this ordinal at node i. */
static void add_scattered(const rd_batch *b, int half, int i, cplx kappa, int ordinal,
                          rd_matrix c) {
  const rd_scan *const scan = b->scan;
  const rd_sources *const sources = &scan->cell->plan.sources;
  const cplx unweight = 2 * PI / (b->slope[i] * b->weight[i]);
  for (int n = 0; n < sources->columns; n++) {
    const int row = (n + 1) * scan->length - scan->orders + ordinal;
    rd_add_product(rd_rows(c, sources->each ? n : 0, 1),
                   unweight * cexp(-I * kappa * sources->cell[n]),
                   rd_rows(b->piece->solution[half], row, 1), rd_columns(b->share, i, 1));
  }
}

static void add_incident(const rd_plan *plan, rd_order o, rd_matrix c) {
  const rd_sources *const all = &plan->sources;
  for (int s = 0; s < all->count; s++) {
    const rd_point_source *const source = &all->source[s];
    const int cell = all->cell[all->column[s]];
    for (int copy = 0; copy < source->copies; copy++) {
      const cplx x = rd_from(source->copy[copy], I * plan->profile->top, -cell);
      c.at[all->each ? s : 0] += source->strength * I / (2 * o.k) *
                                 cexp(-I * (o.kappa * creal(x) + o.k * cimag(x)));
    }
  }
}

static void add_batch(rd_work *w, const rd_batch *b, int half, rd_powers *budget) {
  const rd_plan *const plan = &b->scan->cell->plan;
  const rd_matrix c = rd_zeros(w, plan->sources.each ? plan->sources.count : 1, 1);
  for (int i = 0; i < b->count; i++) {
    const rd_bloch bloch = rd_bloch_on(&b->scan->path, creal(b->delta[i]), half);
    for (int ordinal = 0; ordinal < b->scan->orders; ordinal++) {
      const rd_order o = rd_order_at(&bloch, ordinal);
      if (cimag(o.k) != 0 || o.k == 0) break;
      memset(c.at, 0, (size_t)c.rows * sizeof *c.at);
      add_scattered(b, half, i, bloch.kappa, ordinal, c);
      add_incident(plan, o, c);
      const double weight = creal(b->weight[i] * b->slope[i] * o.k);
      for (int r = 0; r < c.rows; r++)
        budget[r].radiated += weight * rd_abs2(c.at[r]) / (2 * PI);
    }
  }
}

static const double FARTHEST_APART = 1e5;   /* cells; the contour has about as many nodes */

const rd_segment *rd_contour_for_squares(rd_work *w, const rd_scan *scan) {
  const rd_profile *const p = scan->cell->plan.profile;
  const rd_sources *const all = &scan->cell->plan.sources;
  double apart = 0, highest = 0;
  for (int i = 0; !all->each && i < all->columns; i++)
    apart = fmax(apart, abs(all->cell[i] - all->cell[0]));
  for (int s = 0; s < all->count; s++)
    highest = fmax(highest, all->given[s].at.x2 / p->period - p->bottom);
  if (apart > FARTHEST_APART)
    rd_fail(w, RD_BAD_INPUT, "the sources are over 1e5 periods apart");
  const rd_demand demand = {.cells = 2 * (scan->fine->count + apart),
                            .highest = 2 * highest, .real_axis = true};
  return rd_contour(w, scan, demand);
}

void rd_add_radiated(rd_work *w, const rd_scan *scan, rd_powers *budget) {
  for (const rd_segment *s = rd_contour_for_squares(w, scan); s;) {
    const void *const mark = rd_mark(w);
    const rd_batch b = rd_batch_at(w, scan, s);
    for (int half = 0; half < 2; half++) add_batch(w, &b, half, budget);
    s = b.after;
    rd_release(w, mark);
  }
}

/* Integrates the square of the field over the lined edges, and over the Brillouin zone. */

typedef struct {
  const rd_scan *scan;
  rd_stretch *stretch;
  int batches;
  const rd_batch *batch;   /* the whole contour */
  int results;
  double *absorbed;   /* for each stretch, one value for each result */
} absorption;

typedef struct {
  cplx at[MAX_ORDER];   /* its nodes, in periods */
  rd_matrix weights;    /* a row for each */
  rd_matrix direct;     /* likewise; and for each source, a column for each near cell */
} view;

static view view_of(rd_work *w, const rd_cell *c, const rd_panel *s) {
  const rd_mesh *const m = c->plan.mesh;
  const rd_sources *const all = &c->plan.sources;
  const int p = m->rule->count, cells = 2 * c->lattice.near + 1;
  view v = {.weights = rd_transpose(rd_zeros(w, rd_evaluation_length(c), p)),
            .direct = rd_zeros(w, p, all->count * cells)};
  for (int i = 0; i < p; i++) {
    const rd_anchored x = {.corner = m->outline->vertex[s->vertex].at,
                           .offset = rd_panel_point(s, m->rule->x[i])};
    v.at[i] = x.corner + x.offset;
    rd_evaluation_weights(c, x, RD_VALUE, rd_column(v.weights, i));
    for (int j = 0; j < v.direct.cols; j++) {
      const rd_point_source *const source = &all->source[j / cells];
      for (const rd_anchored *y = source->copy; y < source->copy + source->copies; y++) {
        const cplx gap =
            rd_from(x, y->corner, y->shift + j % cells - c->lattice.near) - y->offset;
        rd_column(v.direct, j)[i] += rd_phi(c->lattice.omega, fmax(cabs(gap), DBL_EPSILON));
      }
    }
  }
  return v;
}

static void add_direct_field(const rd_cell *c, const view *v, const rd_bloch *b, int source,
                             cplx scale, rd_matrix u) {
  const rd_sources *const all = &c->plan.sources;
  const int near = c->lattice.near;
  scale *= all->source[source].strength;
  if (rd_is_below(&c->plan, all->given[source].at)) {
    for (int m = -near; m <= near; m++)
      rd_add(u, scale * cexp(I * m * b->kappa),
             rd_columns(v->direct, source * (2 * near + 1) + near + m, 1));
    return;
  }
  const cplx y = rd_from(all->source[source].copy[0], 0, 0);
  const int orders =
      rd_order_count(b->omega, cimag(y) - c->plan.profile->top, c->layer.eps);
  for (int ordinal = 0; ordinal < orders; ordinal++) {
    const rd_order o = rd_order_at(b, ordinal);
    for (int i = 0; i < u.rows; i++)
      u.at[i] += scale * I / (2 * o.k) *
                 cexp(I * (o.kappa * creal(v->at[i] - y) + o.k * cimag(y - v->at[i])));
  }
}

/* A row for each node of the stretch, and a column for each sample. */
static rd_matrix field_at_samples(rd_work *w, const rd_scan *scan, const rd_piece *piece,
                                  const view *v, int half, int column) {
  const rd_cell *const c = scan->cell;
  const int n = c->plan.mesh->nodes, near = c->lattice.near, q = piece->rule->count;
  const rd_matrix solution =
      rd_rows(piece->solution[half], column * scan->length, n + c->terms);
  const rd_matrix u = rd_product(w, rd_columns(v->weights, (2 * near + 1) * n, c->terms),
                                 rd_rows(solution, n, c->terms));
  for (int m = -near; m <= near; m++) {
    const rd_matrix part =
        rd_product(w, rd_columns(v->weights, (m + near) * n, n), rd_rows(solution, 0, n));
    for (int j = 0; j < q; j++) {
      cplx slope = 0;
      const cplx delta = rd_delta(&scan->path, piece->tau, piece->rule->x[j], &slope);
      const rd_bloch b = rd_bloch_on(&scan->path, delta, half);
      rd_add(rd_columns(u, j, 1), cexp(I * m * b.kappa), rd_columns(part, j, 1));
      for (int s = 0; m == 0 && s < c->plan.sources.count; s++)
        if (c->plan.sources.column[s] == column)
          add_direct_field(c, v, &b, s, slope / (2 * PI), rd_columns(u, j, 1));
    }
  }
  return u;
}

static void absorb_batch(rd_work *w, const rd_batch *b, int half, const rd_matrix *field,
                         const double *weight, double *absorbed) {
  const rd_sources *const all = &b->scan->cell->plan.sources;
  rd_matrix sum = {0};
  for (int column = 0; column < all->columns; column++) {
    const rd_matrix u = rd_product(w, field[column], b->share);
    if (all->each || column == 0) sum = u;
    for (int i = 0; !all->each && column > 0 && i < b->count; i++) {
      const cplx kappa = rd_bloch_on(&b->scan->path, b->delta[i], half).kappa;
      rd_add(rd_columns(sum, i, 1), cexp(-I * kappa * (all->cell[column] - all->cell[0])),
             rd_columns(u, i, 1));
    }
    for (int i = 0; (all->each || column == all->columns - 1) && i < b->count; i++) {
      const double unweight = 2 * PI / creal(b->weight[i] * b->slope[i]);
      for (int node = 0; node < u.rows; node++)
        absorbed[all->each ? column : 0] +=
            weight[node] * unweight * rd_abs2(rd_column(sum, i)[node]);
    }
  }
}

static void absorb_on(rd_work *w, const void *job, int index) {
  const absorption *const a = job;
  const rd_cell *const c = a->scan->cell;
  const rd_gauss *const g = c->plan.mesh->rule;
  const rd_stretch *const s = &a->stretch[index];
  const view v = view_of(w, c, &s->panel);
  rd_matrix *const field = NEW(w, rd_matrix, c->plan.sources.columns);
  double weight[MAX_ORDER] = {0};
  for (int i = 0; i < g->count; i++)
    weight[i] = s->loss * rd_panel_speed(&s->panel, g->x[i]) * g->weight[i];
  for (int half = 0; half < 2; half++) {
    const rd_piece *piece = NULL;
    for (const rd_batch *b = a->batch; b < a->batch + a->batches; b++) {
      for (int column = 0; b->piece != piece && column < c->plan.sources.columns; column++)
        field[column] = field_at_samples(w, a->scan, b->piece, &v, half, column);
      piece = b->piece;
      const void *const mark = rd_mark(w);
      absorb_batch(w, b, half, field, weight, a->absorbed + (long)index * a->results);
      rd_release(w, mark);
    }
  }
}

void rd_add_absorbed(rd_work *w, const rd_scan *scan, rd_powers *powers) {
  const rd_sources *const all = &scan->cell->plan.sources;
  const int count = rd_lossy_stretches(&scan->cell->layer, NULL);
  absorption a = {.scan = scan, .stretch = NEW(w, rd_stretch, count),
                  .results = all->results};
  if (count == 0) return;
  (void)rd_lossy_stretches(&scan->cell->layer, a.stretch);
  a.absorbed = NEW(w, double, (long)count * a.results);
  a.batch = rd_all_batches(w, scan, rd_contour_for_squares(w, scan), &a.batches);
  rd_parallel(w, count, true, absorb_on, &a);
  for (long i = 0; i < (long)count * a.results; i++)
    powers[i % a.results].absorbed += a.absorbed[i];
}
