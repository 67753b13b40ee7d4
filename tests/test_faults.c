/* Round numbers, exact coincidences, far-away points and missing arguments. */
#include "base/kernel.h"
#include "periodic/path.h"
#include "support.h"

static const rd_source SOURCE = {{-0.2, 0.1}, {1, 0}};
static const rd_point TARGET = {0.22, 0.16};
enum { MULTIPLES = 318 };   /* of pi, below the limit on omega */

TEST(no_frequency_is_exactly_a_multiple_of_pi) {
  for (int m = 1; m <= MULTIPLES; m++)
    for (int ulps = -2; ulps <= 2; ulps++) {
      const double omega = m * PI + ulps * ldexp(DBL_EPSILON, ilogb(m * PI));
      const rd_path path = rd_path_for(omega);
      assert_true(creal(path.b) > 1e-18 && path.last < 44);
      CLOSE(path.b, fabs(sin(omega)), 1e-12 * creal(path.b));   /* libm reduces exactly */
    }
}

/* RAINDROP_SEEDS=318 solves at every multiple; the nearest misses are always solved. */
TEST(the_flat_floor_at_multiples_of_pi) {
  for (int m = 1; m <= MULTIPLES; m++) {
    if (m > seeds(24) && m != 29 && m != 58 && m != 116) continue;
    const cplx want = rd_phi(m * PI, hypot(0.42, 0.06)) + rd_phi(m * PI, hypot(0.42, 0.26));
    CLOSE(field(stairs(0, 1), m * PI, SOURCE.at, TARGET, 1e-5), want, 1e-5);
  }
}

static cplx row_field(int free_air, rd_complex kappa, rd_point source, rd_point target) {
  rd_complex u = {0, 0};
  OK(rd_row_field(shape("paper"), free_air, 2.4, source, 1, &kappa, 1, &target, 1e-10, &u, &error));
  return CMPLX(u.re, u.im);
}

TEST(a_row_of_sources_looks_the_same_from_any_cell) {
  const double height[] = {-0.125, 3}, shift[] = {200, -4096, 1e7};
  for (int i = 0; i < 8 * COUNT(shift); i++) {
    const rd_complex kappa = {1, i & 1 ? 4 : -4};
    const double x2 = height[i / 2 % 2], n = shift[i / 8];
    const int free_air = i / 4 % 2;
    const cplx want = row_field(free_air, kappa, (rd_point){-0.25, 0.1}, (rd_point){1.25, x2});
    CLOSE(row_field(free_air, kappa, (rd_point){n - 0.25, 0.1}, (rd_point){n + 1.25, x2}), want,
          1e-10 * fmax(1, cabs(want)));
  }
}

TEST(what_overflows_is_refused) {
  const rd_profile *const p = shape("paper");
  rd_point many[100];
  rd_complex u[100];
  double miss = 0;
  for (int i = 0; i < 100; i++) many[i] = (rd_point){-3.0 * i, 0.3};
  for (int free_air = 0; free_air < 2; free_air++)
    REFUSED(rd_row_field(p, free_air, 2.4, SOURCE.at, 1, &(rd_complex){1, 4}, 100, many, 1e-6, u, &error),
            RD_BAD_INPUT, "overflows");
  REFUSED(rd_scan_error(p, 2.4, (rd_point){1000, 0.1}, 4, 20, &miss, &error), RD_BAD_INPUT, "overflows");
  REFUSED(rd_scan_error(p, PI / 2, (rd_point){0.3, 0.1}, 0, 2, &miss, &error), RD_BAD_INPUT, "Wood anomaly");
}

TEST(a_target_on_a_source_of_a_row_is_infinite) {
  for (int free_air = 0; free_air < 2; free_air++) {
    const cplx on = row_field(free_air, (rd_complex){1, 0}, (rd_point){0.25, 0.1}, (rd_point){0.25, 0.1});
    const cplx by = row_field(free_air, (rd_complex){1, 0}, (rd_point){0.25, 0.1}, (rd_point){0.25, 0.1 + 1e-9});
    assert_true(isinf(creal(on)));
    CLOSE(cimag(on), cimag(by), 1e-8);
  }
}

TEST(silent_sources_are_not_singular) {
  const rd_source s[] = {SOURCE, {TARGET, {0, 0}}, {TARGET, {2, 1}}, {TARGET, {-2, -1}}};
  const cplx want = field(shape("paper"), 2.4, SOURCE.at, TARGET, 1e-10);
  rd_complex u[4];
  for (int count = 2; count <= 4; count++) {
    OK(rd_field(shape("paper"), 2.4, count, s, 0, 1, &TARGET, 1e-10, u, &error));
    if (count == 3) assert_true(isinf(u[0].re));
    else CLOSE(CMPLX(u[0].re, u[0].im), want, 1e-10);
  }
  OK(rd_field(shape("paper"), 2.4, 4, s, 1, 1, &TARGET, 1e-10, u, &error));
  assert_true(u[1].re == 0 && u[1].im == 0 && isinf(u[2].re) && isinf(u[3].re));
}

TEST(times_must_be_finite) {
  const double bad[] = {INFINITY, -INFINITY, NAN, DBL_MAX};
  double omega = 0, signal[2];
  for (int i = 0; i < COUNT(bad); i++) {
    REFUSED(rd_chirp(shape("paper"), 10, 1, &bad[i], 1e-3, &omega, signal, &error), RD_BAD_INPUT, "time 1");
    for (int samples = 1; samples <= 2; samples++)
      REFUSED(rd_impulse(shape("paper"), 1, &SOURCE, 1, &TARGET, (rd_pulse){1, bad[i], samples, NULL}, 1e-3, signal,
                         &error), RD_BAD_INPUT, "interval");
  }
  REFUSED(rd_chirp(shape("paper"), INFINITY, 1, &omega, 1e-3, &omega, signal, &error), RD_BAD_INPUT, "distance");
}

static double rounded(double x, int digits) {
  char text[40];
  (void)snprintf(text, sizeof text, "%.*g", digits, x);
  return strtod(text, NULL);
}

/* A standing grazing wave fits each of these. Efficiencies move like the root of the detuning. */
TEST(double_anomalies_as_people_type_them) {
  const rd_profile *const profile[] = {polygon(5, (rd_point[]){{0, 0}, {0.5, 0}, {0.5, -0.49}, {1, -0.49}, {1, 0}}),
                                       shape("pair")};
  const double multiple[] = {8, 4}, angle[] = {-PI / 3, -PI / 2};
  const int digits[] = {17, 15, 12};
  for (int i = 0; i < 2; i++) {
    double exact = 0;
    for (int j = 0; j < COUNT(digits); j++) {
      rd_diffraction order[RD_MAX_ORDERS];
      int count = 0;
      double sum = 0;
      OK(rd_grating(profile[i], rounded(multiple[i] * PI, digits[j]), rounded(angle[i], digits[j]), 1e-10, &count, order,
                    &error));
      for (int k = 0; k < count; k++) sum += order[k].efficiency;
      CLOSE(sum, 1, 1e-10);
      if (j == 0) exact = order[-order[0].order].efficiency;
      CLOSE(order[-order[0].order].efficiency, exact, pow(10, 2.5 - digits[j] / 2.0));
    }
  }
}

TEST(oversized_jobs_are_bad_input) {
  static rd_point comb[9001];
  rd_mode *modes = NULL;
  int count = 0;
  double pressure = 0;
  for (int i = 0; i < COUNT(comb); i++) comb[i] = (rd_point){i, -(i % 2)};
  REFUSED(rd_dispersion(polygon(COUNT(comb), comb), 1, (double[]){1e-4}, 1e-8, &count, &modes, &error), RD_BAD_INPUT,
          "--simplify");
  REFUSED(rd_impulse(polygon(COUNT(comb), comb), 1, &SOURCE, 1, &(rd_point){0, 9}, (rd_pulse){3000, 1, 1, NULL}, 1e-8,
                     &pressure, &error), RD_BAD_INPUT, "unknowns");
}

static const rd_profile *comb_of(int edges, double depth) {
  static rd_point comb[20001];
  for (int i = 0; i <= edges; i++) comb[i] = (rd_point){(double)i / edges, -depth * (i % 2)};
  return polygon(edges + 1, comb);
}

static void is_advised(const rd_profile *p, double omega, rd_point target, double tol, const char *words, bool looser) {
  rd_complex u = {0, 0};
  REFUSED(rd_field(p, omega, 1, &SOURCE, 0, 1, &target, tol, &u, &error), RD_BAD_INPUT, words);
  assert_int_equal(strstr(error.message, "looser") != NULL, looser);
}

TEST(advice_names_what_would_help) {
  const rd_profile *const flight = finished(stairs(0.3, 1), (rd_finish){.flight = 2});
  const rd_material spring = {.kind = RD_ADMITTANCE, .admittance = {0, -100}};
  is_advised(comb_of(4, 9), 240, TARGET, 1e-12, "wavelengths long: use a lower frequency", false);
  is_advised(comb_of(2000, 0.003), 1, TARGET, 1e-12, "too much detail", true);
  is_advised(comb_of(2, 3), 900, TARGET, 1e-3, "wavelengths across: use a lower frequency", false);
  is_advised(comb_of(2000, 0.1), 1, TARGET, 1e-12, "detail: use fewer corners", false);
  is_advised(flight, 50, (rd_point){-1000, 400}, 1e-6, "targets nearer the steps", false);
  is_advised(finished(flight, (rd_finish){.flight = 9000}), 1, TARGET, 1e-6, "detail: use a shorter flight", false);
  is_advised(finished(flight, (rd_finish){.materials = 1, .material = &spring}), 50, TARGET, 1e-6, "smaller admittance", false);
}

TEST(too_many_arcs_are_refused_before_they_are_built) {
  rd_profile *p = NULL;
  REFUSED(rd_profile_finish(comb_of(20000, 0.001), (rd_finish){.round = 1e-6}, &p, &error), RD_BAD_INPUT, "too many corners to round");
  assert_int_equal(rd_profile_repeats(finished(comb_of(200, 0.01), (rd_finish){.round = 1e-4}), NULL), 100);
}

/* At this tolerance a pole is found to the last bit, where a pivot may be exactly zero. */
TEST(no_frequency_fails_by_chance) {
  const rd_profile *const p = shape("paper");
  const int count = seeds(12);
  for (int i = 0; i < count; i++) {
    const double omega = 1.9 + 0.6 * i / count;
    const rd_point far = {900, 0.25};
    CLOSE(field(p, omega, SOURCE.at, far, 1e-12), field(p, omega, SOURCE.at, far, 1e-4), 1e-4);
  }
}

/* Makes the call once for each of its pointers a[k], with that one NULL. */
#define EACH_NULL(pointers, call) \
  for (int missing = 0; missing < (pointers); missing++) { \
    const void *a[] = {p, one, two, room}; \
    a[missing] = NULL; \
    REFUSED(call, RD_BAD_INPUT, "is NULL"); \
  }
#define OUT(k) ((void *)a[k])

TEST(null_pointers_are_bad_input) {
  static rd_diffraction room[RD_MAX_ORDERS];
  const rd_profile *const p = shape("paper");
  const void *one = &SOURCE, *two = &TARGET;
  const rd_pulse pulse = {1, 1, 1, NULL};
  EACH_NULL(4, rd_field(a[0], 1, 1, a[1], 0, 1, a[2], 1e-3, OUT(3), &error))
  EACH_NULL(4, rd_impulse(a[0], 1, a[1], 1, a[2], pulse, 1e-3, OUT(3), &error))
  EACH_NULL(4, rd_row_field(a[0], 0, 1, TARGET, 1, a[1], 1, a[2], 1e-3, OUT(3), &error))
  two = room;
  EACH_NULL(3, rd_power(a[0], 1, 1, a[1], 0, 1e-3, OUT(2), &error))
  EACH_NULL(4, rd_dispersion(a[0], 1, a[1], 1e-3, OUT(2), OUT(3), &error))
  EACH_NULL(4, rd_mode_shape(a[0], 1, 1, 1, a[1], 1e-3, OUT(2), OUT(3), &error))
  EACH_NULL(4, rd_chirp(a[0], 1, 1, a[1], 1e-3, OUT(2), OUT(3), &error))
  one = room;
  EACH_NULL(3, rd_grating(a[0], 1, -1, 1e-3, OUT(1), OUT(2), &error))
  EACH_NULL(3, rd_flux(a[0], 1, -1, (rd_grading){2, 2, 0, 2}, OUT(1), OUT(2), &error))
  EACH_NULL(3, rd_nodes(a[0], NULL, 1, 1e-3, OUT(1), OUT(2), &error))
  EACH_NULL(2, rd_scan_error(a[0], 1, TARGET, 1, 1, OUT(1), &error))
}

TEST(negative_counts_are_bad_input) {
  const rd_profile *const p = shape("paper");
  const rd_pulse pulse = {1, 1, 1, NULL};
  rd_complex u = {0, 0};
  rd_budget budget;
  rd_mode *modes = NULL;
  double x = 1;
  int found = 0;
  REFUSED(rd_field(p, 1, -1, &SOURCE, 0, 1, &TARGET, 1e-3, &u, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_field(p, 1, 1, &SOURCE, 0, -1, &TARGET, 1e-3, &u, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_power(p, 1, -1, &SOURCE, 0, 1e-3, &budget, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_impulse(p, -1, &SOURCE, 1, &TARGET, pulse, 1e-3, &x, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_row_field(p, 0, 1, SOURCE.at, -1, &u, 1, &TARGET, 1e-3, &u, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_dispersion(p, -1, &x, 1e-3, &found, &modes, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_mode_shape(p, 1, 1, -1, &TARGET, 1e-3, &x, &u, &error), RD_BAD_INPUT, "negative");
  REFUSED(rd_chirp(p, 1, -1, &x, 1e-3, &x, &x, &error), RD_BAD_INPUT, "negative");
}

RUN(T(no_frequency_is_exactly_a_multiple_of_pi), T(the_flat_floor_at_multiples_of_pi),
    T(a_row_of_sources_looks_the_same_from_any_cell), T(what_overflows_is_refused),
    T(a_target_on_a_source_of_a_row_is_infinite), T(silent_sources_are_not_singular), T(times_must_be_finite),
    T(double_anomalies_as_people_type_them), T(oversized_jobs_are_bad_input), T(advice_names_what_would_help),
    T(too_many_arcs_are_refused_before_they_are_built), T(no_frequency_fails_by_chance), T(null_pointers_are_bad_input),
    T(negative_counts_are_bad_input))
