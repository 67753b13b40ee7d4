/* Tangled from noweb/tools/raindrop-scatter.nw: edit there. */
/* raindrop-scatter: scattering and absorption coefficients, as in ISO 17497-1. */
#include "main.h"

typedef struct { list omega; double *hz; double ratio; } bands;

static double nominal_centre(int n) {
  static const double name[] = {100, 125, 160, 200, 250, 315, 400, 500, 630, 800};
  const int decade = rd_floor_divide(n, 10);
  return name[n - 10 * decade] * pow(10, decade) / 100;
}

/* From 100 Hz to 5 kHz; a band is `thirds` thirds of an octave wide. */
static list standard_centres(const command *c, int thirds) {
  enum { LOWEST = 20, HIGHEST = 37 };
  list hz = {.at = NEW(c->w, double, HIGHEST - LOWEST + 1)};
  for (int n = LOWEST; n <= HIGHEST; n++)
    if (n % thirds == 0) hz.at[hz.count++] = nominal_centre(n);
  return hz;
}
static double exact_centre(double hz, int thirds) {
  const double rounding = 1e-9;   /* in the entries of a range */
  const int n = (int)lround(10 * log10(hz));
  const bool standard = n % thirds == 0 && fabs(hz / nominal_centre(n) - 1) < rounding;
  return standard ? pow(10, n / 10.0) : hz;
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
    if (!tones && in_hz) b.omega.at[i] = per_hz * exact_centre(b.hz[i], thirds);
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
