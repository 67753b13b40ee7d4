/* What makes long sounds cheap: fast sums, and solving at few frequencies. Also our own matrix kernels. */
#include "base/expansion.h"
#include "base/matrix.h"
#include "support.h"

static rd_status with_work(void (*body)(rd_work *w)) {
  RD_BEGIN(w, &error);
  body(w);
  return rd_end(w, &error);
}
#define TEST_WITH_WORK(name) \
  static void name##_body(rd_work *w); \
  TEST(name) { OK(with_work(name##_body)); } \
  static void name##_body(rd_work *w)

static rd_expansion random_expansion(rd_work *w, int terms, double spacing, double damping) {
  const rd_expansion e = {I * damping, spacing, terms, 2, NEW(w, cplx, 2L * terms)};
  for (int k = 0; k < 2 * terms; k++) e.coefficient[k] = CMPLX(uniform(-1, 1), uniform(-1, 1)) / terms;
  return e;
}

TEST_WITH_WORK(fast_fourier_sums_match_plain_ones) {
  enum { TERMS = 3001, POINTS = 5000 };
  seed(1);
  const rd_expansion e = random_expansion(w, TERMS, 0.01, 0.004);
  double *const x = NEW(w, double, POINTS), *const sum = NEW(w, double, 2L * POINTS);
  for (int i = 1; i < POINTS; i++) x[i] = i % 2 ? uniform(-20, 600) : 0.125 * i;
  rd_sum_expansion(w, e, POINTS, x, sum);
  for (long i = 0; i < POINTS; i += 37) {
    cplx want = 0;
    for (int k = 0; k < TERMS; k++) want += e.coefficient[TERMS + k] * cexp(-I * (e.first + k * e.spacing) * x[i]);
    CLOSE(sum[2 * i + 1], creal(want), 1e-11);
  }
}

/* The two have different dampings, and so share no frequency. */
TEST(a_long_sound_begins_as_a_short_one_does) {
  enum { SHORT = 60, LONG = 6000 };
  static double brief[SHORT], lasting[LONG];
  for (int n = 0; n < seeds(3); n++) {
    seed(n);
    const rd_profile *const p = n ? random_profile(1) : shape("paper");
    const double d = rd_profile_period(p), tol = 1e-4;
    const rd_source foot = {rd_profile_corner(p, 1, NULL), {1, 0}};
    const rd_point ear = rd_profile_corner(p, 40, NULL);
    for (int points = 0; points < 2; points++) {
      double peak = 0;
      const rd_pulse pulse[] = {{1.2 * d, d, SHORT, NULL}, {1.2 * d, d, LONG, NULL}};
      double *const out[] = {brief, lasting};
      for (int k = 0; k < 2; k++)
        OK(points ? rd_impulse_3d(p, (rd_space){0}, 1, &foot, 1, &ear, pulse[k], k ? tol : tol / 10, out[k], &error)
                  : rd_impulse(p, 1, &foot, 1, &ear, pulse[k], k ? tol : tol / 10, out[k], &error));
      for (int i = 0; i < LONG; i++) peak = fmax(peak, fabs(lasting[i]));
      for (int i = 0; i < SHORT; i++) CLOSE(lasting[i], brief[i], tol * peak);
    }
  }
}

/* Long after the chirp, the ring is at the cutoff and fades like 1 / sqrt(t). */
TEST(the_end_of_a_long_sound_is_the_ring) {
  enum { SAMPLES = 20000 };
  static double u[SAMPLES];
  const double cutoff = 2.5514807401147;
  cplx part[2] = {0};
  OK(rd_impulse(shape("paper"), 1, &(rd_source){{0.25, -0.25}, {1, 0}}, 1, &(rd_point){2.25, -0.25},
                (rd_pulse){0.6, 0.5, SAMPLES, NULL}, 1e-5, u, &error));
  for (int i = 0; i < SAMPLES; i++)
    for (int k = 0; k < 2; k++)
      part[k] += u[i] * sqrt(i) * cexp(I * cutoff * 0.5 * i - pow((i - 9000.0 * (k + 1)) / 400, 2));
  assert_true(cabs(part[0]) > 1);
  CLOSE(part[1] / part[0], 1, 5e-3);
}

TEST_WITH_WORK(products_and_solves_are_right_at_every_small_size) {
  seed(3);
  for (int n = 1; n < 70; n++) {
    const int m = 1 + n * 7 % 23;
    const rd_matrix a = rd_zeros(w, n, n), x = rd_zeros(w, n, m);
    for (int i = 0; i < n * n; i++) a.at[i] = CMPLX(uniform(-1, 1), uniform(-1, 1));
    for (int i = 0; i < n * m; i++) x.at[i] = CMPLX(uniform(-1, 1), uniform(-1, 1));
    const rd_matrix b = rd_product(w, a, x), c = rd_product(w, rd_transpose(a), x);
    for (int i = 0; i < n * m; i++) {
      cplx want[2] = {0};
      for (int k = 0; k < n; k++) {
        want[0] += a.at[k * n + i % n] * x.at[i / n * n + k];
        want[1] += a.at[i % n * n + k] * x.at[i / n * n + k];
      }
      CLOSE(b.at[i], want[0], 1e-13);
      CLOSE(c.at[i], want[1], 1e-13);
    }
    const rd_lu lu = rd_factor(w, a);
    rd_solve(w, &lu, b);
    for (int i = 0; i < n * m; i++) CLOSE(b.at[i], x.at[i], 1e-11);
  }
}

TEST_WITH_WORK(inverse_iteration_survives_an_exactly_singular_matrix) {
  const rd_lu lu = rd_factor(w, rd_matrix_of((cplx[]){1, 2, 2, 4}, 2, 2));
  cplx x[] = {1, 1};
  rd_lift_zero_pivots(&lu);
  rd_solve(w, &lu, rd_matrix_of(x, 2, 1));
  CLOSE(x[0] / x[1], -2, 1e-14);
}

RUN(T(fast_fourier_sums_match_plain_ones),
    T(a_long_sound_begins_as_a_short_one_does), T(the_end_of_a_long_sound_is_the_ring),
    T(products_and_solves_are_right_at_every_small_size), T(inverse_iteration_survives_an_exactly_singular_matrix))
