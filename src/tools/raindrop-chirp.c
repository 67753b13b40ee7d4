#include "main.h"
#include "wav.h"
#include <unistd.h>

static void run(command *c) {
  const double distance =
      number(c, "--steps", DBL_MIN, 1e8) * rd_profile_period(c->profile);
  const double rate = number(c, "--rate", DBL_MIN, 1e90);
  const int count = sample_count(c, number(c, "--duration", DBL_MIN, 1e90), rate);
  double *const time = NEW(c->w, double, 3L * count), *const omega = time + count;
  for (int i = 0; i < count; i++) time[i] = i / rate * c->speed;
  if (time[count - 1] <= distance)
    REFUSE(c, "--duration: ends before the sound arrives, at %g s", distance / c->speed);
  CALL(c->w, rd_chirp, c->profile, distance, count, time, c->tol, omega, omega + count);
  if (given(c, "--wav")) write_wav(c, text_of(c, "--wav"), count, omega + count, rate);
  FILE *const out = main_output(c);
  if (given(c, "--wav") && isatty(fileno(out))) return;
  table_head(c, "t in seconds from the footstep; rows start when the sound arrives",
             "t hz");
  for (int i = 0; i < count; i++)
    if (time[i] > distance)
      table_row(c, out, "xr", (double[]){i / rate, omega[i] * c->speed / (2 * PI)});
}
const tool this_tool = {
    "raindrop-chirp", "Predict the pitch of the raindrop by the ray model, and play it.",
    "--rise 0.263 --run 0.263 --steps 91 --wav raindrop.wav",
    (const option[]){{"--steps", "N", "91", "distance from the footstep to the listener"},
                     {"--duration", "SECONDS", "1.5", "time of the last sample"},
                     {"--rate", "HZ", "48000", "samples a second"},
                     {"--wav", "FILE", NULL,
                      "write the sound; the table is then not sent to a terminal"},
                     COMMON("1e-10")},
    run, ""};
