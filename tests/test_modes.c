/* The dispersion relation, and the shapes of modes. */
#include "support.h"

typedef struct { int count; rd_mode at[200]; } modes;

static modes find_all(const rd_profile *p, int count, const double *kappa, double tol) {
  modes m = {0};
  rd_mode *all = NULL;
  OK(rd_dispersion(p, count, kappa, tol, &m.count, &all, &error));
  memcpy(m.at, all, (size_t)m.count * sizeof *all);
  rd_free(all);
  return m;
}

static modes find(const rd_profile *p, double kappa, double tol) { return find_all(p, 1, &kappa, tol); }

TEST(reference_table) {
  for (reference r = {"dispersion"}; next_row(&r);) {
    const modes m = find(shape(r.shape), r.v[1], 1e-10);
    assert_int_equal(m.count, !strcmp(r.shape, "groove") || !strcmp(r.shape, "pair") ? 2 : 1);
    CLOSE(m.at[(int)r.v[0] - 1].omega, r.v[2], 1e-10);
    CLOSE(m.at[(int)r.v[0] - 1].velocity, r.v[3], 1e-8);
  }
}

TEST(cutoff_at_el_castillo) {
  const rd_profile *const p = stairs(0.263, 0.263);
  const double d = rd_profile_period(p), omega = find(p, PI / d, 1e-10).at[0].omega;
  CLOSE(omega * d, 2.5514807401, 1e-10);
  CLOSE(343 * omega / (2 * PI), 374.5, 0.05);
}

TEST(long_waves_follow_the_conformal_map) {
  for (int n = 2; n <= 5; n++) {
    const double kappa = pow(10, -n);
    CLOSE(find(shape("paper"), kappa, 1e-12).at[0].decay / (kappa * kappa), log(2) / (2 * PI),
          kappa * kappa + 1e-13 / kappa);
  }
}

TEST(wavenumbers_fold_and_reverse) {
  const modes m = find_all(shape("paper"), 5, (double[]){1, -1, 1 + 4 * PI, 0, 2 * PI}, 1e-10);
  assert_int_equal(m.count, 3);
  for (int i = 0; i < 3; i++) {
    CLOSE(m.at[i].kappa, i == 1 ? -1 : 1, 1e-14);
    CLOSE(m.at[i].omega, 0.99336826407025, 1e-10);
    CLOSE(m.at[i].velocity, m.at[i].kappa * 0.978918821, 1e-8);
  }
  assert_int_equal(find(stairs(0, 1), 2, 1e-10).count, 0);
}

/* A list takes short cuts that a single wavenumber does not. */
TEST(a_list_meets_each_tolerance) {
  double kappa[25];
  for (int i = 0; i < 25; i++) kappa[i] = (i + 1) * PI / 25 / rd_profile_period(shape("house"));
  const modes best = find_all(shape("house"), 25, kappa, 1e-12);
  for (int i = 0; i < 25; i += 8) CLOSE(find(shape("house"), kappa[i], 1e-12).at[0].omega, best.at[i].omega, 1e-11);
  for (int digits = 3; digits <= 11; digits++) {
    const double tol = pow(10, -digits);
    const modes m = find_all(shape("house"), 25, kappa, tol);
    for (int i = 0; i < 25; i++) {
      CLOSE(m.at[i].omega / best.at[i].omega, 1, tol);
      CLOSE(m.at[i].velocity, best.at[i].velocity, tol);
    }
  }
}

TEST(repeated_steps_fold_the_branch) {
  const rd_profile *const twice = polygon(5, (rd_point[]){{0, 0}, {0.5, -0.5}, {1, 0}, {1.5, -0.5}, {2, 0}});
  const rd_mode middle = find(shape("paper"), PI / 2, 1e-10).at[0];
  modes m = find(twice, PI / 2, 1e-9);
  assert_int_equal(m.count, 2);
  for (int k = 0; k < 2; k++) {
    CLOSE(m.at[k].omega, middle.omega, 2e-9);
    CLOSE(m.at[k].velocity, rd_sign(k) * middle.velocity, 1e-8);
  }
  m = find(twice, PI / 2 - 0.01, 1e-9);
  assert_int_equal(m.count, 2);
  CLOSE(m.at[1].omega, find(shape("paper"), PI / 2 + 0.01, 1e-10).at[0].omega, 2e-9);
  m = find(twice, PI / 2 - 1e-3, 1e-3);   /* close, but no crossing, however loose the tolerance */
  CLOSE(m.at[0].velocity, middle.velocity, 1e-3);
  m = find(polygon(5, (rd_point[]){{0, 0}, {0.5, -0.5}, {1, 0}, {1.5, -0.499}, {2, 0}}), PI / 2, 1e-3);
  assert_true(m.count == 2 && m.at[0].velocity == 0 && m.at[1].velocity == 0);
  assert_int_equal(find(twice, 1.3, 1e-6).count, 1);
}

/* A pipe of depth h has a mode under each frequency (j - 1/2) pi / h. */
TEST(a_deep_groove_has_a_branch_for_each_overtone) {
  const modes m = find(polygon(5, (rd_point[]){{0, 0}, {0.7, 0}, {0.7, -4}, {1, -4}, {1, 0}}), PI, 1e-5);
  assert_int_equal(m.count, 4);
  for (int j = 0; j < 4; j++) assert_in_range((int)(100 * (m.at[j].omega * 4 / PI - j)), 25, 49);
}

/* Two grooves have close branches on a large mesh, whose velocities come from null vectors. */
TEST(two_grooves_have_the_slopes_of_their_branches) {
  const double h = 2e-3;
  const modes m = find(shape("pair"), 2.8, 1e-9);
  /* The difference magnifies the errors of these frequencies, so they must be finer. */
  const modes beside = find_all(shape("pair"), 4, (double[]){2.8 - h, 2.8 + h, 2.8 - 2 * h, 2.8 + 2 * h}, 1e-11);
  assert_int_equal(m.count, 2);
  assert_int_equal(beside.count, 8);
  for (int k = 0; k < 2; k++) {
    const rd_mode *const a = beside.at + k;
    CLOSE((8 * (a[2].omega - a[0].omega) - (a[6].omega - a[4].omega)) / (12 * h), m.at[k].velocity, 3e-9);
  }
}

TEST(shallow_steps_trap_weakly) {
  const double h = 1e-3;   /* first-order coupling of the two skimming waves gives the decay */
  const modes m = find(polygon(3, (rd_point[]){{0, 0}, {0.5, -h}, {1, 0}}), PI, 1e-10);
  assert_int_equal(m.count, 1);
  CLOSE(m.at[0].decay / (4 * h), 1, 1e-2);
}

TEST(velocity_is_the_slope_of_the_branch) {
  for (int n = 0; n < seeds(4); n++) {
    seed(n);
    const rd_profile *const p = random_profile(1);
    const double kappa = uniform(0.1, 3) / rd_profile_period(p), h = 1e-5;
    const modes m = find_all(p, 3, (double[]){kappa, kappa - h, kappa + h}, 1e-11);
    assert_int_equal(m.count % 3, 0);
    for (int k = 0, count = m.count / 3; k < count; k++)
      CLOSE((m.at[2 * count + k].omega - m.at[count + k].omega) / (2 * h), m.at[k].velocity, 1e-6);
  }
}

TEST(a_mode_is_quasiperiodic_hard_and_decaying) {
  const double e = 1e-4;
  const rd_point x[] = {{0, 0}, {0.3, 0.1}, {3.3, 0.1}, {0.2, 5}, {0.2, 6}, {0.25, -0.25},
                        {0.25 + e, -0.25 + e}, {0, -0.3}};
  rd_complex out[COUNT(x)];
  const cplx *const u = (const cplx *)out;
  double omega = 0;
  OK(rd_mode_shape(shape("paper"), -1.54, 1, COUNT(x), x, 1e-10, &omega, out, &error));
  CLOSE(omega, 1.5124287580005, 1e-10);
  CLOSE(u[2], u[1] * cexp(-3 * I * 1.54), 1e-10);
  CLOSE(u[4] / u[3], exp(-sqrt(1.54 * 1.54 - omega * omega)), 1e-9);
  CLOSE(u[6], u[5], 10 * e * e);
  assert_true(isnan(out[7].re) && cabs(u[0]) > 0.5 && cabs(u[0]) <= 1);
  REFUSED(rd_mode_shape(shape("paper"), 1, 2, 1, x, 1e-6, &omega, out, &error), RD_BAD_INPUT, "no branch 2");
}

RUN(T(reference_table), T(cutoff_at_el_castillo), T(long_waves_follow_the_conformal_map),
    T(wavenumbers_fold_and_reverse), T(a_list_meets_each_tolerance), T(repeated_steps_fold_the_branch),
    T(a_deep_groove_has_a_branch_for_each_overtone), T(shallow_steps_trap_weakly),
    T(two_grooves_have_the_slopes_of_their_branches),
    T(velocity_is_the_slope_of_the_branch), T(a_mode_is_quasiperiodic_hard_and_decaying))
