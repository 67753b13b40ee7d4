/* Tangled from noweb/engine/api/grating.nw: edit there. */
/* A plane wave scattered by a periodic surface. */
#include "periodic/grating.h"
#include "api/limits.h"
#include "api/solver.h"
#include "base/refine.h"

/* Returns the frequency in radians for each period. */
static double check_wave(rd_work *w, const rd_profile *profile, double omega,
                         double angle) {
  rd_need_endless(w, profile);
  const double scaled = rd_frequency(w, profile, omega);
  if (!(angle > -PI && angle < 0))
    rd_fail(w, RD_BAD_INPUT, "the angle must lie between -pi and 0: the wave travels down");
  return scaled;
}

rd_status rd_grating_within(const rd_profile *profile, double omega, double angle,
                            double tol, int room, int *count, rd_diffraction *orders,
                            rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, count);
  RD_NEED(w, orders);
  const double scaled = check_wave(w, profile, omega, angle), turns = scaled / (2 * PI);
  rd_diffraction *const all = NEW(w, rd_diffraction, RD_ALL_ORDERS);
  int found = 1 + (int)(turns * (1 - cos(angle))) + (int)(turns * (1 + cos(angle)));
  if (found <= room)
    found = rd_find_orders(w, profile, scaled, angle, rd_tolerance(w, tol), all);
  if (found > room)
    rd_fail(w, RD_BAD_INPUT, "this wave has %d orders, and there is room for %d: call "
            "rd_grating_within with more", found, room);
  memcpy(orders, all, (size_t)found * sizeof *all);
  *count = found;
  return rd_end(w, error);
}

rd_status rd_grating(const rd_profile *profile, double omega, double angle, double tol,
                     int *count, rd_diffraction *orders, rd_error *error) {
  return rd_grating_within(profile, omega, angle, tol, RD_MAX_ORDERS, count, orders, error);
}

rd_status rd_order_direction(const rd_profile *profile, double omega, double angle,
                             int order, double *direction, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, direction);
  *direction = rd_find_direction(check_wave(w, profile, omega, angle), angle, order);
  if (isnan(*direction)) rd_fail(w, RD_BAD_INPUT, "order %d does not propagate", order);
  return rd_end(w, error);
}

rd_status rd_flux(const rd_profile *profile, double omega, double angle,
                  rd_grading grading, int *unknowns, double *flux, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, unknowns);
  RD_NEED(w, flux);
  const double scaled = check_wave(w, profile, omega, angle);
  *flux = rd_net_flux(w, profile, scaled, angle, grading, unknowns);
  rd_require_finite(w, *flux, "the flux");
  return rd_end(w, error);
}
