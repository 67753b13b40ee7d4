/* Tangled from noweb/tools/wav.nw: edit there. */
/* Writes and reads sound through libsndfile, and warns of sound that cannot be heard. */
#include "wav.h"
#include <sndfile.h>
#include <unistd.h>

enum { HIGHEST_RATE = 192000 };    /* at which a recording may last its ten minutes */
enum { MPEG_FORMAT = 0x230000 };   /* which libsndfile names only from version 1.1 */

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
  char block[BUFSIZ];
  for (size_t size = 0; good && (size = fread(block, 1, sizeof block, scratch));)
    if (fwrite(block, 1, size, out) != size) break;
  good = good && !ferror(scratch);
  if (scratch) (void)fclose(scratch);
  check_outputs(c);   /* while errno still says why */
  if (!good)
    rd_fail(c->w, RD_FAILED, "%.300s: cannot be written: no room for a scratch file", path);
}
void write_wavs(const command *c, int files, int count, int ringing, const double *signals,
                double rate) {
  const double loudest = 0.9 * INT16_MAX, fading = ringing / 20.0;
  double peak = DBL_MIN;
  for (long i = 0; i < (long)files * count; i++) peak = fmax(peak, fabs(signals[i]));
  const bool as_is = is_float(c);
  if (as_is && peak > (double)FLT_MAX)
    REFUSE(c, "--wav-format: the sound overflows a float");
  if (as_is && peak > 1 && given(c, "--signal"))
    warn(c, "--wav-format: the sound peaks at %.3g times full scale, so a player will clip "
         "it; scale it down, or use pcm16", peak);
  float *const sample = NEW(c->w, float, count);
  int from = 0;
  for (int file = 0; file < files; file++) {
    const char *const path = next_value(c, "--wav", &from);
    const double *const signal = signals + (long)file * count;
    bool silent = true;
    for (int i = 0; i < count; i++) {
      const double left = (count - 1 - i) / fading, fade = left < 1 ? sin(PI / 2 * left) : 1;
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
/* Channel 0 stands for the mean of them all. */
static int read_channel(const command *c, SNDFILE *sound, const SF_INFO *info, long channel,
                        double *signal) {
  enum { FRAMES = 1024 };
  const int channels = info->channels;
  double *const block = NEW(c->w, double, (long)FRAMES * channels);
  int count = 0;
  for (sf_count_t got = 0; (got = sf_readf_double(sound, block, FRAMES)) > 0;)
    for (long i = 0; i < got && count < info->frames; i++, count++)
      for (int k = 0; k < channels; k++)
        if (channel == 0) signal[count] += block[i * channels + k] / channels;
        else if (channel == k + 1) signal[count] = block[i * channels + k];
  return count;
}
static bool is_cut_short(SNDFILE *sound) {
  const char *const chunks[] = {"data : ", "SSND : ", "Data Size   : "};
  const double unknown = 2e9;   /* bytes */
  char log[8192] = "";
  (void)sf_command(sound, SFC_GET_LOG_INFO, log, sizeof log);
  for (size_t i = 0; i < sizeof chunks / sizeof *chunks; i++) {
    char *rest = strstr(log, chunks[i]);
    const double claimed = rest ? strtod(rest + strlen(chunks[i]), &rest) : 0;
    if (!rest || strncmp(rest, " (should be ", strlen(" (should be ")) != 0) continue;
    if (claimed < unknown && claimed > 1 + strtod(rest + strlen(" (should be "), NULL))
      return true;
  }
  return false;
}
recording read_sound(const command *c, FILE *file) {
  const bool played = given(c, "--signal");
  const long channel = given(c, "--column") ? column_number(c) : !played;
  SF_INFO info = {0};
  SNDFILE *const sound = sf_open_fd(fileno(file), SFM_READ, &info, SF_FALSE);
  if (!sound) BAD_RECORDING(c, "cannot be read as sound: %.200s", sf_strerror(NULL));
  const bool present = played || (channel >= 1 && channel <= info.channels);
  const bool cut_short = played && is_cut_short(sound);
  const long most = played ? 600L * rd_min(info.samplerate, HIGHEST_RATE) : MAX_SAMPLES;
  recording r = {.step = 1.0 / info.samplerate};
  if (present && info.frames <= most) {
    r.signal = NEW(c->w, double, info.frames);
    r.count = read_channel(c, sound, &info, channel, r.signal);
  }
  (void)sf_close(sound);
  const bool estimated = (info.format & SF_FORMAT_TYPEMASK) == MPEG_FORMAT && r.count > 0;
  if (!present)
    REFUSE(c, "--column: for this sound file it is a channel, from 1 to %d", info.channels);
  if (info.frames == SF_COUNT_MAX)
    BAD_RECORDING(c, "%s", "is damaged, or does not say how many samples it has");
  if (info.frames > most && played)
    BAD_RECORDING(c, "lasts %.6g s, over the limit of %.6g: cut it into parts",
                  (double)info.frames * r.step, (double)most * r.step);
  if (info.frames > most) BAD_RECORDING(c, "has over %d samples", MAX_SAMPLES);
  if (cut_short || (r.count < info.frames && !estimated))
    BAD_RECORDING(c, "is damaged after sample %d", r.count);
  if (r.count == 0 && played) BAD_RECORDING(c, "%s", "is empty: it has no samples");
  if (r.count < 2 && !played)
    BAD_RECORDING(c, "a signal needs two samples, and has %d", r.count);
  for (int i = 0; i < r.count; i++)
    if (!isfinite(r.signal[i])) BAD_RECORDING(c, "sample %d is not a finite number", i + 1);
  if (info.channels > 1 && played)
    warn(c, "%.250s: its %d channels are mixed down to one", text_of(c, "--signal"),
         info.channels);
  if (info.channels > 1)
    (void)snprintf(r.origin, sizeof r.origin, "channel %ld of %d", channel, info.channels);
  return r;
}
