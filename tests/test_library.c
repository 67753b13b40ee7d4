/* The library as a guest in someone else's program: threads, failures, bad arguments. */
#include "support.h"
#include <omp.h>
#include <pthread.h>

/* The Makefile links this test with --wrap=calloc. */
static _Atomic long allowed = -1;
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *failing_calloc(size_t count, size_t size) { return allowed-- == 0 ? NULL : real_calloc(count, size); }

static const rd_source SOURCE = {{-0.2, 0.1}, {1, 0}};
static const rd_point TARGETS[] = {{0.22, -0.16}, {3, 2}};
typedef struct { const rd_profile *profile; rd_complex u[2]; rd_status status; } call;

static void *solve(void *argument) {
  call *const c = argument;
  c->status = rd_field(c->profile, 2.4, 1, &SOURCE, 0, 2, TARGETS, 1e-6, c->u, NULL);
  return NULL;
}

TEST(threads_get_the_same_bits) {
  call alone = {shape("paper")}, together[4];
  pthread_t thread[4];
  omp_set_num_threads(1);
  solve(&alone);
  for (int i = 0; i < 4; i++) {
    together[i] = (call){alone.profile};
    assert_int_equal(pthread_create(&thread[i], NULL, solve, &together[i]), 0);
  }
  for (int i = 0; i < 4; i++) {
    pthread_join(thread[i], NULL);
    assert_int_equal(together[i].status, RD_OK);
    assert_memory_equal(together[i].u, alone.u, sizeof alone.u);
  }
}

TEST(any_failed_allocation_is_reported) {
  const rd_profile *const p = shape("paper");
  rd_complex u[2];
  long n = 0;
  omp_set_num_threads(2);
  for (;; n += 1 + n / 8) {
    allowed = n;
    const rd_status status = rd_field(p, 2.4, 1, &SOURCE, 0, 2, TARGETS, 1e-3, u, &error);
    if (allowed >= 0) break;
    REFUSED(status, RD_FAILED, "out of memory");
  }
  allowed = -1;
  assert_true(n > 100);
}

TEST(nonsense_is_refused) {
  const rd_profile *const p = shape("paper");
  rd_complex u[2];
  rd_diffraction orders[RD_MAX_ORDERS];
  rd_mode *modes = NULL;
  int count = 0;
  const double omega[] = {0, -1, NAN, INFINITY, 1e4};
  for (int i = 0; i < COUNT(omega); i++)
    REFUSED(rd_field(p, omega[i], 1, &SOURCE, 0, 2, TARGETS, 1e-6, u, &error), RD_BAD_INPUT, "omega");
  REFUSED(rd_field(p, 1, 1, &SOURCE, 0, 2, TARGETS, 1e-15, u, &error), RD_BAD_INPUT, "tolerance");
  REFUSED(rd_field(p, 1, 1, &SOURCE, 0, 1, &(rd_point){NAN, 0}, 1e-6, u, &error), RD_BAD_INPUT, "target");
  REFUSED(rd_field(p, 1, 1, &(rd_source){{0, -1}, {1, 0}}, 0, 2, TARGETS, 1e-6, u, &error), RD_BAD_INPUT, "solid");
  REFUSED(rd_field(p, 1, 0, NULL, 0, 2, TARGETS, 1e-6, u, &error), RD_BAD_INPUT, "no sources");
  REFUSED(rd_grating(p, 1, 0.5, 1e-6, &count, orders, &error), RD_BAD_INPUT, "angle");
  REFUSED(rd_dispersion(p, 1, (double[]){NAN}, 1e-6, &count, &modes, &error), RD_BAD_INPUT, "kappa");
}

TEST(an_impossible_tolerance_says_what_was_reached) {
  rd_complex u;
  REFUSED(rd_field(shape("paper"), 2.4, 1, &SOURCE, 0, 1, &(rd_point){1e7, 0}, 1e-12, &u, &error), RD_INACCURATE,
          "reached an error of");
}

RUN(T(threads_get_the_same_bits), T(any_failed_allocation_is_reported), T(nonsense_is_refused),
    T(an_impossible_tolerance_says_what_was_reached))
