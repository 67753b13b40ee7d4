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
  table_head(c, "t in seconds from the peak of the pulse, whose area is 1", columns);
  for (int i = 0; i < samples; i++) {
    double row[MAX_LISTENERS + 1] = {i / rate};
    for (int k = 0; k < ears; k++) row[k + 1] = pressure[(long)k * samples + i];
    table_row(c, kinds, row);
  }
}
static double lowest_pitch(const command *c, const footstep *f) {
  const double beat = rd_profile_step(c->profile) / c->speed;
  const double below_ring = 0.06 / beat;   /* the steps ring at up to 0.5 / beat */
  const double below_pulse = 0.1 / f->width;
  return fmin(below_ring, below_pulse);
}
typedef struct { double rate; int samples; bool warned; } sound;

static void announce(const command *c, const footstep *f, sound *s) {
  if (wav_count(c) > 0)
    s->warned = warn_of_pitch(c, lowest_pitch(c, f), 1 / (PI * f->width), s->rate);
}
static double *climb(const command *c, const footstep *f, sound *s) {
  const double rate = s->rate;
  const footstep back = from_every_tread(c, f);
  const double pace = number(c, "--climb", DBL_MIN, VERY_LARGE);
  const double duration = read_duration(c, &back);
  const int each = sample_count(c, duration, rate), last = back.to.count - 1;
  if (((double)each + pace * rate) * back.to.count > 1e7)
    REFUSE(c, "--climb: gives over 1e7 samples; lower --rate, --duration or --steps");
  require_arrival(c, &back, last, duration / 2);
  announce(c, f, s);
  const double *const footfall = listen_to(c, &back, each, rate);
  s->samples = (int)lround(last * pace * rate) + each;
  double *const mix = NEW(c->w, double, s->samples);
  for (int i = 0; i <= last; i++)
    rd_add_faded(each, footfall + (long)i * each, mix + lround(i * pace * rate));
  return mix;
}

static double *one_step(const command *c, const footstep *f, sound *s) {
  const double duration = read_duration(c, f);
  s->samples = sample_count(c, duration, s->rate);
  for (int i = 0; i < wav_count(c); i++) require_arrival(c, f, i, duration);
  announce(c, f, s);
  return listen_to(c, f, s->samples, s->rate);
}
static void run(command *c) {
  const footstep f = read_footstep(c);
  if (given(c, "--grid") || given(c, "--times")) {
    write_snapshots(c, &f);
    return;
  }
  const int files = wav_count(c);
  const double rate = number(c, "--rate", DBL_MIN, VERY_LARGE);
  if (output_is(c, ".npy")) REFUSE(c, "-o: an .npy file needs --grid or --times");
  if (f.to.count > MAX_LISTENERS)
    REFUSE(c, "--target: there can be at most %d listeners", MAX_LISTENERS);
  if (files > f.to.count) REFUSE(c, "--wav: there are more files than listeners");
  sound s = {.rate = rate};
  double *const pressure = (given(c, "--climb") ? climb : one_step)(c, &f, &s);
  const int samples = s.samples;
  if (files == 0 || !isatty(fileno(main_output(c))))
    write_table(c, f.to.count, samples, rate, pressure);
  const double highest_corner = 0.1;   /* as a share of the sample rate */
  for (int i = 0, at = 0; i < files; i++) {
    double *const signal = pressure + (long)i * samples;
    const double corner = fmin(highest_corner, lowest_pitch(c, &f) / rate);
    if (!f.space) rd_high_pass(samples, signal, corner);
    if (!s.warned) warn_of_energy(c, next_value(c, "--wav", &at), samples, signal, rate);
  }
  if (files > 0) write_wavs(c, files, samples, pressure, rate);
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
        {"--width", "SECONDS", NULL, "of the Gaussian pulse; the default is 0.45 steps' travel"},
	{"--duration", "SECONDS", NULL,
	 "the default is ten times the longest travel time, and 100 steps' more"},
	{"--rate", "HZ", "48000", "samples a second"},
	{"--times", "LIST", NULL, "take snapshots at these seconds, in a table or -o FILE.npy"},
	{"--climb", "SECONDS", NULL,
	 "a foot falls so often, on steps 1 to --steps; the listener is on step 0"},
	{"--wav", "FILE...", NULL,
	 "write each listener's sound, at one gain; no table then goes to a terminal"},
	WAV_FORMAT,
        COMMON("1e-4")},
    .run = run,
    .arrays = ".npy"};
