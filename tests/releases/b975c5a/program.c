/* Calls every function that the header beside it added, and checks each against a known value. */
#include "raindrop.h"
#include <math.h>
#include <stdio.h>

static int failures;
#define NEAR(got, want) (void)(fabs((double)(got) - (want)) < 1e-4 || (failures++, printf("line %d: %g\n", __LINE__, (double)(got))))
#define OK(call) NEAR(call, RD_OK)

static const rd_source source = {{0, 0}, {1, 0}};
static double heard;
static void hear(double done) { heard = done; }

static void over_a_floor(const rd_profile *floor) {
  const double pi = acos(-1), peak = 1 / (5 * pi * sqrt(2 * pi)), one[] = {1, 1, 1, 1};
  const rd_point target = {3, 0};
  const rd_space space = {4, 0, 0, 0};
  rd_complex u = {0, 0};
  double signal[4] = {0};
  rd_report_to(hear);
  OK(rd_field_3d(floor, space, 1, 1, &source, 0, 1, &target, 1e-5, &u, NULL));
  rd_report_to(NULL);
  NEAR(u.im, sin(5) / (10 * pi));
  NEAR(heard > 0.5, 1);
  OK(rd_impulse_3d(floor, space, 1, &source, 1, &target, (rd_pulse){0.5, 5, 2, NULL}, 1e-4, signal, NULL));
  NEAR(signal[1], peak);
  OK(rd_snapshots(floor, &space, 1, &source, 1, &target, (rd_pulse){0.5, 0, 1, NULL}, &(double){5}, 1e-4, signal, NULL));
  NEAR(signal[0], peak);
  rd_add_faded(4, one, signal);
  NEAR(signal[0], 1 + peak);
  NEAR(rd_energy_above(4, one, 0), 1);
}

static void lined(const rd_profile *floor) {
  const rd_material material[] = {{RD_ADMITTANCE, 0, {0.1, 0}, 0, 0}};
  rd_profile *p = NULL;
  rd_budget budget = {0};
  rd_coefficients c = {0, 0};
  double absorbed = 0;
  OK(rd_profile_finish(floor, (rd_finish){1, material, 0, 0, 0, 0, 0}, &p, NULL));
  OK(rd_scatter(p, 1, &(double){1}, 1, NULL, 1e-4, &c, NULL));
  NEAR(c.absorption, 0.8 * (1 + 0.1 / 1.1 - 0.2 * log(11)));
  OK(rd_power_absorbed(p, 2, 1, &source, 0, 1e-6, &budget, &absorbed, NULL));
  NEAR(absorbed > 0.01 ? budget.radiated + absorbed : 0, budget.total);
  rd_profile_free(p);
}

static void on_steps(const rd_profile *p) {
  rd_diffraction orders[2] = {{0}};
  rd_mode *modes = NULL;
  rd_profile *flight = NULL;
  double *damping = NULL, x = 0;
  int count = 0;
  NEAR(rd_grating_within(p, 4, -0.5, 1e-6, 1, &count, orders, NULL), RD_BAD_INPUT);
  OK(rd_grating_within(p, 4, -0.5, 1e-6, 2, &count, orders, NULL));
  NEAR(orders[0].efficiency, 0.991858);
  OK(rd_order_direction(p, 4, -0.5, 0, &x, NULL));
  NEAR(x, 0.5);
  OK(rd_dispersion_damped(p, 1, &(double){2}, 1e-6, &count, &modes, &damping, NULL));
  NEAR(modes->omega + *damping, 1.928168);
  rd_free(modes);
  rd_free(damping);
  OK(rd_path_length(p, (rd_point){-0.5, -0.5}, (rd_point){0.5, -0.5}, &x, NULL));
  NEAR(x, sqrt(2));
  NEAR(rd_profile_slope(p), atan(1));
  NEAR(rd_profile_repeats(p, NULL), 1);
  (void)rd_profile_trace(p, 0, &count);
  NEAR(count, 2);
  OK(rd_profile_finish(p, (rd_finish){.flight = 7}, &flight, NULL));
  NEAR(rd_profile_treads(flight) * rd_profile_step(flight), 7);
  rd_profile_free(flight);
}

int main(void) {
  rd_profile *floor = NULL, *steps = NULL, *house = NULL;
  rd_point *points = NULL;
  rd_reading reading;
  int count = 0;
  OK(rd_profile_staircase(0, 1, &floor, NULL));
  OK(rd_profile_staircase(sqrt(0.5), sqrt(0.5), &steps, NULL));
  over_a_floor(floor);
  lined(floor);
  on_steps(steps);
  OK(rd_profile_read_in("profiles/house.txt", rd_unit_named("m"), &house, &reading, NULL));
  NEAR(rd_unit_convert(rd_profile_period(house), reading.unit, RD_CENTIMETRE) / 100, 0.32757);
  OK(rd_points_read_in("profiles/house.txt", RD_METRE, &count, &points, &reading, NULL));
  NEAR(*rd_unit_symbol(reading.unit), 'm');
  rd_free(points);
  rd_profile_free(floor);
  rd_profile_free(steps);
  rd_profile_free(house);
  return failures;
}
