/* The opaque problem: its settings, sweeps over frequency, progress and cancelling. */
#include "support.h"
#include <pthread.h>

static const rd_source SOURCE = {{-0.2, 0.1}, {1, 0}};
static const rd_point TARGET = {0.22, -0.16};

static rd_problem *problem_on(const rd_profile *p, double tol) {
  rd_problem *problem = NULL;
  OK(rd_problem_new(p, tol, &problem, &error));
  OK(rd_set_sources(problem, 1, &SOURCE, 0, &error));
  return problem;
}

TEST(a_problem_keeps_its_profile_and_sources) {
  rd_profile *p = NULL;
  rd_problem *problem = NULL;
  rd_source source = SOURCE;
  rd_complex u;
  OK(rd_profile_staircase(sqrt(0.5), sqrt(0.5), &p, &error));
  OK(rd_problem_new(p, 1e-10, &problem, &error));
  OK(rd_set_sources(problem, 1, &source, 0, &error));
  rd_profile_free(p);
  source.at.x2 = -5;
  REFUSED(rd_set_sources(problem, 2, NULL, 0, &error), RD_BAD_INPUT, "NULL");
  OK(rd_solve_field(problem, 1, &(double){2.4}, 1, &TARGET, &u, &error));
  CLOSE(CMPLX(u.re, u.im), CMPLX(-0.450651375984, -0.102744898490), 1e-10);
  rd_problem_free(problem);
}

TEST(a_sweep_is_its_frequencies_one_by_one_on_any_threads) {
  const double omega[] = {0.5, 2.4, 4};
  const rd_source two[] = {SOURCE, {{0.3, 0.4}, {0, 2}}};
  rd_problem *const problem = problem_on(shape("paper"), 1e-6);
  OK(rd_set_sources(problem, 2, two, 1, &error));
  for (int threads = 1; threads <= 3; threads += 2) {
    rd_complex u[3][2], one[2];
    rd_powers powers[3][2], budget[2];
    rd_set_threads(problem, threads);
    OK(rd_solve_field(problem, 3, omega, 1, &TARGET, u[0], &error));
    OK(rd_solve_power(problem, 3, omega, powers[0], &error));
    rd_set_threads(problem, 2);
    for (int f = 0; f < 3; f++) {
      OK(rd_solve_field(problem, 1, &omega[f], 1, &TARGET, one, &error));
      OK(rd_solve_power(problem, 1, &omega[f], budget, &error));
      assert_memory_equal(u[f], one, sizeof one);
      assert_memory_equal(powers[f], budget, sizeof budget);
    }
    CLOSE(powers[1][0].trapped, 0.28391247442, 1e-6);
  }
  rd_problem_free(problem);
}

TEST(a_failure_in_a_sweep_names_its_frequency) {
  rd_problem *const problem = problem_on(stairs(0, 1), 1e-6);
  rd_complex u[2];
  rd_set_space(problem, &(rd_space){0, 1, 0.25, 0.75});
  REFUSED(rd_solve_field(problem, 2, (double[]){1, PI}, 1, &(rd_point){2, 1}, u, &error), RD_UNBOUNDED, "(at omega = 3.14159265358979)");
  rd_problem_free(problem);
}

TEST(what_a_problem_lacks_is_named) {
  rd_problem *problem = NULL;
  rd_complex u;
  rd_powers powers;
  double pressure = 0;
  const double omega = 2;
  REFUSED(rd_problem_new(NULL, 1e-6, &problem, &error), RD_BAD_INPUT, "'profile' is NULL");
  REFUSED(rd_solve_field(NULL, 1, &omega, 1, &TARGET, &u, &error), RD_BAD_INPUT, "'problem' is NULL");
  OK(rd_problem_new(shape("paper"), 1e-6, &problem, &error));
  REFUSED(rd_solve_field(problem, 1, &omega, 1, &TARGET, &u, &error), RD_BAD_INPUT, "no sources");
  OK(rd_set_sources(problem, 1, &SOURCE, 0, &error));
  OK(rd_solve_field(problem, 0, NULL, 1, &TARGET, NULL, &error));
  REFUSED(rd_solve_impulse(problem, 1, &TARGET, 1, 0, 1, &pressure, &error), RD_BAD_INPUT, "width");
  rd_set_space(problem, &(rd_space){0});
  REFUSED(rd_solve_power(problem, 1, &omega, &powers, &error), RD_BAD_INPUT, "line sources");
  REFUSED(rd_solve_mode(problem, 1, 1, 1, &TARGET, &pressure, &u, &error), RD_BAD_INPUT, "no point sources");
  rd_problem_free(problem);
  rd_problem_free(NULL);
}

typedef struct { pthread_t caller; int calls, stop_at; double last; bool orderly; } watcher;
static int watch(void *context, double done) {
  watcher *const v = context;
  v->orderly = v->orderly && pthread_equal(v->caller, pthread_self()) && done >= v->last && done <= 1;
  v->last = done;
  return ++v->calls == v->stop_at;
}

static rd_status ask(rd_problem *problem, int question) {
  const double omega[] = {1, 2, 3, 4, 5, 6}, angle[] = {-1, -1, -1, -1, -1, -1};
  rd_complex u[6];
  rd_powers powers[6];
  double pressure[20];
  rd_scattered *orders = NULL;
  int found = 0;
  rd_set_pulse(problem, 1);
  if (question == 0) return rd_solve_field(problem, 6, omega, 1, &TARGET, u, &error);
  if (question == 1) return rd_solve_power(problem, 6, omega, powers, &error);
  if (question == 2) return rd_solve_impulse(problem, 1, &TARGET, 0.5, 0, 20, pressure, &error);
  const rd_status status = rd_solve_grating(problem, 6, omega, angle, &found, &orders, &error);
  rd_free(orders);
  return status;
}

TEST(progress_comes_on_the_calling_thread_and_can_cancel) {
  rd_problem *const problem = problem_on(shape("paper"), 1e-5);
  for (int n = 0; n < 8; n++) {
    watcher v = {.caller = pthread_self(), .orderly = true};
    rd_set_threads(problem, 1 + n % 2 * 2);
    rd_set_progress(problem, watch, &v);
    OK(ask(problem, n / 2));
    assert_true(v.orderly && v.calls > 0);
    if (n % 2 == 0) assert_true(v.calls >= 5 && v.last > 0.75);
    v = (watcher){.caller = pthread_self(), .stop_at = 1};
    REFUSED(ask(problem, n / 2), RD_CANCELLED, "cancelled");
    assert_int_equal(v.calls, 1);
  }
  rd_problem_free(problem);
}

RUN(T(a_problem_keeps_its_profile_and_sources), T(a_sweep_is_its_frequencies_one_by_one_on_any_threads),
    T(a_failure_in_a_sweep_names_its_frequency), T(what_a_problem_lacks_is_named),
    T(progress_comes_on_the_calling_thread_and_can_cancel))
