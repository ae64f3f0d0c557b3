/* What the native engine needs beside its kernels. */
#define _DEFAULT_SOURCE
#include <stdint.h>
#include <sys/mman.h>

/* With small pages, a sweep over dozens of arrays waits on address translation. */
void prefer_huge_pages(char *start, int64_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

/* The same as applyLinks in links.ts. */
void apply_links(double *data, const int *copies, int copied, const int *addresses, int length, const double *weights) {
  for (int at = 0; at < copied; at += 2) data[copies[at]] = data[copies[at + 1]];
  for (const int *end = addresses + length; addresses < end;) {
    int target = *addresses++;
    double value = *weights++;
    for (int left = *addresses++; left > 0; left--) value += *weights++ * data[*addresses++];
    data[target] = value;
  }
}
