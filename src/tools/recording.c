/* Tangled from noweb/tools/recording.nw: edit there. */
/* Opens a recording, and reads one that is a table of numbers. */
#include "recording.h"
#include "files/columns.h"
#include <errno.h>
#include <sys/stat.h>

FILE *open_recording(const command *c) {
  const char *const name = text_of(c, recording_option(c));
  FILE *const file = c->tool->operand && !strcmp(name, "-") ? stdin : fopen(name, "rb");
  struct stat status;
  if (!file || fstat(fileno(file), &status) != 0)
    BAD_RECORDING(c, "cannot be read: %s", strerror(errno));
  if (S_ISREG(status.st_mode)) return file;
  enum { MAX_PIPED_MB = 512 };
  FILE *const copy = tmpfile();
  char block[BUFSIZ];
  for (size_t size = 0, total = 0; copy && (size = fread(block, 1, sizeof block, file));) {
    total += size;
    if (total > MAX_PIPED_MB * 1024UL * 1024)
      BAD_RECORDING(c, "is over the limit of %d MB for a pipe or a device", MAX_PIPED_MB);
    if (fwrite(block, 1, size, copy) != size) break;
  }
  if (ferror(file)) BAD_RECORDING(c, "cannot be read: %s", strerror(errno));
  (void)fclose(file);
  if (!copy || ferror(copy) || fseek(copy, 0, SEEK_SET) != 0)
    rd_fail(c->w, RD_FAILED, "%s: no room for a scratch file", recording_option(c));
  return copy;
}
rd_tabular *open_table(const command *c, FILE *file) {
  const rd_reader reader = {.w = c->w, .name = text_of(c, "--input"),
                            .purpose = FOR_COLUMNS, .reading = NEW(c->w, rd_reading, 1)};
  return rd_open_table(reader, fileno(file));
}

void report_table(const command *c, const rd_tabular *table) {
  const rd_reading *const reading = table->reader.reading;
  for (int i = 0; i < reading->warnings; i++)
    warn(c, "%.250s: %s", table->reader.name, reading->warning[i].message);
}
static double resolution_of(int count, const double *time) {
  enum { ENOUGH = 32, MOST_DECIMALS = 15 };
  const int few = rd_min(count, ENOUGH);
  if (fabs(time[count - 1]) > fabs(time[0])) time += count - few;
  for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    bool divides = true;
    for (int i = 0; i < few; i++) {
      const double scaled = time[i] * pow(10, decimals);
      divides &= fabs(scaled - round(scaled)) <= 4 * DBL_EPSILON * fabs(scaled);
    }
    if (divides) return pow(10, -decimals);
  }
  return 0;
}

/* The range of time[i] - i step. */
static double spread(int count, const double *time, double step) {
  double low = 0, high = 0;
  for (int i = 0; i < count; i++) {
    low = fmin(low, time[i] - time[0] - i * step);
    high = fmax(high, time[i] - time[0] - i * step);
  }
  return high - low;
}
double step_of(int count, const double *time) {
  static const double rates[] = {8000,  11025, 16000, 22050, 24000,  32000,
                                 44100, 48000, 88200, 96000, 176400, 192000};
  const double exact = 1e-6, slack = 0.01, near = 0.02;   /* as shares of a step */
  const double mean = (time[count - 1] - time[0]) / (count - 1);
  if (!(mean > 0 && isfinite(mean))) return 0;
  const double uneven = spread(count, time, mean), q = resolution_of(count, time);
  if (uneven < exact * mean) return mean;
  for (size_t i = 0; i < sizeof rates / sizeof *rates; i++)
    if (fabs(rates[i] * mean - 1) < near &&
        spread(count, time, 1 / rates[i]) <= q + exact * mean)
      return 1 / rates[i];
  return uneven < 2 * slack * mean + (q < mean / 3 ? 2 * q : 0) ? mean : 0;
}
long column_number(const command *c) {
  const char *const text = text_of(c, "--column");
  return *text && !text[strspn(text, "0123456789")] ? strtol(text, NULL, 10) : -1;
}

static int column_asked_for(const command *c, const rd_tabular *t) {
  const char *const wanted = text_of(c, "--column");
  const long number = column_number(c);
  if (number >= 1 && number <= t->width) return (int)number - 1;
  char names[200] = "";
  for (int k = 0; k < t->width; k++) {
    if (!*t->name[k]) continue;
    if (!strcmp(t->name[k], wanted)) return k;
    const size_t used = strlen(names);
    (void)snprintf(names + used, sizeof names - used, " %s", t->name[k]);
  }
  REFUSE(c, "--column: there is no column '%.60s'; the table has %d%s%s", wanted, t->width,
         *names ? ":" : ", with no names", names);
}
static int next_numeric(const rd_tabular *t, int k) {
  do k = (k + 1) % t->width;
  while (!t->numeric[k]);
  return k;
}

static rd_choice time_and_signal(const command *c, const rd_tabular *t) {
  const bool ours = !strncmp(t->remark[0], "raindrop-", strlen("raindrop-"));
  if (t->time < 0 && !ours && !given(c, "--column"))
    return rd_choose_columns(&t->reader, &t->layout, &t->survey);
  const int time = t->time < 0 ? next_numeric(t, -1) : t->time;
  if (given(c, "--column"))
    return (rd_choice){.distance = time, .height = column_asked_for(c, t)};
  int signal = next_numeric(t, time);
  if (signal == 0 && t->survey.column[0].counts_rows && next_numeric(t, 0) != time)
    signal = next_numeric(t, 0);
  for (int k = t->survey.header.count - 1; k >= 0; k--)
    if (k != time && rd_mentions(t->survey.header.name[k].text, "pressure")) signal = k;
  return (rd_choice){.distance = time, .height = signal};
}
static double per_second_of(const command *c, const rd_tabular *t, int column) {
  const double known = rd_time_unit(t, column);
  if (known > 0) return known;
  const char *const name = t->name[column];
  const rd_slice words = rd_trimmed(name, name + strlen(name));
  if (strpbrk(name, "([/") || rd_mentions(words, "sample|samples|frame|frames|ticks"))
    warn(c, "%.250s: '%.60s' names no unit of time, and is taken to be in seconds; head it "
         "time (s), time (ms) or the like", t->reader.name, name);
  return 1;
}
recording read_columns(const command *c, FILE *file) {
  const rd_tabular *const t = open_table(c, file);
  const rd_choice choice = time_and_signal(c, t);
  const int column[2] = {choice.distance, choice.height};
  double *value[2];
  recording r = {.count = rd_read_columns(t, 2, column, false, value)};
  report_table(c, t);
  if (r.count < 2) BAD_RECORDING(c, "a signal needs two samples, and has %d", r.count);
  double *const time = value[0];
  const double per_second = per_second_of(c, t, column[0]);
  for (int i = 0; i < r.count; i++) time[i] /= per_second;
  r.signal = value[1];
  r.start = time[0];
  r.step = step_of(r.count, time);
  if (r.step == 0)
    BAD_RECORDING(c, "the times, in column %d, must rise in equal steps; if they are "
                  "rounded, save more digits", column[0] + 1);
  if (t->width > 2)
    (void)snprintf(r.origin, sizeof r.origin, "column %d of %d", column[1] + 1, t->width);
  return r;
}
double level_of(const recording *r, double hz) {
  const double width = 1e9 * r->count;
  const double amplitude = rd_spectrum(r->count, r->signal, 0, width, hz * r->step);
  return 20 * log10(amplitude * width * sqrt(PI / 2) * r->step);
}
