/* The ray model, the impulse response, and the WAV files in audio/. */
#include "support.h"
#include <sndfile.h>

static void impulse(const rd_profile *p, rd_point from, rd_point to, rd_pulse pulse, double tol, double *out) {
  OK(rd_impulse(p, 1, &(rd_source){from, {1, 0}}, 1, &to, pulse, tol, out, &error));
}

static void match(const char *name, rd_point from, rd_point to, double width) {
  double t[1000] = {0}, want[1000], got[1000], peak = 0;
  int n = 0;
  for (reference r = {name}; next_row(&r); n++) {
    t[n] = r.v[0];
    peak = fmax(peak, fabs(want[n] = r.v[1]));
  }
  impulse(shape("paper"), from, to, (rd_pulse){width, t[1], n, NULL}, 1e-4, got);
  for (int i = 0; i < n; i++) CLOSE(got[i], want[i], 1e-4 * peak);
}

TEST(reference_tables) {
  match("impulse-10", (rd_point){-0.2, 0.1}, (rd_point){10.3, 0.1}, 1);
  match("impulse-91", (rd_point){0.4, 0}, (rd_point){91.4, 0}, 1.5);
}

/* The pulse convolved with 1 / (2 pi sqrt(t^2 - r^2)), after putting t = r cosh v. */
static double free_air(double r, double t, double width) {
  double sum = 0;
  for (int j = 0; j < 4000; j++) sum += exp(-pow((t - r * cosh((j + 0.5) * 1e-3)) / width, 2) / 2);
  return sum * 1e-3 / (2 * PI * width * sqrt(2 * PI));
}

TEST(a_flat_floor_has_a_closed_form) {
  double got[60];
  for (int digits = 3; digits <= 12; digits += 3) {
    impulse(stairs(0, 2), (rd_point){0, 0.7}, (rd_point){6, 1.5}, (rd_pulse){0.9, 0.4, 60, NULL}, pow(10, -digits), got);
    for (int i = 0; i < 60; i++)
      CLOSE(got[i], free_air(hypot(6, 0.8), 0.4 * i, 0.9) + free_air(hypot(6, 2.2), 0.4 * i, 0.9),
            0.07 * pow(10, -digits));
  }
}

TEST(nothing_comes_early_and_nothing_wraps_round) {
  const rd_point foot = {0.25, -0.25}, ear = {20.25, -0.25};
  double longer[160], shorter[40], swapped[40];
  impulse(shape("paper"), foot, ear, (rd_pulse){0.6, 1, 160, NULL}, 1e-5, longer);
  impulse(shape("paper"), foot, ear, (rd_pulse){0.6, 1, 40, NULL}, 1e-5, shorter);
  impulse(shape("paper"), ear, foot, (rd_pulse){0.6, 1, 40, NULL}, 1e-7, swapped);
  assert_true(longer[21] > 0.01);
  for (int i = 0; i < 40; i++) {
    CLOSE(longer[i], i < 17 ? 0 : swapped[i], 5e-7);
    CLOSE(shorter[i], swapped[i], 5e-7);
  }
}

static double ray_hz(double t) {
  const rd_profile *const p = stairs(0.263, 0.263);
  double omega = 0, signal = 0;
  OK(rd_chirp(p, 91 * rd_profile_period(p), 1, (double[]){343 * t}, 1e-5, &omega, &signal, &error));
  return 343 * omega / (2 * PI);
}

TEST(the_ray_model_inverts_the_group_velocity) {
  for (reference r = {"dispersion"}; next_row(&r);) {
    double omega[2], signal[2];
    if (r.rows < 4 || r.rows > 7 || r.rows % 2 == 0) continue;
    OK(rd_chirp(shape("paper"), 50, 2, (double[]){49, 50 / r.v[3]}, 1e-10, omega, signal, &error));
    assert_true(omega[0] == 0 && signal[0] == 0);
    CLOSE(omega[1], r.v[2], 1e-8);
  }
}

static double sound[100000];

/* Also checks the format, and that the sound starts in silence and neither clips nor clicks. */
static int listen(const char *path) {
  SF_INFO info = {0};
  SNDFILE *const file = sf_open(path, SFM_READ, &info);
  assert_non_null(file);
  assert_true(info.samplerate == 48000 && info.channels == 1 && info.format == (SF_FORMAT_WAV | SF_FORMAT_PCM_16));
  const int count = (int)sf_read_double(file, sound, COUNT(sound));
  double peak = 0;
  sf_close(file);
  for (int i = 1; i < count; i++) {
    peak = fmax(peak, fabs(sound[i]));
    CLOSE(sound[i], sound[i - 1], 0.15);
    if (i < 0.096 * 48000 || i > count - 10) CLOSE(sound[i], 0, 2e-4);
  }
  CLOSE(peak, 0.9, 0.01);
  return count;
}

static double next_crossing(int from) {
  while (!(sound[from] <= 0 && sound[from + 1] > 0)) from++;
  return from + sound[from] / (sound[from] - sound[from + 1]);
}

TEST(the_raindrop_has_the_pitch_of_the_model) {
  const double when[] = {0.115, 0.13, 0.16, 0.2, 0.4, 1.2};
  assert_true(listen("audio/raindrop.wav") >= 72000);
  for (int i = 0; i < COUNT(when); i++) {
    const double a = next_crossing((int)(48000 * when[i])), b = next_crossing((int)a + 5);
    CLOSE(48000 / (b - a) / ray_hz((a + b) / 96000), 1, 0.01);
  }
}

TEST(the_footstep_has_a_ridge_on_the_ray_model) {
  const double when[] = {0.14, 0.18, 0.25, 0.5, 0.9};
  const int count = listen("audio/footstep.wav");
  assert_true(count >= 48000);
  for (int i = 0; i < COUNT(when); i++) {
    double best = 0, ridge = 0;
    for (int hz = 100; hz <= 1000; hz++) {
      const double level = rd_spectrum(count, sound, 48000 * when[i], 48000 * 0.006, hz / 48000.0);
      if (level > best) ridge = hz;
      best = fmax(best, level);
    }
    CLOSE(ridge / ray_hz(when[i]), 1, 0.02);
  }
}

TEST(the_filter_is_a_butterworth) {
  const double pitch[] = {0.005, 0.01, 0.1};
  for (int k = 0; k < 3; k++) {
    for (int i = 0; i < 8000; i++) sound[i] = 3 + sin(2 * PI * pitch[k] * i);
    rd_high_pass(8000, sound, 0.01);
    CLOSE(rd_spectrum(8000, sound, 5000, 400, pitch[k]),
          1 / sqrt(1 + pow(tan(PI * 0.01) / tan(PI * pitch[k]), 8)), 1e-5);
  }
}

RUN(T(reference_tables), T(a_flat_floor_has_a_closed_form), T(nothing_comes_early_and_nothing_wraps_round),
    T(the_ray_model_inverts_the_group_velocity), T(the_raindrop_has_the_pitch_of_the_model),
    T(the_footstep_has_a_ridge_on_the_ray_model), T(the_filter_is_a_butterworth))
