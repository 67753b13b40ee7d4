/* libFuzzer: any command line must be parsed or cleanly refused. In the input a blank
   ends a word, and a high byte at the start of one stands for an option. */
#include "request.h"

static const option OPTIONS[] = {
    FREQUENCY("1"), {"--source", "X1,X2...", "0,1", ""}, {"--target", "X1,X2...", "0,2", ""},
    {"--grid", "RANGES", NULL, ""}, {"--kappa", "LIST", "zone", ""}, {"--angle", "LIST", "-1", ""}, COMMON("1e-6")};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  rd_work w = {.ledger = rd_begin()};
  static rd_profile *profile;
  if (!profile && rd_profile_staircase(1, 2, &profile, NULL)) abort();
  if (setjmp(w.escape) == 0) {
    char *const text = memcpy(NEW(&w, char, (long)size + 1), data, size), *rest = NULL;
    char **const argv = NEW(&w, char *, (long)size + 2);
    command c = {&w, &(tool){"fuzz", "", "", OPTIONS, NULL, ""}, 1, argv, .profile = profile, .speed = 1, .tol = 1e-3};
    for (char *s = strtok_r(text, " \n", &rest); s; s = strtok_r(NULL, " \n", &rest))
      argv[c.argc++] = *s & 0x80 ? (char *)OPTIONS[(*s & 0x7F) % 16].name : s;
    parse_options(&c);
    (void)frequencies(&c), (void)angles(&c), (void)wavenumbers(&c, "--kappa");
    (void)whole(&c, "--tol", number(&c, "--tol", 0, 1e300) * 1e6);
    (void)read_sources(&c, true), (void)read_targets(&c);
  }
  if (rd_end(&w, NULL) > RD_BAD_INPUT) abort();
  return 0;
}
