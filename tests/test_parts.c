/* Special functions, polynomials and the quasiperiodic Green's function. */
#include "base/gauss.h"
#include "base/kernel.h"
#include "flight/plane.h"
#include "periodic/lattice.h"
#include "periodic/plane.h"
#include "support.h"

TEST(hankel_matches_the_table) {
  for (reference r = {"hankel"}; next_row(&r);) {
    const cplx want[] = {CMPLX(r.v[2], r.v[3]), CMPLX(r.v[4], r.v[5])};
    cplx h[2];
    rd_hankel(CMPLX(r.v[0], r.v[1]), h);
    for (int n = 0; n < 2; n++) CLOSE(h[n], want[n], 2e-15 * cabs(want[n]));
  }
}

TEST(fast_kernel_matches_hankel) {
  WORK(w);
  const cplx omega[] = {1e-3, 2.4, 100, CMPLX(3, 0.5), CMPLX(0.01, 0.7)};
  for (int i = 0; i < COUNT(omega); i++) {
    const rd_kernel *const k = rd_kernel_new(w, omega[i], INFINITY);
    cplx value[301], slope[301], h[2];
    double weight[301];
    for (int j = 0; j < 301; j++) {
      value[j] = slope[j] = pow(10, j / 30.0 - 8.5) / cabs(omega[i]);
      weight[j] = 1;
    }
    rd_functional_weights(k, RD_VALUE, 301, weight, value);
    rd_functional_weights(k, (rd_functional){.direction = 1}, 301, weight, slope);
    for (int j = 0; j < 301; j++) {
      const double r = pow(10, j / 30.0 - 8.5) / cabs(omega[i]);
      rd_hankel(omega[i] * r, h);
      CLOSE(value[j], I / 4 * h[0], 5e-15);
      CLOSE(slope[j], -I / 4 * omega[i] * h[1], 5e-15 * (1 / r + cabs(omega[i])));
    }
  }
  rd_end(w, NULL);
}

TEST(phases_match_libm) {
  seed(1);
  for (int i = 0; i < 1000; i++) {
    const cplx z = CMPLX(uniform(-1, 1) * pow(10, uniform(-2, 7)), uniform(-5, 40));
    cplx e = z;
    rd_phases(1, &e);
    CLOSE(e, cexp(I * z), 2e-15 * cabs(cexp(I * z)));
  }
}

TEST(gauss_rule_is_exact_and_finds_twin_roots) {
  WORK(w);
  for (int n = 2; n <= MAX_NODES; n++) {
    const rd_gauss *const g = rd_gauss_new(w, n);
    double sum = 0;
    for (int j = 0; j < n; j++) sum += g->weight[j] * pow(g->x[j], 2 * n - 2);
    CLOSE(sum, 2.0 / (2 * n - 1), 1e-15);
  }
  const rd_gauss *const g = rd_gauss_new(w, 24);
  cplx value[24], root[24];
  for (int j = 0; j < 24; j++) value[j] = (g->x[j] - 0.3) * (g->x[j] - 0.3001) * exp(g->x[j]);
  const rd_series s = rd_series_fit(g, value);
  assert_int_equal(rd_series_roots(&s, root), 2);
  CLOSE(root[0] + root[1], 0.6001, 1e-11);
  CLOSE(cabs(root[0] - root[1]), 1e-4, 1e-10);
  rd_end(w, NULL);
}

/* Written out here, with its own square roots, so that it shares nothing with the library. */
static cplx plane_wave_series(cplx omega, cplx kappa, cplx x) {
  cplx sum = 0;
  for (int n = -400; n <= 400; n++) {
    const cplx along = kappa + 2 * PI * n;
    const cplx k = I * csqrt(-I * (omega - along)) * csqrt(-I * (omega + along));
    sum += I / (2 * k) * cexp(I * (along * creal(x) + k * fabs(cimag(x))));
  }
  return sum;
}

TEST(lattice_sums_match_the_plane_wave_series) {
  WORK(w);
  const cplx cases[][2] = {{2.4, 1}, {2.4, 2.8}, {2.4, 2.4001}, {2.4, -2.3999}, {1e-3, 5e-4}, {1e-3, 2},
                           {0.1, 0.1001}, {4, 2.28}, {15, -1}, {100, 0.7}, {100, 3}, {6.28, 1e-3},
                           {2.4, CMPLX(2, -0.9)}, {2.4, CMPLX(-2.6, 0.5)}, {2.4, CMPLX(2.45, 0.8)},
                           {CMPLX(3, 0.2), 3}, {CMPLX(0.01, 0.05), 0.3}, {CMPLX(40, 0.5), -2}};
  const cplx at[] = {CMPLX(0.3, 0.05), CMPLX(-0.5, -0.4), CMPLX(0.1, 0.99), CMPLX(7.2, 0.3), CMPLX(0.2, 3)};
  for (int i = 0; i < COUNT(cases); i++)
    for (int j = 0; j < COUNT(at); j++) {
      const rd_bloch b = rd_bloch_at(cases[i][0], cases[i][1]);
      const cplx want = plane_wave_series(cases[i][0], cases[i][1], at[j]);
      CLOSE(rd_green(w, &b, at[j], 1e-15), want, 1e-12 * fmax(1, cabs(want)));
    }
  rd_end(w, NULL);
}

TEST(the_green_function_is_right_over_the_whole_quadrant) {
  WORK(w);
  const double re[] = {0, 1e-3, 0.3, 3, PI, 20, 100}, im[] = {0, 1e-3, 1, 1.9, 2.1, 5, 22, 30, 2000};
  const cplx kappa[] = {1, -3.1, CMPLX(2.9, 2), CMPLX(-0.4, -2.2)}, at[] = {CMPLX(0.3, 0.05), CMPLX(0.49, 0.99)};
  for (int i = 1; i < COUNT(re) * COUNT(im); i++)
    for (int j = 0; j < COUNT(kappa) * COUNT(at); j++) {
      const cplx omega = CMPLX(re[i % COUNT(re)], im[i / COUNT(re)]);
      const rd_bloch b = rd_bloch_at(omega, kappa[j / 2]);
      const cplx want = plane_wave_series(omega, kappa[j / 2], at[j % 2]);
      CLOSE(rd_green(w, &b, at[j % 2], 1e-15), want, 2e-12 * fmax(1, cabs(want)));
    }
  rd_end(w, NULL);
}

TEST(lattice_sums_that_would_cancel_are_refused) {
  rd_complex u = {0, 0};
  REFUSED(rd_row_field(shape("paper"), 1, 200, (rd_point){0, 0}, 1, &(rd_complex){1, 2}, 1, &(rd_point){0.3, 0}, 1e-6, &u, &error),
          RD_INACCURATE, "smaller imaginary part");
}

/* Under such damping nine steps are as good as endless, and a flight uses no lattice sums. */
TEST(heavy_damping_agrees_with_a_flight) {
  WORK(w);
  const rd_profile *const p = stairs(0.6, 0.8), *const steps = finished(p, (rd_finish){.flight = 9});
  const cplx k[] = {CMPLX(3, 2.1), CMPLX(0, 3), CMPLX(PI, 4), CMPLX(2, 30)};
  const rd_source source = {{4.45, 0.1}, {1, 0}};
  const rd_point at[] = {{4.55, 0.15}, {5.5, 0.05}, {17.5, 3}};
  const rd_targets t = rd_targets_new(w, p, COUNT(at), at);
  const rd_plane *const endless = rd_periodic_plane(w, p, rd_sources_new(w, p, 1, &source, false));
  const rd_plane *const flight = rd_flight_plane(w, steps, rd_sources_new(w, steps, 1, &source, false));
  for (int i = 0; i < COUNT(k); i++) {
    cplx want[3] = {0}, at_once[3] = {0}, in_stages[3] = {0};
    const rd_wave wave = rd_line_wave(k[i]);
    rd_plane_field(w, flight, wave, 1e-8, t, want);
    rd_plane_field(w, endless, wave, 1e-8, t, at_once);
    endless->evaluate(w, endless->solve(w, endless, wave, t, &(rd_accuracy){.eps = 1e-8}), t, in_stages);
    for (int j = 0; j < COUNT(at); j++) {
      CLOSE(at_once[j], want[j], 1e-8);
      CLOSE(in_stages[j], want[j], 1e-8);
    }
  }
  rd_end(w, NULL);
}

TEST(scanning_recovers_the_free_field) {
  const double omega[] = {2.4, 4.2, 8};
  for (int i = 0; i < COUNT(omega); i++) {
    double miss = 1;
    OK(rd_scan_error(shape("paper"), omega[i], (rd_point){0.33, -0.07}, 1, 120, &miss, &error));
    CLOSE(miss, 0, 1e-13);
    OK(rd_scan_error(shape("paper"), omega[i], (rd_point){0.33, -0.07}, 1, 10, &miss, &error));
    assert_true(miss > 1e-6);
  }
}

RUN(T(hankel_matches_the_table), T(fast_kernel_matches_hankel), T(phases_match_libm),
    T(gauss_rule_is_exact_and_finds_twin_roots), T(lattice_sums_match_the_plane_wave_series),
    T(the_green_function_is_right_over_the_whole_quadrant), T(lattice_sums_that_would_cancel_are_refused),
    T(heavy_damping_agrees_with_a_flight), T(scanning_recovers_the_free_field))
