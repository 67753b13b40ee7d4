/* Calls every function of the header beside it, and checks each against a known value. */
#include "raindrop.h"
#include <math.h>
#include <stdio.h>

static int failures;
#define NEAR(got, want) (void)(fabs((double)(got) - (want)) < 1e-4 || (failures++, printf("line %d: %g\n", __LINE__, (double)(got))))
#define OK(call) NEAR(call, RD_OK)

static const rd_source source = {{-0.2, 0.1}, {1, 0}};
static const rd_point target = {0.22, -0.16};
static double heard;
static void hear(double done) { heard = done; }

static void steady(const rd_profile *p) {
  rd_complex u = {0, 0};
  rd_budget budget[2] = {{0}, {.kappa = 7}};
  rd_diffraction orders[RD_MAX_ORDERS] = {{0}};
  rd_mode *modes = NULL;
  rd_node *nodes = NULL;
  const rd_grading grading = {8, 16, 30, 2};
  int count = 0;
  double x = 1;
  OK(rd_field(p, 2.4, 1, &source, 0, 1, &target, 1e-6, &u, NULL));
  NEAR(u.re, -0.450651);
  OK(rd_power(p, 2.4, 1, &source, 0, 1e-6, budget, NULL));
  NEAR(budget[0].radiated, 0.147919);
  NEAR(budget[1].kappa, 7);
  OK(rd_grating(p, 4, -0.5, 1e-6, &count, orders, NULL));
  NEAR(orders[1].efficiency, 0.008142);
  OK(rd_dispersion(p, 2, (const double[]){1, 2}, 1e-6, &count, &modes, NULL));
  NEAR(modes[1].velocity, 0.859640);
  rd_free(modes);
  OK(rd_mode_shape(p, 2, 1, 1, &target, 1e-6, &x, &u, NULL));
  NEAR(x, 1.928168);
  OK(rd_row_field(p, 1, 1, (rd_point){0, 0}, 1, &(rd_complex){0, 0}, 1, &(rd_point){0, 4}, 1e-6, &u, NULL));
  NEAR(u.im, cos(4) / 2);
  OK(rd_scan_error(p, 2.4, (rd_point){0.33, -0.07}, 1, 120, &x, NULL));
  NEAR(x, 0);
  OK(rd_flux(p, 4, -0.5, (rd_grading){4, 8, 14, 3}, &count, &x, NULL));
  NEAR(x, 0);
  OK(rd_nodes(p, &grading, 0, 0, &count, &nodes, NULL));
  for (int i = 0; i < count; i++) x += nodes[i].weight;
  NEAR(x, sqrt(2));
  rd_free(nodes);
}

static void sounds(const rd_profile *p) {
  double signal[400], omega = 0;
  OK(rd_chirp(p, 0.859640, 1, &(double){1}, 1e-6, &omega, signal, NULL));
  NEAR(omega, 1.928168);
  OK(rd_impulse(p, 1, &source, 1, &(rd_point){9, 0.1}, (rd_pulse){1, 3, 4, hear}, 1e-4, signal, NULL));
  NEAR(signal[1], 0);
  NEAR(signal[3] > 0.01 && heard > 0.5, 1);
  for (int i = 0; i < 400; i++) signal[i] = 1 + cos(2 * i);
  rd_high_pass(400, signal, 0.05);
  NEAR(rd_spectrum(400, signal, 250, 20, 1 / acos(-1)), 1);
  NEAR(rd_spectrum(400, signal, 250, 20, 0), 0);
}

int main(void) {
  rd_profile *p = NULL, *q = NULL;
  rd_point *points = NULL;
  rd_error error;
  int count = 0;
  NEAR(rd_profile_staircase(-1, 1, &q, &error), RD_BAD_INPUT);
  OK(rd_profile_new(3, (const rd_point[]){{-0.5, -0.5}, {0, 0}, {0.5, -0.5}}, &p, &error));
  steady(p);
  sounds(p);
  (void)rd_profile_corner(p, 0, &count);
  NEAR(count, 2);
  NEAR(rd_profile_is_solid(p, (rd_point){0, -0.1}), 1);
  OK(rd_profile_read("profiles/house.txt", &q, &error));
  NEAR(rd_profile_period(q), 0.32757);
  NEAR(rd_profile_turn(q, rd_profile_tread(q, 0, 2), -1).x2, 2);
  OK(rd_points_read("profiles/house.txt", &count, &points, &error));
  NEAR(hypot(points[count - 1].x1 - points[0].x1, points[count - 1].x2 - points[0].x2), 0.32757);
  rd_free(points);
  rd_profile_free(p);
  rd_profile_free(q);
  return failures;
}
