/* Tangled from noweb/tools/plot/sound.nw: edit there. */
/* The pictures of sounds: a waveform over its spectrogram. */
#include "pictures.h"

static void draw_levels(canvas *v, const sheet *s, map m) {
  const double quietest = -60;
  const double top = including((range){0}, m.count, m.value, false).high;
  double *const level = NEW(v->c->w, double, m.count);
  for (int i = 0; i < m.count; i++)
    level[i] = fmax(quietest, 20 * log10(m.value[i] / top));
  m.value = level;
  m.label = "level (dB)";
  m.scale = (range){.low = quietest, .high = 0};
  m.darkening = true;
  axes a = axes_for(v->c, s, "t", "hz");
  a.log_y = given(v->c, "--log") || column(s, "level");
  draw_map(v, a, &m);
}

static void draw_decibels(canvas *v, const sheet *s, int count, const double *hz,
                          const double *level) {
  const double floor = including(NO_RANGE, count, level, false).high - 80;
  double *const shown = NEW(v->c->w, double, count);
  for (int i = 0; i < count; i++) shown[i] = level[i] < floor ? floor : level[i];
  axes a = axes_for(v->c, s, "hz", "level");
  a.y_label = "level (dB)";
  a.log_x = true;
  draw_curves(v, a, 1, &(curve){.x = hz, .y = shown, .count = count});
}

void draw_spectrum(canvas *v, sheet *s) {
  draw_decibels(v, s, s->rows, column(s, "hz"), column(s, "level"));
}

void draw_spectrogram(canvas *v, sheet *s) {
  const rows r = all_rows(v->c, s);
  const double *const t = column(s, "t"), *const hz = column(s, "hz");
  const char *const x = varies(r, hz) ? "hz" : "t";
  const double *const amplitude = column(s, "amplitude");
  double *const level = NEW(v->c->w, double, s->rows);
  for (int i = 0; i < s->rows; i++) level[i] = 20 * log10(amplitude[i]);
  if (varies(r, t) && varies(r, hz))
    draw_levels(v, s, (map){.count = s->rows, .x = t, .y = hz, .value = amplitude});
  else if (varies(r, hz) && (given(v->c, "--log") || column(s, "level")))
    draw_decibels(v, s, s->rows, hz, level);
  else
    draw_columns(v, s, r, axes_for(v->c, s, x, "amplitude"), x,
                 (const char *const[]){"amplitude", NULL});
}

/* In cycles for each sample. */
static double highest_pitch(const curve *c) {
  double first = DBL_MIN, second = 0;
  for (int i = 2; i < c->count; i++) {
    first += pow(c->y[i] - c->y[i - 1], 2);
    second += pow(c->y[i] - 2 * c->y[i - 1] + c->y[i - 2], 2);
  }
  const double typical = asin(fmin(1, sqrt(second / first) / 2)) / PI;
  return fmin(0.5, fmax(3 * typical, 20.0 / c->count));
}

static map spectrogram_of(const command *c, const curve *wave) {
  enum { TIMES = 400, PITCHES = 160, POINTS = TIMES * PITCHES };
  const double highest = highest_pitch(wave), span = wave->x[wave->count - 1] - wave->x[0];
  const int block = (int)fmax(1, 1 / (8 * highest)), count = wave->count / block;
  const double top = highest * block, interval = span / (wave->count - 1) * block;
  const double width = fmax(sqrt(0.06 * count / top), 0.5 * count / TIMES);
  double *const signal = NEW(c->w, double, count), *const x = NEW(c->w, double, POINTS);
  double *const y = NEW(c->w, double, POINTS), *const amplitude = NEW(c->w, double, POINTS);
  for (int i = 0; i < count * block; i++) signal[i / block] += wave->y[i] / block;
  const double lowest = given(c, "--log") ? 0.005 : 0.04;   /* as a share of the top */
  rd_high_pass(count, signal, top * lowest);
  for (int i = 0; i < POINTS; i++) {
    const int row = i / TIMES;
    const double share = i % TIMES / (TIMES - 1.0), up = row / (PITCHES - 1.0);
    const double pitch = top * (given(c, "--log") ? pow(lowest, 1 - up) : up);
    x[i] = wave->x[0] + share * span;
    y[i] = pitch / interval;
    amplitude[i] = rd_spectrum(count, signal, share * span / interval, width, pitch);
  }
  return (map){.count = POINTS, .x = x, .y = y, .value = amplitude};
}

static bool is_a_recording(const curve *c) {
  enum { FEWEST = 32 };
  if (c->count < FEWEST) return false;
  for (int i = 0; i < c->count; i++)
    if (!drawable(c->x[i], false) || !drawable(c->y[i], false)) return false;
  return drawable(step_of(c->count, c->x), true);
}

static void draw_transform(canvas *v, const sheet *s, const curve *wave) {
  enum { PITCHES = 600 };
  const recording r = {.count = wave->count, .step = step_of(wave->count, wave->x),
                       .signal = (double *)wave->y};
  const double high = highest_pitch(wave) / r.step;
  const double low = fmax(high / 1000, 1 / (r.count * r.step));
  double *const hz = NEW(v->c->w, double, PITCHES);
  double *const level = NEW(v->c->w, double, PITCHES);
  for (int i = 0; i < PITCHES; i++) {
    hz[i] = low * pow(high / low, i / (PITCHES - 1.0));
    level[i] = level_of(&r, hz[i]);
  }
  draw_decibels(v, s, PITCHES, hz, level);
}

void draw_signal(canvas *v, sheet *s) {
  const char *const only = chosen_column(v->c, s, NULL);
  const rows frames = chosen_frames(v->c, only ? 1 : s->columns - 1);
  range scale = NO_RANGE;
  const char *listener[MAX_COLUMNS] = {NULL};
  for (int k = 0, count = 0; !only && k < s->columns; k++) {
    if (s->value[k] == column(s, "t")) continue;
    listener[count++] = s->name[k];
    scale = including(scale, s->rows, s->value[k], false);
  }
  for (int i = 0; i < frames.count; i++) {
    const char *const name = only ? only : listener[frames.at[i]];
    const curve wave = curve_of(v->c, s, all_rows(v->c, s), "t", name);
    axes a = axes_for(v->c, s, "t", name);
    a.y = scale;
    a.height = 1.3;
    draw_curves(v, a, 1, &wave);
    if (is_a_recording(&wave)) draw_levels(v, s, spectrogram_of(v->c, &wave));
    else warn(v->c, "a spectrogram needs 32 finite samples, at equal steps of time");
    if (is_a_recording(&wave) && given(v->c, "--log")) draw_transform(v, s, &wave);
  }
}
