#include "numpy.h"

bool output_is(const command *c, const char *ending) {
  const char *const dot = given(c, "-o") ? strrchr(text_of(c, "-o"), '.') : NULL;
  return dot && !strcmp(dot, ending);
}

size_t npy_head(const array *a, unsigned char head[NPY_HEAD]) {
  size_t size = a->kind == 'c' ? 16 : a->kind == 'f' ? 8 : 1;
  char *const text = (char *)head + 10;
  int n = snprintf(text, 64, "{'descr': '%c%c%zu', 'fortran_order': False, 'shape': (",
                   __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? '>' : '<', a->kind, size);
  for (int i = 0; i < a->axes; i++) {
    n += snprintf(text + n, 14, "%d, ", a->shape[i]);
    size *= (size_t)a->shape[i];
  }
  (void)snprintf(text + n, (size_t)(NPY_HEAD - 10 - n), "%-*s", NPY_HEAD - 11 - n, ")}");
  const unsigned char magic[] = {0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, NPY_HEAD - 10, 0};
  memcpy(head, magic, sizeof magic);
  head[NPY_HEAD - 1] = '\n';
  return size;
}
static uint32_t checksum(uint32_t crc, const unsigned char *s, size_t size) {
  uint32_t table[16][256];
  for (uint32_t i = 0; i < 256; i++) {
    uint32_t c = i;
    for (int bit = 0; bit < 8 * 16; bit++)
      table[bit / 8][i] = c = c / 2 ^ c % 2 * 0xEDB88320U;
  }
  for (crc = ~crc; size >= 16; size -= 16, s += 16) {
    uint32_t next = 0;
#pragma GCC unroll 16
    for (int i = 0; i < 16; i++, crc /= 256) next ^= table[15 - i][(s[i] ^ crc) % 256];
    crc = next;
  }
  for (; size > 0; size--) crc = crc / 256 ^ table[0][(*s++ ^ crc) % 256];
  return ~crc;
}

static void put(FILE *out, const char *widths, const size_t *value) {
  for (; *widths; widths++, value++)
    for (size_t i = '0', rest = *value; i < (size_t)*widths; i++, rest /= 256)
      (void)fputc((int)(rest % 256), out);
}
void write_npz(const command *c, int count, const array *a) {
  FILE *const out = main_output(c);
  size_t *const start = NEW(c->w, size_t, count + 1), *const crc = NEW(c->w, size_t, count);
  size_t directory = 0;
  for (int k = 0; k < 2 * count; k++) {
    const int i = k % count;
    unsigned char head[NPY_HEAD];
    const size_t size = npy_head(&a[i], head) + NPY_HEAD, name = strlen(a[i].name);
    if (k < count)
      crc[i] = checksum(checksum(0, head, NPY_HEAD), a[i].data, size - NPY_HEAD);
    put(out, k < count ? "4" : "42", (size_t[]){k < count ? 0x04034B50 : 0x02014B50, 20});
    put(out, "2222244422", (size_t[]){20, 0, 0, 0, 33, crc[i], size, size, name, 0});
    if (k >= count) put(out, "22244", (size_t[]){0, 0, 0, 0, start[i]});
    (void)fputs(a[i].name, out);
    directory += k < count ? 0 : 46 + name;
    if (k >= count) continue;
    (void)fwrite(head, 1, NPY_HEAD, out);
    (void)fwrite(a[i].data, 1, size - NPY_HEAD, out);
    start[i + 1] = start[i] + 30 + name + size;
  }
  put(out, "42222442", (size_t[]){0x06054B50, 0, 0, (size_t)count, (size_t)count, directory,
                                  start[count], 0});
}
