/* Finite flights: reference pulses, exact facts, and identities on random flights. */
#include "base/kernel.h"
#include "boundary/solution.h"
#include "flight/plane.h"
#include "support.h"

static const rd_profile *flight(double rise, double run, int steps) { return finished(stairs(rise, run), (rd_finish){.flight = steps}); }
static rd_point upright(const rd_profile *p, double x, double y) { return rd_profile_turn(p, (rd_point){x, y}, 1); }

TEST(with_no_rise_it_is_the_flat_floor) {
  const rd_profile *const p = flight(0, 1, 3);
  const rd_point from[] = {{-2, 0}, {0, 0}, {1, 0.7}}, to[] = {{9, 0}, {-4, 30}, {1.5, 0.1}};
  for (int i = 0; i < COUNT(from); i++) {
    const double apart = to[i].x1 - from[i].x1;
    CLOSE(field(p, 2, from[i], to[i], 1e-10),
          rd_phi(2, hypot(apart, to[i].x2 - from[i].x2)) + rd_phi(2, hypot(apart, to[i].x2 + from[i].x2)), 1e-10);
  }
}

static void follows(const char *name, const rd_profile *p, const rd_space *space, rd_point from, rd_point to, int samples,
                    double allowed) {
  double got[401], want[401], peak = 0;
  const rd_source source = {upright(p, from.x1, from.x2), {1, 0}};
  const rd_point target = upright(p, to.x1, to.x2);
  const rd_pulse pulse = {.width = 0.24, .interval = 0.04, .samples = samples};
  if (space) OK(rd_impulse_3d(p, *space, 1, &source, 1, &target, pulse, 1e-3, got, &error));
  else OK(rd_impulse(p, 1, &source, 1, &target, pulse, 1e-3, got, &error));
  int count = 0;
  for (reference r = {.name = name}; next_row(&r);)
    if (count < samples) {
      want[count] = r.v[1];
      peak = fmax(peak, fabs(want[count++]));
    }
  assert_int_equal(count, samples);
  for (int i = 0; i < count; i++) CLOSE(got[i], want[i], allowed * peak);
}

TEST(a_pulse_agrees_with_finite_differences) {
  follows("flight-pulse", flight(0.16, 0.28, 6), NULL, (rd_point){0.12, 0.08}, (rd_point){1.24, 0.8}, 400, 2e-3);
}

TEST(so_does_one_from_a_point_over_absorbing_treads) {
  if (getenv("SANITIZED")) skip();
  const rd_material m[] = {{.kind = RD_HARD}, {.kind = RD_ADMITTANCE, .admittance = {0.1, 0}}};
  follows("real-pulse", finished(stairs(0.16, 0.28), (rd_finish){.flight = 4, .materials = 2, .material = m}),
          &(rd_space){.across = 0.6}, (rd_point){-0.6, 0.2}, (rd_point){1, 0.8}, 150, 1e-2);
}

/* The nearest end is over four periods from both, and is first heard after 9. */
TEST(it_is_the_endless_staircase_until_an_end_is_heard) {
  const rd_profile *const p[] = {stairs(0.6, 0.8), flight(0.6, 0.8, 12)};
  double got[2][30], peak = 0;
  for (int i = 0; i < 2; i++) {
    const rd_point ear = rd_profile_tread(p[i], 6, 0);
    OK(rd_impulse(p[i], 1, &(rd_source){rd_profile_tread(p[i], 5, 0), {1, 0}}, 1, &ear,
                  (rd_pulse){.width = 0.8, .interval = 0.5, .samples = 30}, 1e-3, got[i], &error));
  }
  double later = 0;
  for (int j = 0; j < 30; j++) peak = fmax(peak, fabs(got[0][j]));
  for (int j = 0; j < 14; j++) CLOSE(got[1][j], got[0][j], 2e-3 * peak);
  for (int j = 14; j < 30; j++) later = fmax(later, fabs(got[1][j] - got[0][j]));
  assert_true(later > 1e-2 * peak);
}

/* On the steps, the floor or the landing; on the surface or above it. */
static rd_point random_place(const rd_profile *p, int steps) {
  for (;;) {
    int count = 0;
    (void)rd_profile_trace(p, 0, &count);
    const int k = 1 + (int)uniform(0, count - 2), kind = (int)uniform(0, 5);
    rd_point x = rd_profile_turn(p, rd_profile_trace(p, kind == 1 ? 1 : kind == 2 ? count - 2 : k, NULL), -1);
    const double d = rd_profile_period(p);
    if (kind == 1 || kind == 2) x.x1 += rd_sign(kind == 1) * uniform(0, 4) * d;
    if (kind > 2) x = (rd_point){x.x1 + uniform(-1, 1) * d, x.x2 + pow(10, uniform(-2, 0.5)) * d * steps};
    x = rd_profile_turn(p, x, 1);
    if (!rd_profile_is_solid(p, x)) return x;
  }
}

TEST(reciprocity_and_energy_on_random_flights) {
  for (int n = 0; n < seeds(6); n++) {
    seed(n);
    const rd_finish finish = {.flight = 1 + (int)uniform(0, 5), .round = n % 4 == 3 ? 0.004 : 0};
    const rd_profile *const p = n % 2 ? random_lining(random_profile(1), finish) : finished(random_profile(1), finish);
    const double omega = pow(10, uniform(-2, 1.1)) / rd_profile_period(p);
    const rd_point a = random_place(p, finish.flight), b = random_place(p, finish.flight);
    if (getenv("RAINDROP_SEEDS")) print_message("seed %d\n", n);
    if (a.x1 != b.x1 || a.x2 != b.x2) {
      const cplx u = field(p, omega, a, b, 1e-7);
      CLOSE(field(p, omega, b, a, 1e-7), u, 2e-7 * fmax(1, cabs(u)));
    }
    rd_budget budget;
    double absorbed = 0;
    OK(rd_power_absorbed(p, omega, 1, &(rd_source){a, {1, 0}}, 0, 1e-5, &budget, &absorbed, &error));
    CLOSE(budget.radiated + absorbed, budget.total, 1e-5 * fmax(1, budget.total));
  }
}

TEST(a_long_flight_is_reciprocal) {
  const rd_profile *const p = flight(0.263, 0.263, 40);
  const rd_point a = upright(p, -3, 1.3), b = rd_profile_tread(p, 39, 0);
  CLOSE(field(p, 14, a, b, 1e-7), field(p, 14, b, a, 1e-7), 2e-7);
}

TEST(a_point_close_to_a_point_source) {
  const rd_profile *const p = flight(0.6, 0.8, 2);
  const rd_point x[] = {upright(p, -0.1, -0.6), upright(p, 0, -0.45)};
  rd_complex u[2];
  for (int i = 0; i < 2; i++)
    OK(rd_field_3d(p, (rd_space){.across = 0.1}, 2, 1, &(rd_source){x[i], {1, 0}}, 0, 1, &x[1 - i], 1e-4, &u[i], &error));
  CLOSE(CMPLX(u[0].re, u[0].im), CMPLX(u[1].re, u[1].im), 2e-4 * hypot(u[0].re, u[0].im));
}

/* Copies share their factors, and distant clusters are sampled: the dense matrix knows of neither. */
TEST(repeated_steps_agree_with_the_dense_matrix) {
  const double omega[] = {1.5, 14};
  for (int n = 0; n < COUNT(omega); n++) {
    WORK(w);
    const rd_profile *const p = flight(0.6, 0.8, 27);
    const rd_source source = {rd_profile_tread(p, 9, 0.01), {1, 0}};
    const rd_plane *const f = rd_flight_plane(w, p, rd_sources_new(w, p, 1, &source, false));
    const rd_wave sound = rd_line_wave(omega[n]);
    const rd_mesh *const m = f->mesh(w, f, sound, (rd_targets){0}, &(rd_accuracy){.eps = 1e-6});
    const rd_layer layer = rd_layer_new(w, rd_layer_plan_new(w, m), sound, INFINITY);
    const rd_matrix data = rd_zeros(w, m->nodes, 1), weights = rd_zeros(w, m->nodes, 1);
    for (int i = 0; i < m->nodes; i++) data.at[i] = cexp(I * i * i);
    const rd_matrix density = rd_copy(w, data);
    const rd_inverse inverse = rd_inverse_new(w, &layer, (rd_matrix){0});
    rd_inverse_solve(w, &inverse, density);
    rd_add_product(data, -1, rd_layer_matrix(w, &layer), density);
    for (int i = 0; i < m->nodes; i++) CLOSE(data.at[i] * sqrt(m->weight[i]), 0, 1e-6);
    int copies = 0;
    for (int i = 0; i < inverse.surface.tree.count; i++) copies += inverse.surface.tree.cluster[i].previous != NULL;
    assert_true(copies > 20);
    const rd_equivalent e = rd_equivalent_new(w, &layer, &inverse, density);
    for (int i = 0; i < 30; i++) {
      const rd_anchored x = rd_locate(p, (rd_point){i - 0.9, 1e-3 * pow(1.4, i)}).place;
      cplx u = 0;
      rd_add_layer_field(w, &e, x, false, RD_VALUE, &u, 1);
      rd_layer_weights(&layer, 0, x, RD_VALUE, weights.at);
      CLOSE(u, rd_product(w, rd_transpose(density), weights).at[0], 1e-6);
    }
    rd_end(w, NULL);
  }
}

/* Rounding in the kernel's phase once made every node part of the skeleton. */
TEST(twelve_digits_at_a_high_pitch) {
  if (getenv("SANITIZED")) skip();
  const rd_profile *const p = flight(0.263, 0.263, 91);
  const rd_point a = upright(p, -10, 1.287), b = upright(p, 12.1, 12.1);
  CLOSE(field(p, 64, a, b, 1e-12), field(p, 64, b, a, 1e-8), 1e-8);
}

TEST(energy_balances_on_a_long_lined_flight) {
  const rd_material wood = {.kind = RD_ADMITTANCE, .admittance = {0.002, 0}};
  const rd_profile *const p = finished(stairs(0.6, 0.8), (rd_finish){.flight = 70, .materials = 1, .material = &wood});
  rd_budget budget;
  double absorbed = 0;
  OK(rd_power_absorbed(p, 2.2, 1, &(rd_source){rd_profile_tread(p, 5, 0.1), {1, 0}}, 0, 1e-7, &budget, &absorbed, &error));
  CLOSE(budget.radiated + absorbed, budget.total, 1e-7);
  assert_true(absorbed > budget.total / 10);
}

TEST(a_thousand_steps_are_reciprocal) {
  const rd_profile *const p = flight(0.17, 0.28, 1000);
  const rd_point a = rd_profile_tread(p, 0, 0), b = rd_profile_tread(p, 999, 0.1);
  CLOSE(field(p, 7.3, a, b, 1e-5), field(p, 7.3, b, a, 1e-5), 2e-5);
}

TEST(long_calls_report_their_progress) {
  const rd_profile *const p = flight(0.6, 0.8, 9);
  const rd_source source = {{0, 1}, {1, 0}};
  rd_complex u;
  rd_budget budget;
  rd_report_to(report);
  for (int call = 0; call < 3; call++) {
    last_report = reports = 0;
    if (call == 0) OK(rd_field(p, 2, 1, &source, 0, 1, &(rd_point){5, 1}, 1e-3, &u, &error));
    if (call == 1) OK(rd_field_3d(p, (rd_space){0}, 2, 1, &source, 0, 1, &(rd_point){5, 1}, 1e-3, &u, &error));
    if (call == 2) OK(rd_power(p, 2, 1, &source, 0, 1e-3, &budget, &error));
    assert_true(reports >= 5 && last_report > 0.75);
  }
  rd_report_to(NULL);
}

/* A distant flight makes every frequency be solved for, at the high gain. This one is too low to
   echo, so there is only the floor's image; the end of the signal is where errors are magnified. */
TEST(the_end_of_a_point_pulse_is_quiet) {
  enum { SAMPLES = 700 };
  const rd_profile *const p = finished(stairs(0.001, 0.263), (rd_finish){.flight = 1});
  const rd_point hands = rd_profile_turn(p, (rd_point){-10, 1.499}, 1);
  const double width = 0.17, interval = 0.04, way[] = {3, sqrt(18)}, peak = 1 / (4 * PI * 3 * width * sqrt(2 * PI));
  double got[SAMPLES];
  OK(rd_impulse_3d(p, (rd_space){.across = 3}, 1, &(rd_source){hands, {1, 0}}, 1, &hands,
                   (rd_pulse){width, interval, SAMPLES, NULL}, 1e-3, got, &error));
  for (int i = 0; i < SAMPLES; i++) {
    double want = 0;
    for (int k = 0; k < 2; k++) want += peak * 3 / way[k] * exp(-pow((i * interval - way[k]) / width, 2) / 2);
    CLOSE(got[i], want, 1e-3 * peak);
  }
}

TEST(treads_are_counted_from_the_bottom) {
  const rd_point up[] = {{0, 0}, {0, 0.17}, {0.28, 0.17}, {0.28, 0.35}, {0.55, 0.35}};
  const rd_point down[] = {{0, 0.35}, {0.27, 0.35}, {0.27, 0.17}, {0.55, 0.17}, {0.55, 0}};
  for (int i = 0; i < 2; i++) {
    const rd_profile *const p = finished(polygon(5, i ? down : up), (rd_finish){.flight = 2});
    assert_int_equal(rd_profile_treads(p), 4);
    CLOSE(rd_profile_turn(p, rd_profile_tread(p, 3, 1), -1).x2 - rd_profile_turn(p, rd_profile_tread(p, 0, 0), -1).x2, 1.53, 1e-14);
    assert_true(isnan(rd_profile_tread(p, 4, 0).x1));
  }
  const rd_profile *const p = flight(0.3, 0.4, 2);
  double length = 0;
  OK(rd_path_length(p, upright(p, -0.4, -0.3), upright(p, 3.4, 0.3), &length, &error));
  CLOSE(length, 4, 1e-12);
}

/* Listed as one long period, the same flight keeps its steps, its pitches and its field. */
TEST(a_flight_may_be_listed_step_by_step) {
  rd_point listed[41];
  for (int i = 0; i <= 40; i++) listed[i] = (rd_point){0.8 * floor(i / 2.0), 0.6 * floor((i - 1) / 2.0)};
  const rd_profile *const p[] = {flight(0.6, 0.8, 20), finished(polygon(41, listed), (rd_finish){.flight = 1})};
  cplx u[2];
  for (int i = 0; i < 2; i++) {
    CLOSE(rd_profile_step(p[i]), 1, 1e-12);
    u[i] = field(p[i], 60, rd_profile_tread(p[i], 2, 0.3), rd_profile_tread(p[i], 17, 0), 1e-5);
  }
  CLOSE(u[0], u[1], 2e-5);
}

TEST(what_needs_an_endless_surface_is_refused) {
  rd_profile *p = NULL;
  rd_mode *mode = NULL;
  REFUSED(rd_dispersion(flight(1, 1, 2), 1, &(double){1}, 1e-3, &(int){0}, &mode, &error), RD_BAD_INPUT, "endless");
  REFUSED(rd_profile_finish(stairs(1, 1), (rd_finish){.flight = -1}, &p, &error), RD_BAD_INPUT, "from 1 to");
}

/* Near weights miss the window. Without its margin, one attempt here is out by over 100 eps. */
TEST(the_window_keeps_clear_of_a_target_on_a_tail) {
  WORK(w);
  const rd_profile *const p = flight(0.6, 1, 1);
  const rd_source source = {rd_profile_tread(p, 0, 0.05), {1, 0}};
  const rd_plane *const plane = rd_flight_plane(w, p, rd_sources_new(w, p, 1, &source, false));
  const rd_point at[] = {upright(p, -8, -0.59), upright(p, 8, 0.01)};
  const cplx want[] = {CMPLX(0.04462367672569, 0.04008633337702), CMPLX(-0.00863805731927, 0.06121099292249)};
  for (int i = 0; i < COUNT(at); i++) {
    cplx u = 0;
    rd_plane_field(w, plane, rd_line_wave(6), 1e-9, rd_targets_new(w, p, 1, &at[i]), &u);
    CLOSE(u, want[i], 1e-9);
  }
  rd_end(w, NULL);
}

/* Beside the resonance the tails are thousands of periods long, and must not be meshed for the carpet's surface wave. */
TEST(a_lined_flight_is_solved_beside_a_resonance_across_the_stairwell) {
  const rd_material lining[] = {{.kind = RD_HARD}, {.kind = RD_ADMITTANCE, .admittance = {0.1, -0.3}}};
  const rd_profile *const p = finished(stairs(0.6, 0.8), (rd_finish){.materials = 2, .material = lining, .flight = 2});
  const rd_space well = {0, 1, 0.4, 0.6};
  const rd_source end[] = {{upright(p, -1, 0.3), {1, 0}}, {upright(p, 1.2, 1.5), {1, 0}}};
  rd_complex u[2] = {{0, 0}, {0, 0}};
  REFUSED(rd_field_3d(p, well, PI, 1, &end[0], 0, 1, &end[1].at, 1e-7, u, &error), RD_INACCURATE, "resonance across the stairwell");
  for (int i = 0; i < 2; i++) OK(rd_field_3d(p, well, PI * (1 + 1e-9), 1, &end[i], 0, 1, &end[1 - i].at, 1e-7, &u[i], &error));
  CLOSE(CMPLX(u[0].re, u[0].im), CMPLX(u[1].re, u[1].im), 2e-7);
}

RUN(T(the_end_of_a_point_pulse_is_quiet), T(the_window_keeps_clear_of_a_target_on_a_tail),
    T(a_lined_flight_is_solved_beside_a_resonance_across_the_stairwell),
    T(with_no_rise_it_is_the_flat_floor), T(a_pulse_agrees_with_finite_differences), T(so_does_one_from_a_point_over_absorbing_treads),
    T(it_is_the_endless_staircase_until_an_end_is_heard), T(reciprocity_and_energy_on_random_flights), T(a_long_flight_is_reciprocal),
    T(repeated_steps_agree_with_the_dense_matrix), T(twelve_digits_at_a_high_pitch), T(a_thousand_steps_are_reciprocal),
    T(energy_balances_on_a_long_lined_flight), T(long_calls_report_their_progress), T(a_point_close_to_a_point_source), T(treads_are_counted_from_the_bottom),
    T(a_flight_may_be_listed_step_by_step), T(what_needs_an_endless_surface_is_refused))
