/* libFuzzer: any bytes must give a profile and columns, or a clean refusal. */
#include "geometry/build.h"
#include "files/text.h"
#include "files/tabular.h"
#include <stdio.h>

static void read_as_columns(const uint8_t *data, size_t size) {
  FILE *const file = tmpfile();
  if (!file || fwrite(data, 1, size, file) != size || fflush(file)) abort();
  rd_work w = {.ledger = rd_begin()};
  if (setjmp(w.escape) == 0) {
    rd_reading reading = {.unit = RD_NO_UNIT};
    const rd_tabular *const t =
        rd_open_table((rd_reader){.w = &w, .name = "", .purpose = FOR_COLUMNS, .reading = &reading}, fileno(file));
    int column[MAX_ENTRIES] = {0}, count = 0;
    double *value[MAX_ENTRIES];
    for (int k = 0; k < t->width; k++)
      if (t->numeric[k]) column[count++] = k;
    if (count < 2 || rd_time_unit(t, column[0]) < 0 || rd_read_columns(t, count, column, true, value) < 1) abort();
  }
  if (rd_end(&w, NULL) > RD_BAD_INPUT || fclose(file)) abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  read_as_columns(data, size);
  rd_work w = {.ledger = rd_begin()};
  if (setjmp(w.escape) == 0) {
    rd_reading reading = {.unit = RD_NO_UNIT};
    const rd_reader reader = {.w = &w, .purpose = size % 2 ? FOR_PROFILE : FOR_POINTS, .unit = size % 3 ? RD_NO_UNIT : RD_INCH, .reading = &reading};
    const rd_table t = rd_parse(&reader, rd_decode(&reader, rd_bytes_of(data, (long)size)));
    for (int i = 0; i < t.count; i++)
      if (!isfinite(t.point[i].x1) || !isfinite(t.point[i].x2)) abort();
    rd_profile *const p = rd_profile_build(&w, (rd_listing){.count = t.count, .vertex = t.point, .line = t.line,
        .finish = {.smooth = size % 5 == 0, .round = size % 7 ? 0 : 0.01, .simplify = size % 11 ? 0 : 0.01}});
    if (rd_profile_is_solid(p, (rd_point){0, (p->top + 1) * p->period})) abort();
    if (rd_profile_repeats(p, NULL) < 1) abort();
    rd_profile_free(p);
  }
  if (rd_end(&w, NULL) > RD_BAD_INPUT) abort();
  return 0;
}
