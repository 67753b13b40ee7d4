/* Tangled from noweb/engine/periodic/above.nw: edit there. */
/* Sums the plane waves over tiles of targets. */
#include "periodic/above.h"
#include "base/lowrank.h"
#include "base/parallel.h"
#include "periodic/batch.h"

typedef struct {
  int first;                /* the index of its first target */
  int cols, lines;          /* its shape */
  double lowest, highest;   /* heights above the highest corner, in periods */
} rd_tile;

/* The expansions at the nodes of a batch, for some right-hand sides in one cell. */
typedef struct {
  const rd_batch *batch;
  int half;             /* of the zone */
  int first, columns;   /* which right-hand sides */
  cplx *kappa;          /* at each node */
  rd_matrix k;          /* a row for each node, and a column for each order */
  rd_matrix c;          /* likewise, times the weights; for one side after another */
} rd_expansions;

/* Evaluates Rayleigh expansions on a tile, as products of low rank. */

/* Also sets x1 for each column. */
static rd_matrix horizontal_factor(rd_work *w, const rd_expansions *e, int cols,
                                   const rd_point *at, double *x1) {
  const rd_plan *const plan = &e->batch->scan->cell->plan;
  const int nodes = e->batch->count;
  const rd_matrix x = rd_zeros(w, nodes, cols);
  cplx *const phase = NEW(w, cplx, nodes);
  int cell = 0;
  for (int col = 0; col < cols; col++) {
    const int last_cell = cell;
    x1[col] = creal(rd_fold(plan->profile, at[col], &cell));
    if (col == 0 || cell != last_cell)
      rd_batch_phases(e->batch, e->half, cell - plan->sources.cell[e->first], phase);
    cplx *const factor = rd_column(x, col);
    for (int i = 0; i < nodes; i++) factor[i] = e->kappa[i] * x1[col];
    rd_phases(nodes, factor);
    rd_entrywise(nodes, factor, phase, factor);
  }
  return x;
}

enum { TYPICAL_RANK = 16 };               /* a narrower tile is not worth compressing */
static const double ENTRY_MARGIN = 30;    /* the errors of hundreds of nodes add up */

/* Returns the interpolation from the chosen columns to all. */
static rd_matrix compress(rd_work *w, rd_matrix x, double eps, int *chosen) {
  if (x.cols >= TYPICAL_RANK)
    return rd_interpolative(w, rd_copy(w, rd_transpose(x)), fmax(eps / ENTRY_MARGIN, 1e-15),
                            chosen);
  for (int col = 0; col < x.cols; col++) chosen[col] = col;
  return rd_identity(w, x.cols);
}

typedef struct { int first, count; } run;

static run vertical_factor(const rd_expansions *e, int ordinal, int lines,
                           const double *height,
                           rd_matrix y) {
  const cplx *const k = rd_column(e->k, ordinal);
  double slowest = INFINITY;
  for (int i = 0; i < y.rows; i++)
    if (cimag(k[i]) < slowest) slowest = cimag(k[i]);
  const double eps = e->batch->scan->cell->plan.mesh->eps;
  const double reach = -log(eps) / fmax(slowest, 1e-300);
  int first = 0, end = lines;
  while (first < end && height[first] > reach) first++;
  while (first < end && height[end - 1] > reach) end--;
  for (int line = first; line < end; line++)
    for (int i = 0; i < y.rows; i++) rd_column(y, line - first)[i] = k[i] * height[line];
  rd_phases(y.rows * (end - first), y.at);
  return (run){.first = first, .count = end - first};
}

/* Adds to u. The lines of the tile are `width` targets apart. */
static void add_tile(rd_work *w, const rd_expansions *e, const rd_tile *t,
                     const rd_point *target, int width, rd_matrix u) {
  const rd_plan *const plan = &e->batch->scan->cell->plan;
  const rd_point *const at = target + t->first;
  const int nodes = e->batch->count;
  double *const x1 = NEW(w, double, t->cols), *const height = NEW(w, double, t->lines);
  for (long line = 0; line < t->lines; line++)
    height[line] = at[line * width].x2 / plan->profile->period - plan->profile->top;
  int *const chosen = NEW(w, int, t->cols);
  const rd_matrix x = horizontal_factor(w, e, t->cols, at, x1);
  const rd_matrix spread = compress(w, x, plan->mesh->eps, chosen);
  const rd_matrix y = rd_zeros(w, nodes, t->lines);
  const rd_matrix x_times_c = rd_zeros(w, nodes, spread.cols);        /* chosen columns */
  const rd_matrix on_chosen = rd_zeros(w, spread.cols, t->lines);     /* the inner sum */
  const rd_matrix phased_spread = rd_zeros(w, t->cols, spread.cols);
  cplx *const phase = NEW(w, cplx, t->cols);
  for (int ordinal = 0; ordinal < e->k.cols; ordinal++) {
    const run lines = vertical_factor(e, ordinal, t->lines, height, y);
    if (lines.count == 0) break;
    const int n = rd_order_number(ordinal, e->half);
    for (int col = 0; col < t->cols; col++) phase[col] = 2 * PI * n * x1[col];
    rd_phases(t->cols, phase);
    for (int r = 0; r < spread.cols; r++)
      rd_entrywise(t->cols, rd_column(spread, r), phase, rd_column(phased_spread, r));
    for (int side = 0; side < e->columns; side++) {
      const cplx *const c = rd_column(e->c, side * e->k.cols + ordinal);
      for (int r = 0; r < spread.cols; r++)
        rd_entrywise(nodes, rd_column(x, chosen[r]), c, rd_column(x_times_c, r));
      const rd_matrix sum = rd_columns(on_chosen, 0, lines.count);
      memset(sum.at, 0, (size_t)sum.rows * (size_t)sum.cols * sizeof(cplx));
      rd_add_product(sum, 1, rd_transpose(x_times_c), rd_columns(y, 0, lines.count));
      cplx *const result = rd_column(u, plan->sources.each ? e->first + side : 0);
      const rd_matrix out = {.at = result + t->first + (long)lines.first * width,
                             .rows = t->cols, .cols = lines.count, .stride = width};
      rd_add_product(out, 1, phased_spread, sum);
    }
  }
}

/* Cuts the targets above the matching height into tiles, and sums the contour on them. */

double rd_lowest_above(const rd_plan *plan, rd_targets t) {
  double lowest = INFINITY;
  for (int i = 0; i < t.count; i++)
    if (t.at[i].x2 < lowest && !rd_is_below(plan, t.at[i])) lowest = t.at[i].x2;
  return lowest / plan->profile->period;
}

/* The length of a line, if the targets form a grid with x1 varying fastest; or else 0. */
static int grid_width(rd_targets t) {
  int width = 1;
  while (width < t.count && t.at[width].x2 == t.at[0].x2) width++;
  for (int i = 0; i < t.count; i++)
    if (t.at[i].x1 != t.at[i % width].x1 || t.at[i].x2 != t.at[i - i % width].x2) return 0;
  return t.count % width == 0 ? width : 0;
}

typedef struct {
  const rd_scan *scan;
  rd_targets targets;
  int width;      /* of a line; 1 if the targets are scattered */
  bool is_grid;
  int tiles;
  rd_tile *tile;  /* of the level in hand */
  rd_expansions expansions;
  rd_matrix u;
} above_job;

static double height_of(const above_job *j, int line) {
  const rd_profile *const p = j->scan->cell->plan.profile;
  return j->targets.at[(long)line * j->width].x2 / p->period - p->top;
}

/* -1 for a line below the matching height. */
static int level_of(const above_job *j, int line) {
  if (rd_is_below(&j->scan->cell->plan, j->targets.at[(long)line * j->width])) return -1;
  return rd_max(0, ilogb(height_of(j, line) * cabs(j->scan->path.omega) / 4) / 2);
}

enum { TILE_COLS = 256, TILE_LINES = 64 };   /* a tile of results then fits the cache */

static void cut_tiles(above_job *j, int level) {
  const int lines = j->targets.count / j->width, tallest = j->is_grid ? TILE_LINES : 1;
  j->tiles = 0;
  for (int line = 0; line < lines;) {
    rd_tile strip = {.first = line * j->width, .lowest = INFINITY};
    for (; line < lines && strip.lines < tallest && level_of(j, line) == level; line++) {
      strip.lowest = fmin(strip.lowest, height_of(j, line));
      strip.highest = fmax(strip.highest, height_of(j, line));
      strip.lines++;
    }
    if (strip.lines == 0) line++;
    for (int col = 0; strip.lines > 0 && col < j->width; col += TILE_COLS) {
      rd_tile *const t = &j->tile[j->tiles++];
      *t = strip;
      t->first += col;
      t->cols = rd_min(TILE_COLS, j->width - col);
    }
  }
}

static void interpolate_coefficients(rd_work *w, rd_expansions *e) {
  const rd_scan *const scan = e->batch->scan;
  const rd_sources *const sources = &scan->cell->plan.sources;
  const int *const cell = sources->cell + e->first, orders = e->k.cols;
  e->columns = 1;
  while (e->first + e->columns < sources->columns && cell[e->columns] == cell[0])
    e->columns++;
  e->c = rd_zeros(w, e->batch->count, orders * e->columns);
  for (int side = 0; side < e->columns; side++) {
    const int row = (e->first + side + 1) * scan->length - scan->orders;
    rd_add_product(rd_columns(e->c, side * orders, orders), 1,
                   rd_transpose(e->batch->share),
                   rd_transpose(rd_rows(e->batch->piece->solution[e->half], row, orders)));
  }
}

static void tile_task(rd_work *w, const void *job, int index) {
  const above_job *const j = job;
  add_tile(w, &j->expansions, &j->tile[index], j->targets.at, j->width, j->u);
}

enum { WORTH_THREADS = 64 };   /* targets */

static void add_half(rd_work *w, above_job *j, const rd_batch *b, int half, int orders) {
  rd_expansions *const e = &j->expansions;
  *e = (rd_expansions){.batch = b, .half = half, .kappa = NEW(w, cplx, b->count),
                       .k = rd_zeros(w, b->count, orders)};
  for (int i = 0; i < b->count; i++) {
    const rd_bloch bloch = rd_bloch_on(&j->scan->path, b->delta[i], half);
    e->kappa[i] = bloch.kappa;
    for (int ordinal = 0; ordinal < orders; ordinal++)
      rd_column(e->k, ordinal)[i] = rd_order_at(&bloch, ordinal).k;
  }
  for (; e->first < j->scan->cell->plan.sources.columns; e->first += e->columns) {
    interpolate_coefficients(w, e);
    rd_parallel(w, j->tiles, j->targets.count > WORTH_THREADS, tile_task, j);
  }
  e->batch = NULL;
}

static void add_level(rd_work *w, above_job *j, double cells) {
  const rd_scan *const scan = j->scan;
  rd_demand demand = {.cells = cells, .lowest = INFINITY};
  for (int i = 0; i < j->tiles; i++) {
    demand.lowest = fmin(demand.lowest, j->tile[i].lowest);
    demand.highest = fmax(demand.highest, j->tile[i].highest);
  }
  const int orders = rd_min(scan->orders, rd_order_count(scan->path.omega, demand.lowest,
                                                         scan->cell->plan.mesh->eps));
  for (const rd_segment *s = rd_contour(w, scan, demand); s;) {
    const void *const mark = rd_mark(w);
    const rd_batch b = rd_batch_at(w, scan, s);
    for (int half = 0; half < 2; half++) add_half(w, j, &b, half, orders);
    s = b.after;
    rd_release(w, mark);
  }
}

void rd_add_above(rd_work *w, const rd_scan *scan, rd_targets t, double cells,
                  rd_matrix u) {
  const int width = grid_width(t);
  above_job j = {.scan = scan, .targets = t, .width = rd_max(width, 1),
                 .is_grid = width > 0, .u = u};
  const int lines = t.count / j.width;
  int top = -1;
  for (int line = 0; line < lines; line++) top = rd_max(top, level_of(&j, line));
  if (top < 0) return;
  j.tile = NEW(w, rd_tile, (long)lines * rd_blocks(j.width, TILE_COLS));
  for (int level = 0; level <= top; level++) {
    cut_tiles(&j, level);
    if (j.tiles > 0) add_level(w, &j, cells);
  }
}
