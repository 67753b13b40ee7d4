/* Tangled from noweb/tools/raindrop-chirp.nw: edit there. */
/* raindrop-chirp: the pitch and sound of a footstep, by the ray model. */
#include "main.h"
#include "wav.h"
#include <unistd.h>

static void run(command *c) {
  const double period = rd_profile_period(c->profile);
  const double distance = number(c, "--steps", DBL_MIN, 1e8) * period;
  const double rate = number(c, "--rate", DBL_MIN, VERY_LARGE);
  const int count = sample_count(c, number(c, "--duration", DBL_MIN, VERY_LARGE), rate);
  double *const time = NEW(c->w, double, count);
  for (int i = 0; i < count; i++) time[i] = i / rate * c->speed;
  if (time[count - 1] <= distance)
    REFUSE(c, "--duration: ends before the sound arrives, at %g s%s", distance / c->speed,
           unit_hint(c));
  const bool warned =
      given(c, "--wav") && warn_of_pitch(c, 0, c->speed / (2 * period), INFINITY);
  double *const omega = NEW(c->w, double, count), *const signal = NEW(c->w, double, count);
  CALL(c->w, rd_solve_chirp, c->problem, distance, count, time, omega, signal);
  if (given(c, "--wav")) {
    const double last_pitch = omega[count - 1] * c->speed / (2 * PI);
    if (!warned && !warn_of_pitch(c, 0, last_pitch, rate))
      warn_of_energy(c, text_of(c, "--wav"), count, signal, rate);
    write_wavs(c, 1, count, count, signal, rate);
  }
  if (given(c, "--wav") && isatty(fileno(main_output(c)))) return;
  table_head(c, "t in seconds from the footstep; rows start when the sound arrives",
             "t hz");
  for (int i = 0; i < count; i++)
    if (time[i] > distance)
      table_row(c, "xr", (double[]){i / rate, omega[i] * c->speed / (2 * PI)});
}
const tool this_tool = {
    .name = "raindrop-chirp",
    .summary = "Predict the pitch of the raindrop by the ray model, and play it.",
    .example = "--rise 0.263 --run 0.263 --steps 91 --wav raindrop.wav",
    .options = (const option[]){
        {"--steps", "N", "91", "distance from the footstep to the listener"},
        {"--duration", "SECONDS", "1.5", "time of the last sample"},
        {"--rate", "HZ", "48000", "samples a second"},
        {"--wav", "FILE", NULL,
         "write the sound; the table is then not sent to a terminal"},
        WAV_FORMAT,
        COMMON("1e-10")},
    .run = run,
    .arrays = ""};
