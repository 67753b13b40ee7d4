/* Tangled from noweb/engine/base/workspace.nw: edit there. */
/* Keeps the list of a call's blocks of memory, and the record of its failure. */
#include "base/workspace.h"
#include "base/host.h"
#include <locale.h>
#include <stdarg.h>
#include <stdio.h>

/* The head of a block of memory. The data follow it. */
struct block { struct block *older; void *pocket; };

struct ledger {
  struct block *newest;
  locale_t c_locale;      /* this thread's locale during the call */
  locale_t host_locale;   /* and before it */
  rd_status status;
  rd_error error;
};

struct ledger *rd_begin(void) {
  struct ledger *const ledger = calloc(1, sizeof *ledger);
  if (!ledger) return NULL;
  if (!rd_enter()) {
    free(ledger);
    return NULL;
  }
  ledger->c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
  ledger->host_locale = uselocale(ledger->c_locale);
  return ledger;
}

static rd_error no_memory(void) {
  if (!rd_memory_is_limited()) return (rd_error){.message = "out of memory"};
  return (rd_error){.message = "out of memory: raise the limit (ulimit -v or -d), "
                               "since OpenBLAS needs 128 MB to work in"};
}

rd_status rd_end(rd_work *w, rd_error *error) {
  struct ledger *const ledger = w->ledger;
  if (error) *error = ledger ? ledger->error : no_memory();
  if (!ledger) return RD_FAILED;
  const rd_status status = ledger->status;
  rd_release(w, NULL);
  uselocale(ledger->host_locale);
  if (ledger->c_locale) freelocale(ledger->c_locale);
  free(ledger);
  rd_leave();
  return status;
}

enum { ALIGNMENT = 64 };                /* bytes in the widest vector register */
static const double MOST_BYTES = 1e12;  /* no sensible problem needs such an array */
static const double LARGE_BYTES = 2000;

void *rd_allocate(rd_work *w, long count, size_t size) {
  const double bytes = (double)count * (double)size;
  if (bytes > LARGE_BYTES) rd_stop_if_cancelled(w);
  struct block *block = NULL;
  if (bytes >= 0 && bytes < MOST_BYTES)
    block = calloc(1, sizeof *block + ALIGNMENT + (size_t)bytes);
  if (!block) rd_fail(w, RD_FAILED, "out of memory asking for %.3g MB", bytes / 1e6);
  block->older = w->ledger->newest;
  w->ledger->newest = block;

  char *const start = (char *)(block + 1);
  const size_t padding = -(uintptr_t)start % ALIGNMENT;   /* up to the next boundary */
  return start + padding;
}

const void *rd_mark(const rd_work *w) { return w->ledger->newest; }

void rd_release(rd_work *w, const void *mark) {
  while (w->ledger->newest != mark) {
    struct block *const block = w->ledger->newest;
    w->ledger->newest = block->older;
    rd_discard(block->pocket);
    free(block);
  }
}

void *rd_keep(rd_work *w, long count, size_t size) {
  void *const result = calloc((size_t)count + 1, size);
  if (!result) rd_fail(w, RD_FAILED, "out of memory");
  return result;
}

void *rd_detach(rd_work *w, const void *mark) {
  struct block *const newest = w->ledger->newest, *oldest = newest;
  if (newest == mark) return NULL;
  while (oldest->older != mark) oldest = oldest->older;
  w->ledger->newest = oldest->older;
  oldest->older = NULL;
  return newest;
}

void rd_discard(void *detached) {
  for (struct block *block = detached; block;) {
    struct block *const older = block->older;
    rd_discard(block->pocket);
    free(block);
    block = older;
  }
}

void **rd_pocket(rd_work *w) {
  (void)rd_allocate(w, 0, 1);
  return &w->ledger->newest->pocket;
}

void rd_fail(rd_work *w, rd_status status, const char *format, ...) {
  rd_error *const error = &w->ledger->error;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(error->message, sizeof error->message, format, arguments);
  va_end(arguments);
  const size_t used = strlen(error->message);
  (void)snprintf(error->message + used, sizeof error->message - used, "%s", w->during);
  w->ledger->status = status;
  longjmp(w->escape, 1);
}

void rd_check(rd_work *w, rd_status status, const rd_error *error) {
  if (status != RD_OK) rd_fail(w, status, "%s", error->message);
}

void rd_stop_if_cancelled(rd_work *w) {
  if (rd_poll(w->tracker.monitor)) rd_fail(w, RD_CANCELLED, "the call was cancelled");
}
