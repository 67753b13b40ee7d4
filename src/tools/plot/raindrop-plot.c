/* Tangled from noweb/tools/plot/sound.nw: edit there. */
/* raindrop-plot: the natural picture of any tool's table. */
#include "pictures.h"
#include "tools/main.h"

static picture *picture_for(const sheet *s) {
  static const struct { picture *draw; const char *needs[4]; } kind[] = {
      {draw_field, {"re_u", "im_u", "x1", "x2"}},
      {draw_snapshots, {"t", "pressure", "x1", "x2"}},
      {draw_power, {"omega", "total", "trapped"}},
      {draw_dispersion, {"kappa", "omega", "group_velocity"}},
      {draw_grating, {"omega", "angle", "order", "efficiency"}},
      {draw_coefficients, {"hz", "scattering"}},
      {draw_spectrogram, {"t", "hz", "amplitude"}}, {draw_signal, {"t", "pressure"}},
      {draw_spectrum, {"hz", "level"}},
      {draw_errors, {"nodes", "error"}}, {draw_errors, {"level", "flux"}},
      {draw_surface, {"x1", "x2"}}};
  for (size_t i = 0; i < sizeof kind / sizeof *kind; i++) {
    bool fits = true;
    for (int k = 0; k < 4; k++)
      fits = fits && (!kind[i].needs[k] || column(s, kind[i].needs[k]));
    if (fits) return kind[i].draw;
  }
  return draw_any;
}

static void run(command *c) {
  const char *const name = text_of(c, "-o");
  if (!output_is(c, ".png") && !output_is(c, ".svg") && !output_is(c, ".pdf"))
    REFUSE(c, "-o: '%.200s' must end in .png, .svg or .pdf", name);
  (void)main_output(c);
  sheet s = read_sheet(c);
  canvas v = canvas_new(c, given(c, "--title") ? text_of(c, "--title") : s.title);
  picture *const draw = picture_for(&s);
  if (given(c, "--log") && draw != draw_signal && draw != draw_spectrogram &&
      draw != draw_spectrum)
    REFUSE(c, "--log: needs the table of a sound, a spectrogram or a spectrum");
  draw(&v, &s);
  draw_page(&v);
}

const tool this_tool = {
    .name = "raindrop-plot",
    .summary = "Draw the natural picture of any tool's table, from a file or a pipe.",
    .example = "-o stairs.png stairs.dat",
    .options = (const option[]){
        {"--input", "FILE", "-", "the table, or - for a pipe; FILE alone will do"},
        {"-o", "FILE", NULL, "the picture, whose name ends in .png, .svg or .pdf"},
        {"--column", "NAME|N", NULL,
         "what to draw in place of the usual; a field also has abs_u, and power has share"},
        {"--frame", "N", NULL, "draw only one frequency, time, source or listener, from 1"},
        {"--log", NULL, NULL, "show a sound's level in dB against logarithmic frequency"},
        {"--title", "TEXT", NULL, "in place of the command that made the table"},
        HELP},
    .run = run,
    .arrays = "",
    .operand = "--input"};
