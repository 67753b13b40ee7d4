#include "main.h"

static void run(command *c) {
  rd_point *row = NULL;
  int count = 0;
  CALL(c->w, rd_points_read, text_of(c, "--input"), &count, &row);
  const double start = row[0].x1, step = (row[count - 1].x1 - start) / (count - 1);
  double *const signal = NEW(c->w, double, count);
  bool even = step > 0 && isfinite(step);
  for (int i = 0; i < count; i++) {
    even &= fabs(row[i].x1 - start - i * step) < step / 100;
    signal[i] = row[i].x2;
  }
  rd_free(row);
  if (!even) REFUSE(c, "--input: the times must rise in equal steps");
  if (given(c, "--high-pass"))
    rd_high_pass(count, signal, number(c, "--high-pass", DBL_MIN, 0.49 / step) * step);
  FILE *const out = main_output(c);
  if (given(c, "--waveform")) {
    table_head(c, "t in seconds", "t pressure");
    for (int i = 0; i < count; i++)
      table_row(c, out, "xr", (double[]){start + i * step, signal[i]});
    return;
  }
  const list time = numbers(c, "--times", -1e90, 1e90),
             hz = numbers(c, "--hz", 0, 0.5 / step);
  const double window = number(c, "--window", step, 1e90) / step;
  table_head(c, "t in seconds; amplitude in the signal's unit", "t hz amplitude");
  for (int i = 0; i < time.count * hz.count; i++) {
    const double t = time.at[i / hz.count], pitch = hz.at[i % hz.count];
    table_row(
        c, out, "xxr",
        (double[]){t, pitch,
                   rd_spectrum(count, signal, (t - start) / step, window, pitch * step)});
  }
}
const tool this_tool = {
    "raindrop-spectrogram", "Show how much of each pitch a signal has at each time.",
    "--input stairs.dat --high-pass 60 --times 0:0.4:81 --hz 0:800:81",
    (const option[]){{"--input", "FILE", NULL, "times and pressures, two numbers a line"},
                     {"--times", "LIST", NULL, "centres of the windows, in seconds"},
                     {"--hz", "LIST", NULL, "pitches"},
                     {"--window", "SECONDS", "0.01", "width of the Gaussian window"},
                     {"--high-pass", "HZ", NULL, "first remove what is below this pitch"},
                     {"--waveform", NULL, NULL, "print the filtered signal itself"},
                     COMMON("1e-4")},
    run, ""};
