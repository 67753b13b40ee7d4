/* Tangled from noweb/tools/numpy.nw: edit there. */
/* Writes NumPy's .npy format, and the ZIP archive of such files that is an .npz. */
#include "numpy.h"
#include "base/parallel.h"
#include <errno.h>
#include <zlib.h>

static size_t value_size(char kind) {
  if (kind == 'c') return sizeof(rd_complex);
  return kind == 'f' ? sizeof(double) : sizeof(bool);
}

static size_t data_size(const array *a) {
  size_t size = value_size(a->kind);
  for (int i = 0; i < a->axes; i++) size *= (size_t)a->shape[i];
  return size;
}
enum { NPY_HEAD = 128, NPY_PREFIX = 10, NPY_TEXT = NPY_HEAD - NPY_PREFIX };   /* bytes */

static void npy_head(const array *a, unsigned char head[NPY_HEAD]) {
  const unsigned char prefix[NPY_PREFIX] = {0x93, 'N', 'U', 'M', 'P', 'Y',
                                            1, 0,           /* version 1.0 */
                                            NPY_TEXT, 0};   /* low byte first */
  memcpy(head, prefix, sizeof prefix);
  char *const text = (char *)head + NPY_PREFIX;
  const char byte_order = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? '>' : '<';
  int n = snprintf(text, NPY_TEXT,
                   "{'descr': '%c%c%zu', 'fortran_order': False, 'shape': (",
                   byte_order, a->kind, value_size(a->kind));
  for (int i = 0; i < a->axes; i++)
    n += snprintf(text + n, (size_t)(NPY_TEXT - n), "%d, ", a->shape[i]);
  (void)snprintf(text + n, (size_t)(NPY_TEXT - n), "%-*s", NPY_TEXT - n - 1, ")}");
  head[NPY_HEAD - 1] = '\n';
}
void add_axes(array *a, const points *p) {
  if (p->x2.count) a->shape[a->axes++] = p->x2.count;
  a->shape[a->axes++] = p->x2.count ? p->x1.count : p->count;
}

void write_npy(const command *c, const array *a, bool start, long count) {
  unsigned char head[NPY_HEAD];
  npy_head(a, head);
  if (start) (void)fwrite(head, 1, NPY_HEAD, main_output(c));
  (void)fwrite(a->data, value_size(a->kind), (size_t)count, main_output(c));
}
typedef struct {
  const array *a;
  size_t start, size;   /* its place in the archive, and its length as a .npy file */
  unsigned long crc;
} member;
typedef struct { FILE *out; member *m; } storing;
enum { WRITER, CHECKER, ROLES };

static void store(rd_work *w, const void *job, int role) {
  const storing *const s = job;
  const array *const a = s->m->a;
  unsigned char head[NPY_HEAD];
  npy_head(a, head);
  const size_t size = data_size(a);
  if (role == CHECKER) s->m->crc = crc32_z(crc32_z(0, head, NPY_HEAD), a->data, size);
  else if (!fwrite(head, NPY_HEAD, 1, s->out) || !fwrite(a->data, size, 1, s->out))
    rd_fail(w, RD_FAILED, "the archive cannot be written: %s", strerror(errno));
}
enum { LOCAL_HEADER = 0x04034B50, DATA_DESCRIPTOR = 0x08074B50,
       DIRECTORY_ENTRY = 0x02014B50, DIRECTORY_END = 0x06054B50 };
typedef struct { FILE *out; size_t written; } archive;

static void put(archive *zip, int bytes, size_t value) {
  for (int i = 0; i < bytes; i++) {
    (void)fputc((int)(value % 256), zip->out);
    value /= 256;
    zip->written++;
  }
}

static void put_name(archive *zip, const char *name) {
  (void)fputs(name, zip->out);
  zip->written += strlen(name);
}
enum { ZIP_VERSION = 20 };   /* 2.0 */

static void describe_member(archive *zip, const member *m) {
  enum { CHECKSUM_FOLLOWS = 8, UNCOMPRESSED = 0, MIDNIGHT = 0, FIRST_OF_JANUARY_1980 = 33 };
  put(zip, 2, ZIP_VERSION);   /* that a reader needs */
  put(zip, 2, CHECKSUM_FOLLOWS);
  put(zip, 2, UNCOMPRESSED);
  put(zip, 2, MIDNIGHT);
  put(zip, 2, FIRST_OF_JANUARY_1980);
  put(zip, 4, m->crc);
  put(zip, 4, m->size);   /* as stored */
  put(zip, 4, m->size);   /* when unpacked */
  put(zip, 2, strlen(m->a->name));
  put(zip, 2, 0);         /* length of extra fields */
}
static member write_member(const command *c, archive *zip, const array *a) {
  member m = {.a = a, .start = zip->written};
  put(zip, 4, LOCAL_HEADER);
  describe_member(zip, &m);
  put_name(zip, a->name);
  rd_parallel(c->w, ROLES, c->threads != 1, store, &(storing){.out = zip->out, .m = &m});
  m.size = NPY_HEAD + data_size(a);
  zip->written += m.size;
  put(zip, 4, DATA_DESCRIPTOR);
  put(zip, 4, m.crc);
  put(zip, 4, m.size);   /* as stored */
  put(zip, 4, m.size);   /* when unpacked */
  return m;
}
static void write_directory_entry(archive *zip, const member *m) {
  put(zip, 4, DIRECTORY_ENTRY);
  put(zip, 2, ZIP_VERSION);   /* that wrote it */
  describe_member(zip, m);
  put(zip, 2, 0);   /* length of a comment */
  put(zip, 2, 0);   /* number of its disk */
  put(zip, 2, 0);   /* internal attributes */
  put(zip, 4, 0);   /* external attributes */
  put(zip, 4, m->start);
  put_name(zip, m->a->name);
}
void write_npz(const command *c, int count, const array *a) {
  archive zip = {.out = main_output(c)};
  member *const m = NEW(c->w, member, count);
  for (int i = 0; i < count; i++) m[i] = write_member(c, &zip, &a[i]);
  const size_t directory_start = zip.written;
  for (int i = 0; i < count; i++) write_directory_entry(&zip, &m[i]);
  const size_t directory_size = zip.written - directory_start;
  put(&zip, 4, DIRECTORY_END);
  put(&zip, 2, 0);               /* number of this disk */
  put(&zip, 2, 0);               /* and of the directory's */
  put(&zip, 2, (size_t)count);   /* members on this disk */
  put(&zip, 2, (size_t)count);   /* and in all */
  put(&zip, 4, directory_size);
  put(&zip, 4, directory_start);
  put(&zip, 2, 0);               /* length of a comment */
}
