/*
 * The loop around a generated kernel, in the vector extension that GCC and Clang share. The generated text defines
 * STORES before this, and the bodies of `prefetch` and `update` after it. Addresses and constants arrive at run time, so one library
 * serves every grid and every relaxation time.
 */
#if defined __AVX512F__
#define LANES 8
#elif defined __AVX__
#define LANES 4
#else
#define LANES 2
#endif

typedef double Vector __attribute__((vector_size(8 * LANES)));
typedef double Unaligned __attribute__((vector_size(8 * LANES), aligned(8)));
typedef long long Mask __attribute__((vector_size(8 * LANES)));
typedef long long Index;

#define INLINE static inline __attribute__((always_inline))
/* Subtracting zero keeps the sign of a zero; adding it would not. */
#define UNIFORM(index) (uniforms[index] - (Vector){0})
#define LOAD(index) (*(const Unaligned *)(from + loads[index]))
#define STORE(index, value) (*(Unaligned *)(to + stores[index]) = value)

INLINE Vector if_less(Vector a, Vector b, Vector then, Vector otherwise) {
  Mask less = (Mask)(a < b);
  return (Vector)((less & (Mask)then) | (~less & (Mask)otherwise));
}

INLINE Vector magnitude(Vector a) { return (Vector)((Mask)a & 0x7fffffffffffffffLL); }

/* Not through immintrin.h, which takes longer to compile than most kernels. */
INLINE Vector root(Vector a) {
#if defined __AVX__
  __asm__("vsqrtpd %0, %0" : "+v"(a));
#else
  for (int lane = 0; lane < LANES; lane++) a[lane] = __builtin_sqrt(a[lane]);
#endif
  return a;
}

INLINE void prefetch(const double *from, const Index *loads);
INLINE void update(const double *from, const Index *loads, double *to, const Index *stores, const double *uniforms);

static __attribute__((noinline)) void sweep(const double *from, const Index *loads, double *to, const Index *stores,
                                            const double *uniforms, Index count, Index ahead) {
  for (const double *end = from + count; from < end; from += LANES, to += LANES) {
    /* Once for each cache line. The processor's own prefetcher loses track of so many short streams. */
    if (ahead && (unsigned long long)from % 64 < sizeof(Vector)) prefetch(from + ahead, loads);
    update(from, loads, to, stores, uniforms);
  }
}

/*
 * The tables: how far ahead to prefetch, then the stores' and the loads' addresses; the uniforms; and the spans, as
 * pairs of first node and count.
 */
void run(double *data, const void *const *tables, int from, int to) {
  const Index *ahead = tables[0], *stores = ahead + 1, *loads = stores + STORES;
  const double *uniforms = tables[1];
  const int *spans = tables[2];

  /* The last vector of a span reads past it, and writes here: only the span's own lanes are copied out. */
  Vector spill[STORES];
  Index spilled[STORES];
  for (int store = 0; store < STORES; store++) spilled[store] = store * LANES;

  for (int span = from; span < to; span++) {
    int rest = spans[2 * span + 1] % LANES, whole = spans[2 * span + 1] - rest;
    double *at = data + spans[2 * span];
    if (whole) sweep(at, loads, at, stores, uniforms, whole, *ahead);
    if (!rest) continue;
    at += whole;
    sweep(at, loads, (double *)spill, spilled, uniforms, LANES, 0);
    for (int lane = 0; lane < rest; lane++)
      for (int store = 0; store < STORES; store++) at[stores[store] + lane] = spill[store][lane];
  }
#if defined __AVX__
  /* GCC leaves this out below -O2. Without it the SSE code that follows, such as Math.sin, runs several times slower. */
  __builtin_ia32_vzeroupper();
#endif
}
