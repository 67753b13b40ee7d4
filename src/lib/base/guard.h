/* Tangled from noweb/engine/base/workspace.nw: edit there. */
/* Checks on what goes into a public function, and on what comes out. */
#pragma once
#include "base/workspace.h"

/* Fails, naming the argument, if `pointer` is NULL. */
#define RD_NEED(w, pointer) rd_need(w, 1, pointer, #pointer)

/* The same for an array, which may be NULL if it is empty. */
#define RD_NEED_ARRAY(w, count, array) rd_need(w, count, array, #array)

static inline void rd_need(rd_work *w, int count, const void *array, const char *name) {
  if (count < 0)
    rd_fail(w, RD_BAD_INPUT, "the count for '%s' is negative: %d", name, count);
  if (count > 0 && !array) rd_fail(w, RD_BAD_INPUT, "the argument '%s' is NULL", name);
}

/* Fails if `value` is infinite or NaN. The message calls it `what`. */
static inline void rd_require_finite(rd_work *w, cplx value, const char *what) {
  if (!rd_finite(value)) rd_fail(w, RD_FAILED, "%s came out infinite or NaN", what);
}
