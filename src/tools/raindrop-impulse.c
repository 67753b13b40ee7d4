/* Tangled from noweb/tools/raindrop-impulse.nw: edit there. */
/* raindrop-impulse: the sound of a footstep, by the wave equation. */
#include "footstep.h"
#include "main.h"
#include "wav.h"
#include <unistd.h>

enum { MAX_LISTENERS = 16 };
static void write_table(const command *c, int ears, int samples, double rate,
                        const double *pressure) {
  char columns[MAX_LISTENERS * sizeof " pressure_16"] = "t pressure";
  char kinds[MAX_LISTENERS + 2] = "xr";
  for (int k = 2; k <= ears; k++) {
    const size_t used = strlen(columns);
    (void)snprintf(columns + used, sizeof columns - used, " pressure_%d", k);
    kinds[k] = 'r';
  }
  table_head(c, given(c, "--signal")
                    ? "t in seconds from the start of the recording"
                    : "t in seconds from the peak of the pulse, whose area is 1", columns);
  for (int i = 0; i < samples; i++) {
    double row[MAX_LISTENERS + 1] = {i / rate};
    for (int k = 0; k < ears; k++) row[k + 1] = pressure[(long)k * samples + i];
    table_row(c, kinds, row);
  }
}
static double lowest_pitch(const command *c, const footstep *f) {
  const double beat = rd_profile_step(c->profile) / c->speed;
  const double below_ring = 0.06 / beat;   /* the steps ring at up to 0.5 / beat */
  const double below_pulse = f->band > 0 ? 0.3 * f->band : 0.1 / f->width;
  return fmin(below_ring, below_pulse);
}
typedef struct {
  double rate;
  recording played;   /* it has no samples unless --signal is given */
  int lead;           /* how many samples of a response are before the pulse's peak */
  int samples, ringing;
  bool warned;
} sound;

static void announce(const command *c, const footstep *f, sound *s) {
  const double highest = f->band > 0 ? f->band : 1 / (PI * f->width);
  if (wav_count(c) > 0) s->warned = warn_of_pitch(c, lowest_pitch(c, f), highest, s->rate);
}
static sound read_sampling(const command *c, footstep *f) {
  sound s = {.rate = rd_usual_rate(f->band)};
  if (given(c, "--rate")) s.rate = number(c, "--rate", DBL_MIN, VERY_LARGE);
  if (given(c, "--signal")) {
    FILE *const file = open_recording(c);
    s.played = read_sound(c, file);
    (void)fclose(file);
    if (given(c, "--rate") && s.rate != round(1 / s.played.step))
      REFUSE(c, "--rate: the result has the rate of --signal, %.0f", 1 / s.played.step);
    s.rate = round(1 / s.played.step);
    if (f->band == 0) f->band = rd_usual_band(s.rate);
    set_footstep(c, f);
    s.lead = (int)fmin(1e7, rd_pulse_lead(c->problem) / c->speed * s.rate);
  }
  if (f->band > rd_highest_band(s.rate))
    REFUSE(c, "%s: a rate of %.10g is too low for --band %g, which needs %g; the highest "
           "band that it allows is %g", given(c, "--signal") ? "--signal" : "--rate",
           s.rate, f->band, f->band / rd_highest_band(1), rd_highest_band(s.rate));
  if ((double)s.played.count * f->to.count > 2.5e8)
    REFUSE(c, "--signal: gives over 2.5e8 samples in all; use fewer listeners");
  return s;
}
static double *climb(const command *c, const footstep *f, sound *s) {
  const footstep all = on_every_tread(c, *f);
  const int feet = all.from.where.count;
  const double pace = number(c, "--climb", DBL_MIN, VERY_LARGE) * s->rate;   /* samples */
  const double duration = read_duration(c, &all);
  const int each = s->lead + sample_count(c, duration, s->rate);
  if ((each + pace) * feet > 1e7)
    REFUSE(c, "--climb: gives over 1e7 samples; lower --rate, --duration or --steps");
  footstep last = all;
  last.from = (sources){.where = {.count = 1}, .source = all.from.source + feet - 1};
  require_arrival(c, &last, 0, duration / 2);
  announce(c, f, s);
  set_footstep(c, &all);
  watch_the_pace(c);
  s->samples = (int)lround((feet - 1) * pace) + each;
  double *const mix = NEW(c->w, double, s->samples);
  CALL(c->w, rd_solve_climb, c->problem, *f->to.at, pace, c->speed / s->rate, -s->lead,
       each, s->samples, mix);
  for (int i = 0; i < s->samples; i++) mix[i] *= c->speed;
  return mix;
}

static double *one_step(const command *c, const footstep *f, sound *s) {
  const double duration = read_duration(c, f);
  s->samples = s->lead + sample_count(c, duration, s->rate);
  const int heard = given(c, "--signal") ? f->to.count : wav_count(c);
  for (int i = 0; i < heard; i++) require_arrival(c, f, i, duration);
  announce(c, f, s);
  return listen_to(c, f, -s->lead, s->samples, s->rate);
}
static double *play(const command *c, int ears, sound *s, double *response) {
  const int taps = s->samples, length = s->played.count + taps - 1 - s->lead;
  double *const heard = NEW(c->w, double, (long)ears * length + s->lead);
  for (long i = 0; i < (long)ears * taps; i++) response[i] /= s->rate;
  for (long k = ears - 1; k >= 0; k--)
    CALL(c->w, rd_convolve, s->played.count, s->played.signal, taps, response + k * taps,
         heard + k * length);
  s->samples = length;
  return heard + s->lead;
}
static void run(command *c) {
  footstep f = read_footstep(c);
  if (given(c, "--grid") || given(c, "--times")) {
    write_snapshots(c, &f);
    return;
  }
  const int files = wav_count(c);
  if (output_is(c, ".npy")) REFUSE(c, "-o: an .npy file needs --grid or --times");
  if (f.to.count > MAX_LISTENERS)
    REFUSE(c, "--target: there can be at most %d listeners", MAX_LISTENERS);
  if (files > f.to.count) REFUSE(c, "--wav: there are more files than listeners");
  sound s = read_sampling(c, &f);
  double *pressure = (given(c, "--climb") ? climb : one_step)(c, &f, &s);
  s.ringing = s.samples - s.lead;
  if (given(c, "--signal")) pressure = play(c, f.to.count, &s, pressure);
  const int samples = s.samples;
  const double rate = s.rate;
  if (files == 0 || !isatty(fileno(main_output(c))))
    write_table(c, f.to.count, samples, rate, pressure);
  const double highest_corner = 0.1;   /* as a share of the sample rate */
  for (int i = 0, at = 0; i < files; i++) {
    double *const signal = pressure + (long)i * samples;
    const double corner = fmin(highest_corner, lowest_pitch(c, &f) / rate);
    if (!f.space) rd_high_pass(samples, signal, corner);
    if (!s.warned) warn_of_energy(c, next_value(c, "--wav", &at), samples, signal, rate);
  }
  if (files > 0) write_wavs(c, files, samples, s.ringing, pressure, rate);
}
const tool this_tool = {
    .name = "raindrop-impulse",
    .summary = "Solve the wave equation for a footstep, and play it or take snapshots.",
    .example = "--rise 0.17 --run 0.28 --steps 40 --wav stairs.wav",
    .options = (const option[]){
        {"--steps", "N", "40",
         "the listener's step, above the footstep's; on a flight, the top if not given, and "
         "the floor if negative"},
        {"--height", "LIST", "0", "height of the ear above the middle of its tread"},
        SOURCES,
        {"--target", "X1,X2...", NULL, "a listener, in place of --steps and --height"},
        {"--targets", "FILE", NULL, "such points, two numbers a line"},
        {"--grid", "A:B:N,C:D:M", NULL, "take snapshots on a grid; x1 varies fastest"},
        SPACE,
        FLIGHT,
        AIR,
        {"--width", "SECONDS", NULL, "of the Gaussian pulse; the default is 0.45 steps' travel"},
        BAND,
        {"--duration", "SECONDS", NULL,
         "the default is ten times the longest travel time, and 100 steps' more"},
        {"--rate", "HZ", "48000", "samples a second; if not given, it follows --band or --signal"},
        {"--times", "LIST", NULL, "take snapshots at these seconds, in a table or -o FILE.npy"},
        {"--climb", "SECONDS", NULL,
         "a foot falls so often, on steps 1 to --steps; the listener is on step 0"},
        {"--wav", "FILE...", NULL,
         "write each listener's sound, at one gain; no table then goes to a terminal"},
        WAV_FORMAT,
        COMMON("1e-4")},
    .run = run,
    .arrays = ".npy"};
