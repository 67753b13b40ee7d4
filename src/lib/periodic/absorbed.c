/* Tangled from noweb/engine/periodic/absorbed.nw: edit there. */
/* Integrates the square of the field over the lined edges, and over the Brillouin zone. */
#include "periodic/absorbed.h"
#include "base/hankel.h"
#include "base/parallel.h"
#include "boundary/loss.h"
#include "periodic/batch.h"
#include "periodic/evaluate.h"
#include "periodic/radiated.h"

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

static void add_incident(const rd_cell *c, const view *v, const rd_bloch *b, int source,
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
  for (int rank = 0; rank < orders; rank++) {
    const rd_order o = rd_order_at(b, rank);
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
          add_incident(c, v, &b, s, slope / (2 * PI), rd_columns(u, j, 1));
    }
  }
  return u;
}

static void add_batch(rd_work *w, const rd_batch *b, int half, const rd_matrix *field,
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
      add_batch(w, b, half, field, weight, a->absorbed + (long)index * a->results);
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
