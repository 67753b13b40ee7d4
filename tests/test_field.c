/* The field of point sources, against tables and exact facts. */
#include "base/kernel.h"
#include "support.h"

static const rd_point SOURCE = {-0.2, 0.1}, TARGET = {0.3, 0.25};

TEST(reference_table) {
  for (reference r = {"field"}; next_row(&r);)
    CLOSE(field(shape(r.shape), r.v[0], (rd_point){r.v[1], r.v[2]}, (rd_point){r.v[3], r.v[4]}, 1e-10),
          CMPLX(r.v[5], r.v[6]), 1e-10);
}

TEST(the_error_stays_under_each_tolerance) {
  for (reference r = {"field"}; next_row(&r);) {
    if (r.rows % 3 != 1 || !strcmp(r.shape, "groove")) continue;
    const rd_point from = {r.v[1], r.v[2]}, to = {r.v[3], r.v[4]};
    for (int digits = 3; digits <= 9; digits++)
      CLOSE(field(shape(r.shape), r.v[0], from, to, pow(10, -digits)), CMPLX(r.v[5], r.v[6]),
            pow(10, -digits) * fmax(1, hypot(r.v[5], r.v[6])));
  }
  const rd_point face = {0.25, -0.25};   /* past the table's own accuracy, reciprocity is the judge */
  for (int digits = 11; digits <= 12; digits++)
    CLOSE(field(shape("paper"), 2.4, SOURCE, face, pow(10, -digits)),
          field(shape("paper"), 2.4, face, SOURCE, 1e-12), pow(10, -digits));
}

TEST(a_flat_floor_is_a_mirror) {
  const double omega[] = {1e-3, 1, PI, 2 * PI, 30};
  const rd_point from[] = {{0.1, 0}, {0.3, 0.22}, {-4.2, 2}};
  const rd_point to[] = {{0.7, 0}, {0, 0.1}, {3, 40}, {-1000.5, 0.2}};
  for (int i = 0; i < COUNT(omega); i++)
    for (const rd_point *s = from; s < from + COUNT(from); s++) {
      rd_complex u[COUNT(to)];
      OK(rd_field(stairs(0, 1), omega[i], 1, &(rd_source){*s, {1, 0}}, 0, COUNT(to), to, 1e-10, u, &error));
      for (int t = 0; t < COUNT(to); t++)
        CLOSE(CMPLX(u[t].re, u[t].im), rd_phi(omega[i], hypot(to[t].x1 - s->x1, to[t].x2 - s->x2)) +
              rd_phi(omega[i], hypot(to[t].x1 - s->x1, to[t].x2 + s->x2)), 1e-10);
    }
}

static void reciprocal(const rd_profile *p, double omega, rd_point a, rd_point b, double tol) {
  const cplx there = field(p, omega, a, b, tol);
  CLOSE(field(p, omega, b, a, tol), there, tol * fmax(1, cabs(there)));
}

TEST(reciprocity_on_random_profiles) {
  for (int n = 0; n < seeds(10); n++) {
    seed(n);
    const rd_profile *const p = random_profile(1);
    const double omega = pow(10, uniform(-1.5, 1.3)) / rd_profile_period(p), tol = pow(10, uniform(-10, -3));
    const rd_point a = random_point(p), b = random_point(p);
    if (a.x1 != b.x1 || a.x2 != b.x2) reciprocal(p, omega, a, b, tol);
  }
}

TEST(only_omega_times_length_matters) {
  for (int n = 0; n < seeds(4); n++) {
    cplx u[2];
    for (int k = 0; k < 2; k++) {
      seed(100 + n);
      const double scale = k ? 370 : 1;
      const rd_profile *const p = random_profile(scale);
      const rd_point a = random_point(p), b = random_point(p);
      u[k] = field(p, uniform(0.5, 8) / scale, a, (rd_point){b.x1, b.x2 + 3 * scale}, 1e-8);
    }
    CLOSE(u[0], u[1], 1e-8);
  }
}

TEST(extreme_frequencies) {
  const double omega[] = {1e-6, 1e-3, PI, PI + 1e-9, 2 * PI, 3 * PI, 100};
  for (int i = 0; i < COUNT(omega); i++) reciprocal(shape("paper"), omega[i], SOURCE, (rd_point){2.3, -0.3}, 1e-10);
  reciprocal(shape("groove"), 2 * PI, (rd_point){0.1, 0.3}, (rd_point){0.25, -1}, 1e-7);
}

TEST(awkward_profiles) {
  const rd_point spike[] = {{0, 0}, {0.4, 0}, {0.45, 0.6}, {0.5, 0}, {1, 0}};
  const rd_point crack[] = {{0, 0}, {0.4, 0}, {0.45, -0.8}, {0.5, 0}, {1, 0}};
  reciprocal(polygon(5, spike), 3, (rd_point){0.45, 0.6}, (rd_point){0.7, 0}, 1e-8);
  reciprocal(polygon(5, crack), 1.5, (rd_point){0.45, -0.7}, (rd_point){1.7, 0}, 1e-8);
  reciprocal(stairs(1e-4, 1), 2, (rd_point){0.5, 0.1}, (rd_point){3, 0}, 1e-10);
  const rd_profile *const p = shape("nosing");
  reciprocal(p, 7, rd_profile_turn(p, (rd_point){-0.01, -0.03}, 1), rd_profile_tread(p, 3, 0), 1e-8);
}

TEST(beside_a_corner) {
  reciprocal(shape("paper"), 2.4, (rd_point){1e-9, 2e-9}, (rd_point){-3e-7, -3e-7}, 1e-10);
  reciprocal(shape("paper"), 2.4, (rd_point){0, 0}, (rd_point){0.5, -0.5}, 1e-12);
  const cplx nose = field(shape("paper"), 2.4, SOURCE, (rd_point){0, 0}, 1e-12);
  const cplx near = field(shape("paper"), 2.4, SOURCE, (rd_point){1e-6, -1e-6}, 1e-12);
  CLOSE((field(shape("paper"), 2.4, SOURCE, (rd_point){1e-9, -1e-9}, 1e-12) - nose) / (near - nose), 0.01, 1e-5);
}

TEST(far_away_only_the_mode_is_left) {
  const cplx u = field(shape("paper"), 2.4, SOURCE, (rd_point){1e5, 0.25}, 1e-10);
  const cplx back = field(shape("paper"), 2.4, SOURCE, (rd_point){1e5 - 1000, 0.25}, 1e-10);
  CLOSE(u, back * cexp(1000 * I * 2.6395172593077), 1e-7);
  reciprocal(shape("paper"), 2.4, SOURCE, (rd_point){-1e5, 0.25}, 1e-9);
  reciprocal(shape("paper"), 4, SOURCE, (rd_point){1e5, 30}, 1e-10);
  reciprocal(shape("paper"), 2.4, SOURCE, (rd_point){7, 300}, 1e-10);
  const cplx high = field(shape("paper"), 2.4, SOURCE, (rd_point){0, 1e4}, 1e-10);
  CLOSE(field(shape("paper"), 2.4, SOURCE, (rd_point){0, 4e4}, 1e-10), high / 2 * cexp(2.4 * 3e4 * I), 1e-7);
}

/* Two steps in a period put the trapped mode above the light line, among the radiating orders. */
TEST(the_period_may_be_doubled) {
  const rd_profile *const twice = polygon(5, (rd_point[]){{0, 0}, {0.5, -0.5}, {1, 0}, {1.5, -0.5}, {2, 0}});
  CLOSE(field(twice, 2.4, SOURCE, (rd_point){91.3, 0.25}, 1e-10), CMPLX(0.073002675573, -0.263453075826), 1e-10);
  CLOSE(field(twice, 1.55, SOURCE, TARGET, 1e-9), field(shape("paper"), 1.55, SOURCE, TARGET, 1e-9), 1e-9);
}

TEST(near_and_at_the_cutoff) {
  const double cutoff = 2.5514807401147;
  const cplx below = field(shape("paper"), cutoff - 1e-6, SOURCE, TARGET, 1e-8);
  const cplx above = field(shape("paper"), cutoff + 1e-6, SOURCE, TARGET, 1e-8);
  const cplx far = field(shape("paper"), cutoff - 1e-4, SOURCE, TARGET, 1e-8);
  CLOSE(cimag(below) / cimag(far), 10, 0.2);   /* both are 1/sqrt(distance), a quarter turn apart */
  CLOSE(creal(above) / cimag(below), -1, 0.02);
  reciprocal(shape("paper"), cutoff - 1e-6, SOURCE, TARGET, 1e-8);
  rd_complex u;
  REFUSED(rd_field(shape("paper"), cutoff, 1, &(rd_source){SOURCE, {1, 0}}, 0, 1, &TARGET, 1e-3, &u, &error),
          RD_UNBOUNDED, "unbounded");
}

TEST(grids_sources_and_single_points_agree) {
  enum { NX = 21, NY = 9, N = NX * NY };
  const rd_source s[] = {{{-0.2, 0.1}, {1, 0}}, {{3.25, -0.25}, {0, 2}}, {{0.3, 1.5}, {-0.5, 0.5}}};
  rd_point x[N + 1] = {[N] = s[0].at};
  rd_complex each[3 * N], sum[N + 1];
  for (int i = 0, row = 0; i < N; row = ++i / NX) x[i] = (rd_point){-3 + 0.37 * (i % NX), -0.45 + 0.31 * row};
  OK(rd_field(shape("paper"), 2.4, 3, s, 1, N, x, 1e-10, each, &error));
  OK(rd_field(shape("paper"), 2.4, 3, s, 0, N + 1, x, 1e-10, sum, &error));
  const cplx *const u = (const cplx *)each;
  for (int i = 0; i < N; i++) {
    const bool solid = x[i].x2 < -fabs(x[i].x1 - round(x[i].x1));
    assert_true(isnan(sum[i].re) == solid && isnan(each[i].im) == solid);
    if (solid) continue;
    CLOSE(CMPLX(sum[i].re, sum[i].im), u[i] + u[N + i] + u[2 * N + i], 2e-10);
    if (i % 37 == 5) CLOSE(u[N + i], 2 * I * field(shape("paper"), 2.4, s[1].at, x[i], 1e-10), 2e-10);
  }
  assert_true(isinf(sum[N].re));
}

TEST(rows_of_sources_at_complex_kappa) {
  const rd_complex kappa[] = {{1.2, -0.4}, {-1.2, 0.4}, {2.4, 0}, {-2.4, 0}};
  const rd_point a = {1.25, -0.25}, b[] = {{-2.2, 0.1}, {0.1, 2}};
  for (int j = 0; j < 2; j++) {
    const int count = j ? 2 : 4;   /* on an anomaly, only below the ceiling */
    rd_complex there[4], back[4];
    OK(rd_row_field(shape("paper"), 0, 2.4, a, count, kappa, 1, &b[j], 1e-11, there, &error));
    OK(rd_row_field(shape("paper"), 0, 2.4, b[j], count, kappa, 1, &a, 1e-11, back, &error));
    for (int k = 0; k < count; k++) CLOSE(CMPLX(there[k].re, there[k].im), CMPLX(back[k ^ 1].re, back[k ^ 1].im), 1e-10);
  }
}

RUN(T(reference_table), T(the_error_stays_under_each_tolerance), T(a_flat_floor_is_a_mirror),
    T(reciprocity_on_random_profiles), T(only_omega_times_length_matters), T(extreme_frequencies),
    T(awkward_profiles), T(beside_a_corner), T(far_away_only_the_mode_is_left), T(the_period_may_be_doubled),
    T(near_and_at_the_cutoff), T(grids_sources_and_single_points_agree), T(rows_of_sources_at_complex_kappa))
