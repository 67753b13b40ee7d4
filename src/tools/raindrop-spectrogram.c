/* Tangled from noweb/tools/raindrop-spectrogram.nw: edit there. */
/* raindrop-spectrogram: the pitches in a signal, as time goes on. */
#include "main.h"
#include "wav.h"

static void head(const command *c, const recording *r, const char *units,
                 const char *columns) {
  char line[200];
  (void)snprintf(line, sizeof line, "%s%s%s", units, *r->origin ? "; the signal is " : "",
                 r->origin);
  table_head(c, line, columns);
}

static void write_waveform(const command *c, const recording *r) {
  head(c, r, "t in seconds", "t pressure");
  for (int i = 0; i < r->count; i++)
    table_row(c, "xr", (double[]){r->start + i * r->step, r->signal[i]});
}
static list read_pitches(const command *c, const recording *r) {
  enum { USUAL_PITCHES = 400 };
  const double slack = 1 + 1e-9, highest = 0.5 / r->step;
  if (!given(c, "--log")) return numbers(c, "--hz", 0, slack * highest);
  const list hz = given(c, "--hz") ? numbers(c, "--hz", DBL_MIN, slack * highest)
      : (list){.count = USUAL_PITCHES, .at = NEW(c->w, double, USUAL_PITCHES)};
  if (hz.typed || hz.count == 1) return hz;
  const double first = given(c, "--hz") ? hz.at[0] : fmin(LOWEST_HEARD, highest / 100);
  const double last = given(c, "--hz") ? hz.at[hz.count - 1] : highest;
  for (int i = 0; i < hz.count; i++)
    hz.at[i] = i + 1 < hz.count ? first * pow(last / first, i / (hz.count - 1.0)) : last;
  return hz;
}
static void write_spectrogram(const command *c, const recording *r) {
  const double slack = 1 + 1e-9;
  const bool levels = given(c, "--log");
  const list time = numbers(c, "--times", -VERY_LARGE, VERY_LARGE), hz = read_pitches(c, r);
  const double width = number(c, "--window", r->step / slack, VERY_LARGE) / r->step;
  head(c, r, levels ? "t in seconds; amplitude in the signal's unit; level in dB over 1"
                    : "t in seconds; amplitude in the signal's unit",
       levels ? "t hz amplitude level" : "t hz amplitude");
  for (const double *t = time.at; t < time.at + time.count; t++)
    for (const double *pitch = hz.at; pitch < hz.at + hz.count; pitch++) {
      const double centre = (*t - r->start) / r->step;
      const double amplitude =
          rd_spectrum(r->count, r->signal, centre, width, *pitch * r->step);
      table_row(c, levels ? "xxrr" : "xxr",
                (double[]){*t, *pitch, amplitude, 20 * log10(amplitude)});
    }
}
static void write_spectrum(const command *c, const recording *r) {
  if (given(c, "--window")) REFUSE(c, "--window: needs --times");
  const list hz = read_pitches(c, r);
  head(c, r, "the level of the whole signal's Fourier transform, in dB over 1", "hz level");
  for (const double *pitch = hz.at; pitch < hz.at + hz.count; pitch++)
    table_row(c, "xr", (double[]){*pitch, level_of(r, *pitch)});
}
static void run(command *c) {
  c->profile = NULL;   /* so that the units line describes none */
  exclusive(c, "--log", "--waveform");
  FILE *const file = open_recording(c);
  const recording r = is_sound_file(file) ? read_sound(c, file) : read_columns(c, file);
  (void)fclose(file);
  if (given(c, "--high-pass")) {
    const double highest = 0.49 / r.step;   /* just short of half the sample rate */
    const double corner = number(c, "--high-pass", DBL_MIN, highest);
    rd_high_pass(r.count, r.signal, corner * r.step);
  }
  if (given(c, "--waveform")) write_waveform(c, &r);
  else if (given(c, "--log") && !given(c, "--times")) write_spectrum(c, &r);
  else write_spectrogram(c, &r);
}
const tool this_tool = {
    .name = "raindrop-spectrogram",
    .summary = "Show how much of each pitch a signal has at each time.",
    .example = "--input stairs.wav --high-pass 60 --times 0:0.4:81 --hz 0:800:81",
    .options = (const option[]){
        {"--input", "FILE", NULL,
         "a WAV file, or a table of times and pressures, such as a tool's or a CSV file"},
        {"--column", "NAME|N", NULL,
         "the table's column, if not pressure or the one after the times; "
         "or the WAV's channel, if not the first"},
        {"--times", "LIST", NULL, "centres of the windows, in seconds"},
        {"--hz", "LIST", NULL, "pitches"},
        {"--log", NULL, NULL,
         "give levels in dB, and space a range of --hz in equal ratios; "
         "with no --times, of the whole signal"},
        {"--window", "SECONDS", "0.01", "width of the Gaussian window"},
        {"--high-pass", "HZ", NULL, "first remove what is below this pitch"},
        {"--waveform", NULL, NULL, "print the filtered signal itself"},
        COMMON("1e-4")},
    .run = run,
    .arrays = ""};
