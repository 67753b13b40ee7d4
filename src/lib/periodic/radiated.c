/* Tangled from noweb/engine/periodic/power.nw: edit there. */
/* Integrates the power of the propagating orders over the Brillouin zone. */
#include "periodic/radiated.h"
#include "periodic/batch.h"

/* Adds to c, for each result, the layer's coefficient of this rank at node i. */
static void add_scattered(const rd_batch *b, int half, int i, cplx kappa, int rank,
                          rd_matrix c) {
  const rd_scan *const scan = b->scan;
  const rd_sources *const sources = &scan->cell->plan.sources;
  const cplx unweight = 2 * PI / (b->slope[i] * b->weight[i]);
  for (int n = 0; n < sources->columns; n++) {
    const int row = (n + 1) * scan->length - scan->orders + rank;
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
    for (int rank = 0; rank < b->scan->orders; rank++) {
      const rd_order o = rd_order_at(&bloch, rank);
      if (cimag(o.k) != 0 || o.k == 0) break;
      memset(c.at, 0, (size_t)c.rows * sizeof *c.at);
      add_scattered(b, half, i, bloch.kappa, rank, c);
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
