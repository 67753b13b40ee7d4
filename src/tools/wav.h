/* Tangled from noweb/tools/wav.nw: edit there. */
/* Sound files: writing those of --wav, and reading a recording. */
#pragma once
#include "hearing.h"
#include "output.h"
#include "recording.h"

#define WAV_FORMAT \
  {"--wav-format", "FORMAT", "pcm16", "pcm16 fills the range; float keeps the true level"}

/* How many times --wav is given. */
int wav_count(const command *c);
/* The number of samples from time 0 to `duration`. */
int sample_count(const command *c, double duration, double rate);
/* Writes each --wav. The signals, of `count` samples, follow one another in `signals`. The
   last `ringing` of each are the sound dying away, and may be faded. */
void write_wavs(const command *c, int files, int count, int ringing, const double *signals,
                double rate);

/* Warns if a sound between these pitches, in hertz, is inaudible or aliased.
   Returns whether it warned. */
bool warn_of_pitch(const command *c, double lowest, double highest, double rate);
/* Warns if little of this signal's energy is in the range of hearing. */
void warn_of_energy(const command *c, const char *path, int count, const double *signal,
                    double rate);

/* Does the file begin as a sound file does? */
bool is_sound_file(FILE *file);
/* Reads the channel that --column chooses, or the first; for --signal, the mean of all. */
recording read_sound(const command *c, FILE *file);
