#include "wav.h"
#include <sndfile.h>

int sample_count(const command *c, double duration, double rate) {
  if (duration * rate > 1e7)
    REFUSE(c, "--duration: gives over 1e7 samples; shorten it or lower --rate");
  if (given(c, "--wav") && (rate != floor(rate) || rate > 1e6))
    REFUSE(c, "--rate: a WAV file needs a whole number, up to 1e6");
  int from = 0, files = 0;
  for (const char *path = NULL; (path = next_value(c, "--wav", &from));) {
    if (++files >= MAX_OUTPUTS) REFUSE(c, "--wav: is given too many times");
    if (open_output(c, path) == main_output(c))
      REFUSE(c, "--wav: the table is going there; use -o");
  }
  return (int)floor(duration * rate * (1 + 1e-12)) + 1;
}
void write_wav(const command *c, const char *path, int count, const double *signal,
               double rate) {
  double peak = DBL_MIN;
  short *const sample = NEW(c->w, short, count);
  for (int i = 0; i < count; i++) peak = fmax(peak, fabs(signal[i]));
  for (int i = 0; i < count; i++) {
    const double fade = sin(PI / 2 * fmin(1, 20.0 * (count - 1 - i) / count));
    sample[i] = (short)lround(signal[i] / peak * 0.9 * 32767 * fade * fade);
  }
  FILE *const out = open_output(c, path), *const scratch = tmpfile();
  SF_INFO info = {
      .samplerate = (int)rate, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
  SNDFILE *const sound = scratch ? sf_open_fd(fileno(scratch), SFM_WRITE, &info, 0) : NULL;
  bool good = sound && sf_write_short(sound, sample, count) == count;
  good = sound && sf_close(sound) == 0 && good && fseek(scratch, 0, SEEK_SET) == 0;
  for (int byte = 0; good && (byte = getc(scratch)) != EOF;) (void)putc(byte, out);
  good = good && !ferror(scratch);
  if (scratch) (void)fclose(scratch);
  if (!good)
    rd_fail(c->w, RD_FAILED, "%.300s: cannot be written: no room for a scratch file", path);
}
