/* The one road to sound: its interpolation, and each way to the field, against exact answers and each other. */
#include "sound/response.h"
#include "api/pulse.h"
#include "support.h"

static double taken[2000];
static _Atomic int takings;
static cplx peaked(double x) { return cexp(I * 40 * x) / (x - CMPLX(0.3, -1e-4)); }
static void take(rd_work *w, const void *job, double x, double eps, cplx *value) {
  (void)w, (void)job, (void)eps;
  taken[takings++ % COUNT(taken)] = x;
  *value = peaked(x);
}
static double even(const void *job, double x) { return (void)job, (void)x, 1; }

TEST(an_interpolant_finds_a_pole_and_repeats_only_its_checks) {
  WORK(w);
  const rd_function function = {.sample = take, .weight = even, .lag = &(double){15}};
  rd_interpolant f = {.columns = 1, .scale = &(double){1}, .relative = 1e-8};
  rd_add_elements(w, &f, &function, 0, 1, 1, 25);
  for (int digits = 4; digits <= 8; digits += 4) {
    double total = 0;
    f.budget = pow(10, -digits);
    rd_refine_interpolant(w, &f);
    for (const rd_element *e = f.first; e; e = e->next)
      for (int n = 0; n < 100; n++) {
        const double length = e->axis.high - e->axis.low, x = e->axis.low + length * (n + 0.5) / 100;
        cplx basis[AXIS_NODES] = {0}, value[2] = {0};
        rd_add_basis(&e->axis, 1, &x, &(cplx){1}, basis);
        rd_add_combinations(w, e, 1, &x, basis, value, 1);
        total += cabs(value[0] - peaked(x)) * length / 100;
      }
    assert_true(total < f.budget);
  }
  assert_in_range(takings, 50, 500);
  int checks = 0;
  for (const rd_element *e = f.first; e; e = e->next) checks++;
  for (int i = 0; i < takings; i++)
    for (int j = 0; j < i; j++) assert_true(taken[i] != taken[j] || --checks >= 0);
  OK(rd_end(w, &error));
}

static double peak_of(int count, const double *u) {
  double peak = 0;
  for (int i = 0; i < count; i++) peak = fmax(peak, fabs(u[i]));
  return peak;
}

static const rd_profile *absorbing(const rd_profile *p, double share) {
  return finished(p, (rd_finish){.materials = 1, .material = &(rd_material){.kind = RD_ABSORB, .absorption = share}});
}

/* A source on a hard floor, and its images in the walls, by an integral over real frequencies. */
static double over_a_floor(const rd_sound *s, double r, double t) {
  const rd_space z = s->problem.space;
  const int pairs = z.walls ? (int)(s->span / (z.left + z.right)) + 2 : 0;
  double sum = 0;
  for (int j = 0; j < 600; j++) {
    const double omega = (j + 0.5) / 50, tau = s->air.time[0];
    const cplx k = omega * (1 + I * s->air.viscosity * omega + s->air.strength[0] / (1 - I * omega * tau));
    for (int n = -pairs; n <= pairs; n++)
      for (int side = 0; side <= z.walls; side++) {
        const double way = hypot(r, z.across + 2 * side * z.left + 2 * n * (z.left + z.right));
        sum += creal(cexp(I * (k * way - omega * t) - pow(omega * s->waveform.width, 2) / 2)) / (2 * PI * way);
      }
  }
  return sum / 50 / PI;
}

/* A trace of absorption sends a sound the way of lined walls, and does not change it. */
TEST(every_way_gives_the_images_in_absorbing_air) {
  enum { TIMES = 14 };
  const rd_space space[] = {{.across = 0}, {.across = 2.5}, {0.3, 1, 0.5, 1}, {0.3, 1, 0.5, 1}, {.across = 1}};
  const double gap[] = {3, 1, 2, 0.05, 0}, tol = 1e-5;
  for (int n = 0; n < 2 * COUNT(space); n++) {
    WORK(w);
    const rd_profile *const p = n % 2 ? absorbing(stairs(0, 1), 1e-9) : stairs(0, 1);
    const rd_source foot = {{0.25, 0}, {1, 0}};
    const rd_targets t = rd_targets_new(w, p, 1, &(rd_point){0.25, gap[n / 2]});
    const rd_problem problem = {.profile = p, .tol = tol, .sources = 1, .source = &foot, .points = true, .space = space[n / 2], .width = 0.8};
    rd_sound s = rd_sound_new(w, &problem);
    s.air = (rd_air){.viscosity = 0.002, .strength = {0.05}, .time = {0.4}};
    (void)rd_set_span(w, &problem, &s, t, TIMES * 0.7);
    const rd_hearing h = rd_hearing_new(w, &s, t);
    double time[TIMES], got[TIMES], want[TIMES];
    for (int i = 0; i < TIMES; i++) want[i] = over_a_floor(&s, gap[n / 2], time[i] = 0.7 * i);
    rd_sum_expansion(w, rd_respond(w, &h, 0, &(rd_interpolant){0}), TIMES, time, got);
    for (int i = 0; i < TIMES; i++) CLOSE(got[i], want[i], tol * peak_of(TIMES, want));
    OK(rd_end(w, &error));
  }
}

static void hear(const rd_profile *p, const rd_space *space, rd_point from, rd_point to, rd_pulse pulse, double tol,
                 double *u) {
  const rd_source foot = {from, {1, 0}};
  OK(space ? rd_impulse_3d(p, *space, 1, &foot, 1, &to, pulse, tol, u, &error)
           : rd_impulse(p, 1, &foot, 1, &to, pulse, tol, u, &error));
}

/* The first is a path of steepest descent, and the second a sum of cross modes. */
TEST(carpeted_steps_sound_the_same_until_a_wall_is_heard) {
  if (getenv("SANITIZED")) skip();
  enum { SAMPLES = 16 };
  const rd_material carpet = {.kind = RD_POROUS, .thickness = 0.1, .resistivity = 2e4};
  const rd_profile *const p = finished(shape("paper"), (rd_finish){.materials = 1, .material = &carpet, .speed = 1000});
  const rd_pulse pulse = {1, 0.5, SAMPLES, NULL};
  double open[SAMPLES], walled[SAMPLES];
  hear(p, &(rd_space){.across = 0.5}, (rd_point){0.2, 0}, (rd_point){2.4, 0.3}, pulse, 1e-3, open);
  hear(p, &(rd_space){0.5, 1, 5.5, 6}, (rd_point){0.2, 0}, (rd_point){2.4, 0.3}, pulse, 1e-3, walled);
  for (int i = 0; i < SAMPLES; i++) CLOSE(walled[i], open[i], 1e-3 * peak_of(SAMPLES, open));
}

static rd_material random_material(void) {
  return (rd_material){.kind = (rd_material_kind[]){RD_HARD, RD_HARD, RD_ABSORB, RD_POROUS}[(int)uniform(0, 4)],
                       .absorption = pow(10, uniform(-2, 0)), .thickness = uniform(0.005, 0.04),
                       .resistivity = pow(10, uniform(4, 5.3))};
}

TEST(mixed_sounds_are_reciprocal_and_silent_before_they_arrive) {
  enum { SAMPLES = 60 };
  for (int n = 0; n < seeds(4); n++) {
    seed(n + 1);
    const bool hard = uniform(0, 1) < 0.3;
    const rd_material material[] = {random_material(), random_material()};
    const rd_profile *const p = finished(stairs(uniform(0.1, 0.25), uniform(0.2, 0.35)),
        (rd_finish){.materials = hard ? 0 : 2, .material = material, .speed = 343,
                    .round = uniform(0, 1) < 0.2 ? 0.02 : 0, .flight = uniform(0, 1) < 0.5 ? (int)uniform(1, 6) : 0});
    rd_point x[2];
    for (int i = 0; i < 2; i++) x[i] = rd_profile_tread(p, 0, i + uniform(0, 1) < 0.5 ? 0 : uniform(0.01, 0.3));
    if (uniform(0, 1) < 0.75) x[1] = rd_profile_tread(p, p->finite ? rd_profile_treads(p) - 1 : 7, uniform(0.1, 1.6));
    const double left = uniform(0, 0.8), right = uniform(0.2, 0.8), tol = n % 8 == 7 ? 1e-5 : 1e-3;
    const double z = n / 4 % 2 ? uniform(-left, right) : 0;
    const rd_space there = {z, n % 4 >= 2, left, right}, back = {-z, there.walls, left + z, right - z};
    const bool points = n % 4 != 0;
    const rd_pulse pulse = {uniform(0.2, 0.35), 0.12, SAMPLES, report};
    double u[2][SAMPLES];
    for (int way = 0; way < 2; way++) {
      last_report = reports = 0;
      hear(p, !points ? NULL : way ? &back : &there, x[way], x[1 - way], pulse, tol, u[way]);
      assert_true(last_report == 1 && reports > 3);
    }
    const double arrival = hypot(hypot(x[0].x1 - x[1].x1, x[0].x2 - x[1].x2), points ? z : 0);
    const double peak = peak_of(SAMPLES, u[0]);
    assert_true(peak > 1e-3);
    for (int i = 0; i < SAMPLES; i++) CLOSE(u[0][i], u[1][i], tol * peak);
    for (int i = 0; i * pulse.interval < arrival - 5.5 * pulse.width; i++) CLOSE(u[0][i], 0, tol * peak);
  }
}

static int keep_share(void *last, double done) {
  *(double *)last = done;
  return 0;
}

TEST(the_end_is_reported_however_small_the_last_gain) {
  double last = 0, reached = 0;
  rd_monitor monitor = {.report = keep_share, .context = &last, .caller = pthread_self()};
  const rd_tracker tracker = {.monitor = &monitor, .reached = &reached, .stage = {0, 1}};
  rd_report(&tracker, 0.998);
  rd_report(&tracker, 1);
  assert_true(last == 1);
}

TEST(listeners_far_apart_hear_what_each_would_alone) {
  enum { SAMPLES = 80 };
  const rd_point ear[] = {{2.25, -0.25}, {140.25, -0.25}};
  const rd_source foot = {{0.25, -0.25}, {1, 0}};
  const rd_pulse pulse = {1.5, 2, SAMPLES, NULL};
  double both[2][SAMPLES], alone[SAMPLES];
  OK(rd_impulse_3d(shape("paper"), (rd_space){0}, 1, &foot, 2, ear, pulse, 1e-3, both[0], &error));
  hear(shape("paper"), &(rd_space){0}, ear[1], foot.at, pulse, 1e-4, alone);
  for (int i = 0; i < SAMPLES; i++) CLOSE(both[1][i], alone[i], 1e-3 * peak_of(SAMPLES, alone));
  assert_true(peak_of(SAMPLES, both[0]) > 10 * peak_of(SAMPLES, alone));
}

RUN(T(an_interpolant_finds_a_pole_and_repeats_only_its_checks), T(every_way_gives_the_images_in_absorbing_air),
    T(carpeted_steps_sound_the_same_until_a_wall_is_heard), T(the_end_is_reported_however_small_the_last_gain),
    T(mixed_sounds_are_reciprocal_and_silent_before_they_arrive), T(listeners_far_apart_hear_what_each_would_alone))
