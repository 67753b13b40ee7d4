/* Tangled from noweb/tools/raindrop-scatter.nw: edit there. */
/* raindrop-scatter: scattering and absorption coefficients, as in ISO 17497-1. */
#include "main.h"

typedef struct { list omega; double *hz; double ratio; } bands;

/* From 100 Hz to 5 kHz; a band is `thirds` thirds of an octave wide. */
static list standard_centres(const command *c, int thirds) {
  list hz = {.count = 0};
  while (rd_band_name(hz.count, thirds) > 0) hz.count++;
  hz.at = NEW(c->w, double, hz.count);
  for (int i = 0; i < hz.count; i++) hz.at[i] = rd_band_name(i, thirds);
  return hz;
}
static bands read_bands(const command *c) {
  const bool listed = given(c, "--hz") || given(c, "--omega");
  const char *const kind = given(c, "--bands") ? text_of(c, "--bands") : "third";
  if (strcmp(kind, "third") != 0 && strcmp(kind, "octave") != 0)
    REFUSE(c, "--bands: must be third or octave, not '%.60s'", kind);
  const int thirds = strcmp(kind, "third") == 0 ? 1 : 3;
  const bool tones = listed && !given(c, "--bands"), in_hz = !given(c, "--omega");
  const double per_hz = 2 * PI / c->speed, period = rd_profile_period(c->profile);
  bands b = {.omega = listed ? frequencies(c) : standard_centres(c, thirds),
             .ratio = tones ? 1 : pow(10, thirds / 10.0)};
  b.hz = NEW(c->w, double, b.omega.count);
  for (int i = 0; i < b.omega.count; i++) {
    const double highest = 1000;
    b.hz[i] = listed ? b.omega.at[i] / per_hz : b.omega.at[i];
    if (!tones && in_hz) b.omega.at[i] = per_hz * rd_band_centre(b.hz[i], thirds);
    if (b.omega.at[i] * period * sqrt(b.ratio) > highest)
      REFUSE(c, "--bands: the band at %.10g%s is too high for a period of %g; give lower "
             "centres with --hz, or check --unit", in_hz ? b.hz[i] : b.omega.at[i],
             in_hz ? " Hz" : "", period);
  }
  return b;
}
static void run(command *c) {
  const bands b = read_bands(c);
  const list angle = given(c, "--angle") ? angles(c) : (list){.count = 1};
  if (angle.count != 1) REFUSE(c, "--angle: this tool takes one angle");
  rd_coefficients *const result = NEW(c->w, rd_coefficients, b.omega.count);
  CALL(c->w, rd_solve_scatter, c->problem, b.omega.count, b.omega.at, b.ratio, angle.at,
       result);
  table_head(c, angle.at ? "shares of the power, at one angle"
                         : "shares of the power, at random incidence",
             "hz scattering absorption");
  for (int i = 0; i < b.omega.count; i++)
    table_row(c, "xrr",
              (double[]){b.hz[i], result[i].scattering, result[i].absorption});
}
const tool this_tool = {
    .name = "raindrop-scatter",
    .summary = "Compute scattering and absorption coefficients, at random incidence or at "
               "one angle.",
    .example = "--rise 0.17 --run 0.28 --hz 500,1000",
    .options = (const option[]){
        FREQUENCY(NULL),
        {"--bands", "third|octave", NULL,
         "average over bands centred on --hz, or else from 100 Hz to 5 kHz; "
         "with neither option, third"},
        {"--angle", "ANGLE", NULL, "one direction in the plane, between -pi and 0"},
        COMMON_WITH("1e-3", "tolerance, from 1e-12 to 1e-2")},
    .run = run,
    .arrays = "",
    .loosest = 1e-2};
