/* Tangled from noweb/lessons/tolerance.nw, noweb/engine/periodic/plane.nw: edit there. */
/* Looks in a scan for a cutoff, and in its cell for a resonance. */
#include "periodic/estimate.h"

static double of_cutoff(const rd_scan *scan) {
  enum { POINTS = 64 };
  double most = 0;
  for (const rd_piece *piece = scan->first; piece; piece = piece->next)
    for (int j = 0; j <= POINTS; j++) {
      const double h = piece->tau.half;
      cplx d[3];
      rd_series_at(&piece->series, cos(PI * j / POINTS), 2, d);
      most = fmax(most, cabs(d[2]) / (h * h) / hypot(cabs(d[0]), cabs(d[1]) / h));
    }
  return 1 + most / 2;
}

static double of_cavity(const rd_cell *c) {
  double most = 1;
  for (int j = 0; j < c->basis.density.cols; j++) {
    double integral = 0;
    for (int i = 0; i < c->basis.density.rows; i++)
      integral += c->plan.mesh->weight[i] * rd_abs1(rd_column(c->basis.density, j)[i]);
    most = fmax(most, integral);
  }
  return most;
}

double rd_magnification(const rd_scan *scan) {
  return of_cutoff(scan) * of_cavity(scan->cell);
}
