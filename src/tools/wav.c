/* Tangled from noweb/tools/wav.nw: edit there. */
/* Writes and reads sound through libsndfile, and warns of sound that cannot be heard. */
#include "wav.h"
#include <sndfile.h>
#include <unistd.h>

int wav_count(const command *c) {
  int from = 0, files = 0;
  while (next_value(c, "--wav", &from)) files++;
  return files;
}

static bool is_float(const command *c) {
  if (!given(c, "--wav-format")) return false;
  const char *const format = text_of(c, "--wav-format");
  if (!given(c, "--wav")) REFUSE(c, "--wav-format: needs --wav");
  if (strcmp(format, "float") != 0 && strcmp(format, "pcm16") != 0)
    REFUSE(c, "--wav-format: must be pcm16 or float, not '%.60s'", format);
  return !strcmp(format, "float");
}
int sample_count(const command *c, double duration, double rate) {
  (void)is_float(c);
  const double most_samples = 1e7;   /* 80 MB for each listener */
  const double highest_rate = 1e6;   /* far beyond any sound card */
  if (duration * rate > most_samples)
    REFUSE(c, "--duration: gives over 1e7 samples; shorten it or lower --rate%s",
           unit_hint(c));
  if (given(c, "--wav") && (rate != floor(rate) || rate > highest_rate))
    REFUSE(c, "--rate: a WAV file needs a whole number, up to 1e6");
  const double slack = 1 + 1e-12;   /* so that rounding cannot lose the last sample */
  return (int)floor(duration * rate * slack) + 1;
}
static void write_wav(const command *c, const char *path, int count, const float *sample,
                      double rate) {
  const int format = is_float(c) ? SF_FORMAT_FLOAT : SF_FORMAT_PCM_16;
  FILE *const out = open_output(c, path), *const scratch = tmpfile();
  SF_INFO info = {.samplerate = (int)rate, .channels = 1, .format = SF_FORMAT_WAV | format};
  SNDFILE *const sound = scratch ? sf_open_fd(fileno(scratch), SFM_WRITE, &info, 0) : NULL;
  if (sound) (void)sf_command(sound, SFC_SET_NORM_FLOAT, NULL, SF_FALSE);
  if (sound) (void)sf_command(sound, SFC_SET_ADD_PEAK_CHUNK, NULL, SF_FALSE);
  bool good = sound && sf_write_float(sound, sample, count) == count;
  good = sound && sf_close(sound) == 0 && good && fseek(scratch, 0, SEEK_SET) == 0;
  for (int byte = 0; good && (byte = getc(scratch)) != EOF;) (void)putc(byte, out);
  good = good && !ferror(scratch);
  if (scratch) (void)fclose(scratch);
  if (!good)
    rd_fail(c->w, RD_FAILED, "%.300s: cannot be written: no room for a scratch file", path);
}
void write_wavs(const command *c, int files, int count, const double *signals,
                double rate) {
  const double loudest = 0.9 * INT16_MAX, fading = count / 20.0;
  double peak = DBL_MIN;
  for (long i = 0; i < (long)files * count; i++) peak = fmax(peak, fabs(signals[i]));
  const bool as_is = is_float(c);
  if (as_is && peak > (double)FLT_MAX)
    REFUSE(c, "--wav-format: the sound overflows a float");
  float *const sample = NEW(c->w, float, count);
  int from = 0;
  for (int file = 0; file < files; file++) {
    const char *const path = next_value(c, "--wav", &from);
    const double *const signal = signals + (long)file * count;
    bool silent = true;
    for (int i = 0; i < count; i++) {
      const double fade = sin(PI / 2 * fmin(1, (count - 1 - i) / fading));
      sample[i] =
          (float)(as_is ? signal[i] : round(signal[i] / peak * loudest * fade * fade));
      silent = silent && sample[i] == 0;
    }
    if (silent) warn(c, "%.300s: is silent: every sample rounds to zero", path);
    write_wav(c, path, count, sample, rate);
  }
}
bool warn_of_pitch(const command *c, double lowest, double highest, double rate) {
  if (highest < LOWEST_HEARD)
    warn(c, "--wav: the sound is inaudible: it lies below %.3g Hz" CHECK_UNIT, highest);
  else if (lowest > HIGHEST_HEARD)
    warn(c, "--wav: the sound is inaudible: it lies above %.0f Hz" CHECK_UNIT, lowest);
  else if (highest > rate / 2)
    warn(c, "--wav: the sound reaches %.0f Hz, over half the sample rate, and is inaudible "
         "at its true pitch: raise --rate" CHECK_UNIT, highest);
  else return false;
  return true;
}
void warn_of_energy(const command *c, const char *path, int count, const double *signal,
                    double rate) {
  const double little = 0.05, total = rd_energy_above(count, signal, 0);
  const double high = rd_energy_above(count, signal, HIGHEST_HEARD / rate);
  const double heard = rd_energy_above(count, signal, LOWEST_HEARD / rate) - high;
  if (total == 0 || heard >= little) return;
  const bool too_high = high > total / 2;
  warn(c, "%.300s: is inaudible: nearly all of its energy is %s %d Hz" CHECK_UNIT, path,
       too_high ? "above" : "below", too_high ? HIGHEST_HEARD : LOWEST_HEARD);
}
bool is_sound_file(FILE *file) {
  const char tags[][5] = {"RIFF", "RIFX", "RF64", "riff", "FORM",
                          "fLaC", "OggS", "caff", ".snd"};
  char head[64];
  const ssize_t size = pread(fileno(file), head, sizeof head, 0);
  if (size < 4 || !memchr(head, 0, (size_t)size)) return false;
  for (size_t i = 0; i < sizeof tags / sizeof *tags; i++)
    if (!memcmp(head, tags[i], 4)) return true;
  return false;
}
static int read_channel(const command *c, SNDFILE *sound, const SF_INFO *info, long channel,
                        double *signal) {
  enum { FRAMES = 1024 };
  double *const block = NEW(c->w, double, (long)FRAMES * info->channels);
  int count = 0;
  for (sf_count_t got = 0; (got = sf_readf_double(sound, block, FRAMES)) > 0;)
    for (int i = 0; i < got && count < info->frames; i++)
      signal[count++] = block[(long)i * info->channels + channel - 1];
  return count;
}
recording read_sound(const command *c, FILE *file) {
  const long channel = given(c, "--column") ? column_number(c) : 1;
  SF_INFO info = {0};
  SNDFILE *const sound = sf_open_fd(fileno(file), SFM_READ, &info, SF_FALSE);
  if (!sound) BAD_RECORDING(c, "cannot be read as sound: %.200s", sf_strerror(NULL));
  const bool present = channel >= 1 && channel <= info.channels;
  recording r = {.step = 1.0 / info.samplerate};
  if (present && info.frames <= MAX_SAMPLES) {
    r.signal = NEW(c->w, double, info.frames);
    r.count = read_channel(c, sound, &info, channel, r.signal);
  }
  (void)sf_close(sound);
  if (!present)
    REFUSE(c, "--column: for this sound file it is a channel, from 1 to %d", info.channels);
  if (info.frames > MAX_SAMPLES)
    BAD_RECORDING(c, "has over %d samples, or does not say how many", MAX_SAMPLES);
  if (r.count < info.frames) BAD_RECORDING(c, "is damaged after sample %d", r.count);
  if (r.count < 2) BAD_RECORDING(c, "a signal needs two samples, and has %d", r.count);
  for (int i = 0; i < r.count; i++)
    if (!isfinite(r.signal[i])) BAD_RECORDING(c, "sample %d is not a finite number", i + 1);
  if (info.channels > 1)
    (void)snprintf(r.origin, sizeof r.origin, "channel %ld of %d", channel, info.channels);
  return r;
}
