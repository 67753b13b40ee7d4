#include "main.h"
#include "wav.h"
#include <unistd.h>

static points listeners(const command *c) {
  exclusive(c, "--target", "--steps");
  exclusive(c, "--target", "--height");
  if (given(c, "--target")) return read_targets(c);
  const int steps = whole(c, "--steps", number(c, "--steps", -1e6, 1e6));
  const list height = numbers(c, "--height", 0, 1e90);
  const points ears = {height.count, .at = NEW(c->w, rd_point, height.count)};
  for (int i = 0; i < ears.count; i++)
    ears.at[i] = rd_profile_tread(c->profile, steps, height.at[i]);
  return ears;
}

static void write_table(const command *c, int ears, int samples, double rate,
                        const double *pressure) {
  char columns[256] = "t pressure", kinds[18] = "xr";
  for (int k = 2; k <= ears; k++) {
    (void)snprintf(columns + strlen(columns), 16, " pressure_%d", k % 100);
    kinds[k] = 'r';
  }
  table_head(c, "t in seconds from the peak of the pulse, whose area is 1", columns);
  FILE *const out = main_output(c);
  for (int i = 0; i < samples; i++) {
    double row[17] = {i / rate};
    for (int k = 0; k < ears; k++) row[k + 1] = pressure[(long)k * samples + i];
    table_row(c, out, kinds, row);
  }
}
static void run(command *c) {
  rd_source foot = {rd_profile_tread(c->profile, 0, 0), {1, 0}};
  const sources from = given(c, "--source") || given(c, "--sources")
                           ? read_sources(c, false) : (sources){{.count = 1}, &foot};
  const points to = listeners(c);
  const double beat = rd_profile_period(c->profile) / c->speed,
               rate = number(c, "--rate", DBL_MIN, 1e90);
  const double travel =
      hypot(to.at->x1 - from.source->at.x1, to.at->x2 - from.source->at.x2) / c->speed;
  const double width =
      given(c, "--width") ? number(c, "--width", DBL_MIN, 1e90) : 0.45 * beat;
  const double duration = given(c, "--duration") ? number(c, "--duration", DBL_MIN, 1e90)
                                                 : 10 * travel + 100 * beat;
  const rd_pulse pulse = {width * c->speed, c->speed / rate, sample_count(c, duration, rate),
                          show_progress};
  if (to.count > 16) REFUSE(c, "--target: there can be at most 16 listeners");
  if (given(c, "--wav") && duration < travel)
    REFUSE(c, "--duration: ends before the sound arrives, at %g s", travel);
  int at = 0, files = 0;
  while (next_value(c, "--wav", &at)) files++;
  if (files > to.count) REFUSE(c, "--wav: there are more files than listeners");
  double *const pressure = NEW(c->w, double, (long)pulse.samples * to.count);
  CALL(c->w, rd_impulse, c->profile, from.where.count, from.source, to.count, to.at, pulse,
       c->tol, pressure);
  for (long i = 0; i < (long)pulse.samples * to.count; i++) pressure[i] *= c->speed;
  if (!given(c, "--wav") || !isatty(fileno(main_output(c))))
    write_table(c, to.count, pulse.samples, rate, pressure);
  at = 0;
  for (int i = 0; i < files; i++) {
    double *const signal = pressure + (long)i * pulse.samples;
    rd_high_pass(pulse.samples, signal, fmin(0.1, fmin(0.06 / beat, 0.1 / width) / rate));
    write_wav(c, next_value(c, "--wav", &at), pulse.samples, signal, rate);
  }
}
const tool this_tool = {
    "raindrop-impulse", "Solve the wave equation for a footstep, and play it.",
    "--rise 0.17 --run 0.28 --steps 40 --wav stairs.wav",
    (const option[]){
        {"--steps", "N", "40", "how many steps above the footstep the listener is"},
        {"--height", "LIST", "0", "height of the ear above the middle of its tread"},
        SOURCES,
        {"--target", "X1,X2...", NULL, "a listener, in place of --steps and --height"},
        {"--width", "SECONDS", NULL,
         "of the Gaussian pulse; the default is 0.45 periods' travel"},
        {"--duration", "SECONDS", NULL,
         "the default is ten times the travel time, and 100 periods' more"},
        {"--rate", "HZ", "48000", "samples a second"},
        {"--wav", "FILE...", NULL,
         "write each listener's sound; the table is then not sent to a terminal"},
        COMMON("1e-4")},
    run, ""};
