/* Tangled from noweb/tools/raindrop-field.nw: edit there. */
/* raindrop-integrand: the field of a row of phased sources. */
#include "main.h"

static void run(command *c) {
  const double steepest = 4;        /* Im kappa times the period */
  const double most_values = 1e7;   /* 160 MB */
  const double least_cost = 10;     /* a wavenumber counts as at least so many targets */
  const double omega = frequency(c), edge = steepest / rd_profile_period(c->profile);
  const list re = wavenumbers(c, "--kappa"), im = numbers(c, "--imag", -edge, edge);
  const points to = read_targets(c);
  if ((double)re.count * im.count * fmax(to.count, least_cost) > most_values)
    REFUSE(c, "--kappa: too many wavenumbers for these targets; use fewer");
  const int count = re.count * im.count;
  rd_complex *const kappa = NEW(c->w, rd_complex, count);
  rd_complex *const u = NEW(c->w, rd_complex, (long)count * to.count);
  for (int j = 0; j < im.count; j++)
    for (int i = 0; i < re.count; i++)
      kappa[j * re.count + i] = (rd_complex){.re = re.at[i], .im = im.at[j]};
  CALL_AT(c->w, omega, rd_study_row, c->problem, given(c, "--free"), omega,
          one_source(c).at, count, kappa, to.count, to.at, u);
  if (output_is(c, ".npy")) {
    array a = {.kind = 'c', .axes = 2, .shape = {im.count, re.count}, .data = u};
    add_axes(&a, &to);
    write_npy(c, &a, true, (long)count * to.count);
    return;
  }
  table_head(c, "kappa in radians per unit length", "re_kappa im_kappa x1 x2 re_u im_u");
  for (int k = 0; k < count; k++) {
    const rd_complex *const field = u + (long)k * to.count;
    for (int i = 0; i < to.count; i++)
      table_row(c, "xxxxrr", (double[]){kappa[k].re, kappa[k].im, to.shown[i].x1,
                                        to.shown[i].x2, field[i].re, field[i].im});
  }
}
const tool this_tool = {
    .name = "raindrop-integrand",
    .summary = "Compute the field of an endless row of phased sources, the integrand of "
               "array scanning.",
    .example = "--omega 2.4 --kappa -3:3:7 --imag 0.5",
    .options = (const option[]){
        FREQUENCY(NULL),
        {"--kappa", "LIST", NULL, "real part of the Bloch wavenumber"},
        {"--imag", "LIST", "0", "its imaginary part"},
        {"--source", "X1,X2", "-0.2,0.1", "the source whose phase is zero"},
        TARGETS("0.22,-0.16"),
        {"--free", NULL, NULL, "leave out the surface, giving the Green's function"},
        COMMON("1e-10")},
    .run = run,
    .arrays = ".npy"};
