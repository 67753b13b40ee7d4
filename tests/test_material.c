/* Lined walls: the flat floor against its exact integral, and identities on random linings. */
#include "base/kernel.h"
#include "base/gauss.h"
#include "boundary/wall.h"
#include "support.h"

static const rd_material CARPET = {.kind = RD_POROUS, .thickness = 0.1, .resistivity = 2e4};
static rd_material admittance(double re, double im) { return (rd_material){.kind = RD_ADMITTANCE, .admittance = {re, im}}; }
static const rd_profile *lined(const rd_profile *p, rd_material m) {
  return finished(p, (rd_finish){.materials = 1, .material = &m, .speed = 1000});
}
static const rd_profile *paper(void) { return stairs(sqrt(0.5), sqrt(0.5)); }

static cplx in_free_air(cplx omega, cplx r, bool point) {
  cplx h[2];
  if (point) return cexp(I * omega * r) / (4 * PI * r);
  rd_hankel(omega * r, h);
  return I / 4 * h[0];
}

/* The source, its image, and a line of images that runs from there into the complex plane. */
static cplx over_floor(const rd_gauss *rule, cplx omega, cplx robin, double apart, double y0, double y, bool point) {
  const cplx way = cexp(-I * (PI / 4 - carg(omega) / 2));
  cplx line = 0;
  for (int panel = 0; panel < 60; panel++) {
    const double to = 200 / cabs(omega) * pow(0.8, panel), from = panel < 59 ? 0.8 * to : 0;
    for (int j = 0; j < rule->count; j++) {
      const cplx s = way * (from + (to - from) * (1 + rule->x[j]) / 2), height = y0 + y + I * s;
      line += way * (to - from) / 2 * rule->weight[j] * cexp(-robin * s) *
              in_free_air(omega, csqrt(apart * apart + height * height), point);
    }
  }
  return in_free_air(omega, hypot(apart, y - y0), point) + in_free_air(omega, hypot(apart, y + y0), point) - 2 * robin * line;
}

static cplx robin_of(const rd_profile *p, cplx omega) { return rd_robin(p->side[0].lining, rd_line_wave(omega)); }

TEST(the_materials_are_those_of_the_manual) {
  const rd_profile *const flat = stairs(0, 1);
  const cplx beta = robin_of(lined(flat, (rd_material){.kind = RD_ABSORB, .absorption = 0.3}), 2) / 2;
  CLOSE(1 - rd_abs2((1 - beta) / (1 + beta)), 0.3, 1e-15);
  const double x = 3 * 1000 / (2 * PI) / 2e4;
  const cplx z = 1 + CMPLX(0.070, 0.107) * pow(x, -0.632), k = 3 * (1 + CMPLX(0.109, 0.160) * pow(x, -0.618));
  CLOSE(robin_of(lined(flat, CARPET), 3), -3 * I * ctan(0.1 * k) / z, 1e-14);
  CLOSE(cimag(robin_of(lined(flat, CARPET), 0.5 * I) / I), 0, 1e-15);   /* causal */
  for (int i = 0; i < 40; i++) assert_true(creal(robin_of(lined(flat, CARPET), pow(10, -i / 8.0))) >= 0);
}

TEST(a_flat_floor_in_two_dimensions) {
  WORK(w);
  const rd_gauss *const rule = rd_gauss_new(w, 20);
  const rd_material m[] = {admittance(0.1, 0), admittance(1, 0), admittance(0.2, 0.5), admittance(0, -0.3), CARPET};
  const rd_point from[] = {{0.2, 0}, {0.5, 0}, {0, 1e-4}, {0.1, 0.3}, {0.3, 2}}, to[] = {{0.9, 0}, {5.3, 0.1}, {-2, 3}};
  for (int i = 0; i < COUNT(m); i++) {
    const rd_profile *const p = lined(stairs(0, 1), m[i]);
    const double omega = i == 1 ? PI : 2.2;
    for (int t = 0; t < COUNT(to); t++) {
      const rd_point y = from[(i + t) % COUNT(from)];
      CLOSE(field(p, omega, y, to[t], 1e-9),
            over_floor(rule, omega, robin_of(p, omega), to[t].x1 - y.x1, y.x2, to[t].x2, false), 1e-9);
    }
  }
  rd_end(w, NULL);
}

TEST(a_flat_floor_in_three_dimensions) {
  WORK(w);
  const rd_gauss *const rule = rd_gauss_new(w, 20);
  const rd_material m[] = {admittance(0.2, 0), CARPET, admittance(0, -0.4)};
  const double across[] = {0, 1.5, 2};
  const rd_point to[] = {{2.5, 0.2}, {0.3, 0}, {1, 0.1}};
  for (int i = 0; i < COUNT(m); i++) {
    const rd_profile *const p = lined(stairs(0, 1), m[i]);
    rd_complex u;
    OK(rd_field_3d(p, (rd_space){.across = across[i]}, 2, 1, &(rd_source){{0.3, i == 1 ? 0 : 0.25}, {1, 0}}, 0, 1, &to[i],
                   1e-5, &u, &error));
    CLOSE(CMPLX(u.re, u.im), over_floor(rule, 2, robin_of(p, 2), hypot(to[i].x1 - 0.3, across[i]), i == 1 ? 0 : 0.25, to[i].x2, true), 1e-5);
  }
  rd_end(w, NULL);
}

/* `space` is NULL for a line source. The exact signal is summed from the exact steady field. */
static void pulse_over_floor(rd_material m, const rd_space *space, rd_point x, double tol) {
  WORK(w);
  enum { SAMPLES = 25 };
  const rd_gauss *const rule = rd_gauss_new(w, 12);
  const rd_profile *const p = lined(stairs(0, 1), m);
  const rd_source source = {{0, 0.3}, {1, 0}};
  const rd_pulse pulse = {.width = 0.8, .interval = 0.3, .samples = SAMPLES};
  double got[SAMPLES], want[SAMPLES] = {0}, peak = 0;
  if (space) OK(rd_impulse_3d(p, *space, 1, &source, 1, &x, pulse, tol, got, &error));
  else OK(rd_impulse(p, 1, &source, 1, &x, pulse, tol, got, &error));
  const double h = 2 * PI / 30, eta = 16.0 / 30;
  const int pairs = space && space->walls ? 4 : 0;
  for (int k = 0; k < 40; k++) {
    const cplx omega = CMPLX((k + 0.5) * h, eta);
    cplx u = 0;
    for (int n = -pairs; n <= pairs; n++)
      for (int row = 0; row < (pairs ? 2 : 1); row++) {
        const double z = space ? space->across + 2 * row * space->left + 2 * n * (space->left + space->right) : 0;
        u += over_floor(rule, omega, robin_of(p, omega), hypot(x.x1, z), 0.3, x.x2, space);
      }
    for (int i = 0; i < SAMPLES; i++)
      want[i] += h / PI * creal(u * cexp(-omega * omega * 0.32 - I * omega * (i * pulse.interval)));
  }
  for (int i = 0; i < SAMPLES; i++) peak = fmax(peak, fabs(want[i]));
  for (int i = 0; i < SAMPLES; i++) CLOSE(got[i], want[i], tol * peak);
  rd_end(w, NULL);
}

TEST(a_pulse_over_a_flat_floor) {
  pulse_over_floor(CARPET, NULL, (rd_point){3, 0}, 1e-5);
  pulse_over_floor(admittance(0.3, 0), &(rd_space){.across = 0}, (rd_point){3, 0.5}, 1e-4);
  pulse_over_floor(CARPET, &(rd_space){.across = 0.4, .walls = 1, .left = 0.7, .right = 1.3}, (rd_point){2, 0}, 1e-3);
  pulse_over_floor(admittance(0.3, 0), &(rd_space){.across = 3}, (rd_point){0, 0.3}, 1e-3);
}

TEST(reciprocity_and_energy_on_random_linings) {
  for (int n = 0; n < seeds(10); n++) {
    seed(n);
    const double scale = pow(10, uniform(-1, 1));
    const rd_profile *const p = random_lining(random_profile(scale), (rd_finish){.round = n % 3 ? 0 : 0.004 * scale});
    const double omega = uniform(0.3, 9) / rd_profile_period(p), tol = 1e-7;
    const rd_point a = random_point_near(p), b = random_point_near(p);
    if (getenv("RAINDROP_SEEDS")) print_message("seed %d\n", n);
    const cplx u = field(p, omega, a, b, tol);
    CLOSE(field(p, omega, b, a, tol), u, 2 * tol * fmax(1, cabs(u)));
    const rd_source both[] = {{a, {1, 0}}, {b, {0.3, -0.5}}};
    rd_budget budget[2];
    double absorbed[2];
    OK(rd_power_absorbed(p, omega, 1 + n % 2, both, n % 4 == 1, 1e-6, budget, absorbed, &error));
    CLOSE(budget[0].trapped + budget[0].radiated + absorbed[0], budget[0].total, 1e-6 * fmax(1, budget[0].total));
    assert_true(absorbed[0] >= 0);
  }
}

TEST(reciprocity_in_three_dimensions) {
  const rd_profile *const p = finished(paper(), (rd_finish){.materials = 1, .material = &CARPET, .speed = 1000, .round = 0.2});
  const rd_point x[] = {{0, -0.2 * (sqrt(2) - 1)}, {0.3, -0.2}};
  rd_complex u[2];
  for (int i = 0; i < 2; i++)
    OK(rd_field_3d(p, (rd_space){.across = 0.2}, 2, 1, &(rd_source){x[i], {1, 0}}, 0, 1, &x[1 - i], 1e-3, &u[i], &error));
  CLOSE(CMPLX(u[0].re, u[0].im), CMPLX(u[1].re, u[1].im), 2e-3);
}

TEST(a_faint_lining_takes_what_was_trapped) {
  const rd_source source = {{-0.2, 0.1}, {1, 0}};
  const rd_budget hard = power(paper(), 2.4, source.at, 1e-8);
  rd_budget b;
  double absorbed = 0;
  OK(rd_power_absorbed(lined(paper(), admittance(1e-5, 0)), 2.4, 1, &source, 0, 1e-6, &b, &absorbed, &error));
  CLOSE(absorbed, hard.trapped, 1e-3);
  assert_true(b.trapped == 0 && isnan(b.kappa));
  OK(rd_power_absorbed(lined(paper(), admittance(0, -0.1)), 2, 1, &source, 0, 1e-8, &b, &absorbed, &error));
  assert_true(absorbed == 0 && b.trapped > 0.1);
}

/* On a flat floor a mode decays with height at the rate i omega beta. */
TEST(the_surface_wave_of_a_flat_floor) {
  const rd_material m[] = {admittance(0, -0.5), admittance(0.2, -0.5), CARPET};
  const double kappa[] = {1, 2.5};
  for (int i = 0; i < COUNT(m); i++) {
    const rd_profile *const p = lined(stairs(0, 1), m[i]);
    rd_mode *mode = NULL;
    double *damping = NULL;
    int found = 0;
    OK(rd_dispersion_damped(p, 2, kappa, 1e-8, &found, &mode, &damping, &error));
    assert_int_equal(found, 2);
    for (int k = 0; k < COUNT(kappa); k++) {
      const cplx omega = CMPLX(mode[k].omega, -damping[k]), decay = I * robin_of(p, omega);
      CLOSE(csqrt(kappa[k] * kappa[k] - decay * decay), omega, 1e-8 * kappa[k]);
      if (i < 2) CLOSE(mode[k].velocity, mode[k].omega / kappa[k], 1e-8);
    }
    rd_free(mode);
    rd_free(damping);
  }
}

/* By reciprocity, the modes that run each way are mirror images on a symmetric staircase. */
TEST(a_damped_mode_runs_both_ways) {
  const rd_profile *const p = lined(paper(), admittance(0.1, 0));
  cplx ratio[2];
  for (int i = 0; i < 2; i++) {
    const rd_point x[] = {{0.3 * rd_sign(i), 0.2}, {0, 0}};
    rd_complex u[2];
    OK(rd_mode_shape(p, 2 * rd_sign(i), 1, 2, x, 1e-7, &(double){0}, u, &error));
    ratio[i] = CMPLX(u[0].re, u[0].im) / CMPLX(u[1].re, u[1].im);
  }
  CLOSE(ratio[0], ratio[1], 1e-6);
}

TEST(a_graded_mesh_balances_with_what_it_absorbs) {
  double flux = 1;
  OK(rd_flux(lined(paper(), CARPET), 4, -0.5, (rd_grading){.panels = 2, .order = 8, .levels = 16, .ratio = 3}, &(int){0}, &flux, &error));
  CLOSE(flux, 0, 1e-6);
}

TEST(a_floor_that_is_not_springy_traps_nothing) {
  rd_mode *mode = NULL;
  int found = 1;
  OK(rd_dispersion(lined(stairs(0, 1), admittance(0.05, 0)), 2, (double[]){1, PI}, 1e-8, &found, &mode, &error));
  assert_int_equal(found, 0);
  rd_free(mode);
}

/* The chirp of a faint lining is that of hard steps, dying at the rate of its modes. */
TEST(a_lining_damps_the_chirp) {
  const rd_profile *const p[] = {paper(), lined(paper(), admittance(1e-3, 0))};
  double omega[2], signal[2], *damping = NULL;
  for (int i = 0; i < 2; i++) OK(rd_chirp(p[i], 1, 1, &(double){1000}, 1e-3, &omega[i], &signal[i], &error));
  rd_mode *mode = NULL;
  OK(rd_dispersion_damped(p[1], 1, &(double){PI}, 1e-6, &(int){0}, &mode, &damping, &error));
  CLOSE(omega[1], omega[0], 1e-3);
  CLOSE(signal[1] / signal[0], exp(-1000 * *damping), 2e-3);
  rd_free(mode);
  rd_free(damping);
}

TEST(the_tolerance_is_met) {
  const rd_profile *const p = lined(paper(), CARPET);
  const rd_point a = {0.25, -0.25}, b = {7.25, -0.25};
  const cplx best = field(p, 2.4, b, a, 1e-12);
  for (int digits = 3; digits < 12; digits += 2) CLOSE(field(p, 2.4, a, b, pow(10, -digits)), best, pow(10, -digits));
}

TEST(scattering_in_a_band_is_the_mean_of_its_frequencies) {
  WORK(w);
  const rd_gauss *const rule = rd_gauss_new(w, 6);
  const rd_profile *const p = lined(paper(), CARPET);
  const double centre = 4.5, angle = -1;
  for (int one_angle = 0; one_angle < 2; one_angle++) {
    double omega[6], specular = 0, reflected = 0;
    rd_coefficients band, each[6];
    for (int j = 0; j < 6; j++) omega[j] = centre * pow(1.1, rule->x[j] / 2);
    OK(rd_scatter(p, 1, &centre, 1.1, one_angle ? &angle : NULL, 3e-3, &band, &error));
    OK(rd_scatter(p, 6, omega, 1, one_angle ? &angle : NULL, 3e-3, each, &error));
    for (int j = 0; j < 6; j++) {
      reflected += rule->weight[j] / 2 * (1 - each[j].absorption);
      specular += rule->weight[j] / 2 * (1 - each[j].absorption) * (1 - each[j].scattering);
    }
    CLOSE(CMPLX(band.scattering, band.absorption), CMPLX(1 - specular / reflected, 1 - reflected), 3e-3);
  }
  rd_end(w, NULL);
}

TEST(what_is_no_material_is_refused) {
  rd_profile *p = NULL;
  const rd_material m[] = {admittance(-0.01, 0), {.kind = RD_ABSORB, .absorption = -0.1}, {.kind = RD_ABSORB, .absorption = NAN}};
  REFUSED(rd_profile_finish(paper(), (rd_finish){.materials = 1, .material = m}, &p, &error), RD_BAD_INPUT, "gives out energy");
  REFUSED(rd_profile_finish(paper(), (rd_finish){.materials = 1, .material = m + 1}, &p, &error), RD_BAD_INPUT, "gives out energy");
  REFUSED(rd_profile_finish(paper(), (rd_finish){.materials = 1, .material = m + 2}, &p, &error), RD_BAD_INPUT, "at most 1");
  REFUSED(rd_profile_finish(paper(), (rd_finish){.materials = 3, .material = m}, &p, &error), RD_BAD_INPUT, "3 materials for 2 edges");
  REFUSED(rd_profile_finish(paper(), (rd_finish){.materials = 1, .material = &CARPET}, &p, &error), RD_BAD_INPUT, "speed of sound");
  REFUSED(rd_profile_finish(paper(), (rd_finish){.materials = 1}, &p, &error), RD_BAD_INPUT, "NULL");
  REFUSED(rd_profile_finish(NULL, (rd_finish){0}, &p, &error), RD_BAD_INPUT, "NULL");
  double pressure = 0;
  REFUSED(rd_impulse(lined(paper(), admittance(0.1, 0.1)), 1, &(rd_source){{0, 1}, {1, 0}}, 1, &(rd_point){2, 1},
                     (rd_pulse){.width = 1, .interval = 1, .samples = 1}, 1e-3, &pressure, &error), RD_BAD_INPUT, "not causal");
}

RUN(T(the_materials_are_those_of_the_manual), T(a_flat_floor_in_two_dimensions), T(a_flat_floor_in_three_dimensions),
    T(a_pulse_over_a_flat_floor), T(reciprocity_and_energy_on_random_linings), T(reciprocity_in_three_dimensions),
    T(a_faint_lining_takes_what_was_trapped), T(the_surface_wave_of_a_flat_floor), T(a_damped_mode_runs_both_ways),
    T(a_graded_mesh_balances_with_what_it_absorbs), T(a_floor_that_is_not_springy_traps_nothing), T(a_lining_damps_the_chirp),
    T(the_tolerance_is_met), T(scattering_in_a_band_is_the_mean_of_its_frequencies), T(what_is_no_material_is_refused))
