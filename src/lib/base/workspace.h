/* Tangled from noweb/engine/base/workspace.nw: edit there. */
/* The workspace of one call into the library. It owns the call's memory, and gives a
   failure at any depth a way back to the caller. */
#pragma once
#include "base/progress.h"
#include <setjmp.h>

typedef struct {
  jmp_buf escape;          /* where a failure jumps to */
  struct ledger *ledger;   /* the blocks and the status; NULL if there was no memory */
  rd_tracker tracker;      /* for reports of progress */
  char during[48];         /* words that end the message of any failure; usually none */
} rd_work;

/* Starts a function that returns an rd_status, and declares its workspace `w`.
   The function must end with `return rd_end(w, error)`. */
#define RD_BEGIN(w, error) \
  rd_work w##_space = {.ledger = rd_begin()}, *const(w) = &w##_space; \
  if (!(w)->ledger) return rd_end(w, error); \
  if (setjmp((w)->escape)) return rd_end(w, error)

/* Makes an empty ledger, for RD_BEGIN. Returns NULL if memory is short. */
struct ledger *rd_begin(void);

/* Frees the workspace, fills in `error` unless it is NULL, and returns the status. */
rd_status rd_end(rd_work *w, rd_error *error);

/* An array of zeros that belongs to the workspace. Fails rather than return NULL. */
#define NEW(w, type, count) ((type *)rd_allocate(w, count, sizeof(type)))
void *rd_allocate(rd_work *w, long count, size_t size);

/* rd_release frees all that was allocated since rd_mark returned `mark`. */
const void *rd_mark(const rd_work *w);
void rd_release(rd_work *w, const void *mark);

/* An array of zeros that outlives the call, for the user to free. A later failure would
   leak it, so ask for it last. */
void *rd_keep(rd_work *w, long count, size_t size);

/* Takes all that was allocated since `mark` out of the workspace, so that it outlives the
   call. The result is a handle for rd_discard, which frees it. Ask for this last too. */
void *rd_detach(rd_work *w, const void *mark);
void rd_discard(void *detached);
/* A place for such a handle, which any thread may fill. It is discarded with its place. */
void **rd_pocket(rd_work *w);

/* Abandons the call, with a status and a message formatted as by printf. */
_Noreturn void rd_fail(rd_work *w, rd_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Passes on the failure, if any, of a function that had its own workspace. */
void rd_check(rd_work *w, rd_status status, const rd_error *error);
void rd_stop_if_cancelled(rd_work *w);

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
