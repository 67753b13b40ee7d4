/* Tangled from noweb/engine/geometry/smooth.nw: edit there. */
/* Finds the runs of a ring between its corners, and fits a curve to each. */
#include "geometry/smooth.h"
#include "geometry/fit.h"

/* The significant digits of x; `unit` receives the size of the last. */
static int digits_of(double x, double *unit) {
  for (int digits = 1; x != 0 && digits <= DBL_DIG; digits++) {
    *unit = pow(10, floor(log10(fabs(x))) + 1 - digits);
    if (fabs(x - *unit * rint(x / *unit)) <= 2 * DBL_EPSILON * fabs(x)) return digits;
  }
  *unit = 0;
  return x == 0 ? 0 : DBL_DIG;
}

double rd_noise_of(const rd_listing *listed, double period) {
  const double most = 1e-4, least = 1e-13;   /* in periods */
  double coarsest = 0, unit = 0;
  int longest = 0;
  for (int i = 0; i < 2 * listed->count; i++) {
    const rd_point x = listed->vertex[i / 2];
    const int digits = digits_of(i % 2 ? x.x2 : x.x1, &unit);
    if (digits > longest) coarsest = 0;
    longest = rd_max(longest, digits);
    if (digits == longest) coarsest = fmax(coarsest, unit);
  }
  return fmin(most, fmax(least, coarsest / period));
}

static cplx edge_of(rd_ring r, int i) {
  return rd_link_of(r, i + 1).at - rd_link_of(r, i).at;
}
static double turn_at(rd_ring r, int i) {
  return fabs(carg(edge_of(r, i) * conj(edge_of(r, i - 1))));
}
static double curvature_at(rd_ring r, int i) {
  return 2 * turn_at(r, i) / (cabs(edge_of(r, i)) + cabs(edge_of(r, i - 1)));
}

static bool is_long_and_straight(rd_ring r, int i, double mean_length) {
  const double much = 4, length = cabs(edge_of(r, i));
  if (length < mean_length) return false;
  return (length > much * cabs(edge_of(r, i + 1)) &&
          curvature_at(r, i + 2) > much * curvature_at(r, i + 1)) ||
         (length > much * cabs(edge_of(r, i - 1)) &&
          curvature_at(r, i - 1) > much * curvature_at(r, i));
}

static bool is_in_line(rd_ring r, int i) {
  return rd_in_line(rd_link_of(r, i - 1).at, rd_link_of(r, i).at, rd_link_of(r, i + 1).at);
}

static bool bounds_a_line(rd_ring r, int i, int way, double noise) {
  enum { SEVERAL = 5 };   /* vertices; rounding may put fewer in line by chance */
  if (is_in_line(r, i)) return false;
  int edges = 1;
  while (edges < r.count && is_in_line(r, i + way * edges)) edges++;
  const double length = cabs(rd_link_of(r, i + way * edges).at - rd_link_of(r, i).at);
  return edges > SEVERAL && length > 3 * cbrt(noise);
}

static bool ends_run(rd_ring r, int i, double mean_length, double noise) {
  const double sharp = PI / 6 + 1e-6;   /* so that exactly 30 degrees is not over it */
  return turn_at(r, i) > sharp || bounds_a_line(r, i, 1, noise) ||
         bounds_a_line(r, i, -1, noise) || is_long_and_straight(r, i, mean_length) ||
         is_long_and_straight(r, i - 1, mean_length);
}

static void smooth_run(rd_work *w, rd_ring r, int first, int edges, bool closed,
                       double noise) {
  const cplx origin = rd_link_of(r, first).at;
  cplx *const z = NEW(w, cplx, edges + 1);
  double *const t = NEW(w, double, edges + 1);
  bool straight = true;
  for (int i = 1; i <= edges; i++) {
    z[i] = rd_link_of(r, first + i).at - origin;
    straight = straight && (i == edges || is_in_line(r, first + i));
  }
  if (straight) return;
  const rd_curve *const c = rd_fit_curve(w, edges, z, closed, noise, t);
  for (int i = 0; i < edges; i++) {
    rd_link *const link = &r.link[(first + i) % r.count];
    link->at += c->span[0].c[0] + rd_chord(c, 0, t[i]) - z[i];
    link->side = (rd_side){.curve = c, .start = t[i], .length = t[i + 1] - t[i],
                           .lining = link->side.lining};
  }
}

void rd_smooth(rd_work *w, rd_ring r, double noise) {
  int *const end = NEW(w, int, r.count + 1);
  int ends = 0;
  double mean_length = 0;
  for (int i = 0; i < r.count; i++) mean_length += cabs(edge_of(r, i)) / r.count;
  for (int i = 0; i < r.count; i++)
    if (ends_run(r, i, mean_length, noise)) end[ends++] = i;
  if (ends == 0) smooth_run(w, r, 0, r.count, true, noise);
  end[ends] = end[0] + r.count;
  for (int j = 0; j < ends; j++)
    smooth_run(w, r, end[j], end[j + 1] - end[j], false, noise);
}
