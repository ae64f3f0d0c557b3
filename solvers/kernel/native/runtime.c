/* What the native engine needs beside its kernels: links, and threads that run lanes of tasks (see engine.ts). */
#define _DEFAULT_SOURCE
#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdint.h>
#include <sys/mman.h>

_Static_assert(sizeof(void *) == 8, "the native engine needs 64-bit addresses");

/* A large kernel spills to the stack, and some systems give a thread little. */
#define STACK_BYTES (16 << 20)

typedef struct {
  void (*run)(double *data, const void *const *tables, int from, int to);
  const void *tables[6];
} Work;

typedef struct {
  int work, from, to, phase;
} Task;

typedef struct {
  double *data;
  const Work *works;
  const Task *tasks;
  const int *starts;
  int lanes;
  atomic_int next;
  /* For each lane: it, and every lane before it, has finished all phases below this. */
  atomic_int *reached;
} Round;

/* With small pages, a sweep over dozens of arrays waits on address translation. */
void prefer_huge_pages(char *start, int64_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

typedef double Four __attribute__((vector_size(32), aligned(8)));

/* The same as applyLinks in links.ts. */
void apply_links(double *data, const void *const *tables, int from, int to) {
  const int *copies = tables[0], *runs = tables[1], *addresses = tables[3], *groups = tables[5];
  const double *constants = tables[2], *weights = tables[4];
  const int *first = groups + 4 * from, *last = groups + 4 * to;
  for (int at = first[0], end = last[0]; at < end; at += 2) data[copies[at]] = data[copies[at + 1]];
  for (int at = first[1], end = last[1]; at < end; at += 3) {
    double *target = data + runs[at], *source = data + runs[at + 1], constant = constants[at / 3];
    int left = runs[at + 2];
    for (; left >= 4; left -= 4, target += 4, source += 4) *(Four *)target = constant + *(Four *)source;
    for (; left > 0; left--) *target++ = constant + *source++;
  }
  for (int at = first[2], weight = first[3], end = last[2]; at < end;) {
    int target = addresses[at++];
    double value = weights[weight++];
    for (int left = addresses[at++]; left > 0; left--) value += weights[weight++] * data[addresses[at++]];
    data[target] = value;
  }
#if defined __AVX__
  /* As in kernel.c. */
  __builtin_ia32_vzeroupper();
#endif
}

static void wait_for_earlier_lanes(Round *round, int lane, int phase) {
  while (lane > 0 && atomic_load_explicit(&round->reached[lane - 1], memory_order_acquire) < phase) sched_yield();
}

/* Lanes are taken in order, so the one that a thread waits for is always running or done. */
static void *take_lanes(void *argument) {
  Round *round = argument;
  for (int lane; (lane = atomic_fetch_add(&round->next, 1)) < round->lanes;) {
    for (int at = round->starts[lane]; at < round->starts[lane + 1]; at++) {
      const Task *task = round->tasks + at;
      const Work *work = round->works + task->work;
      wait_for_earlier_lanes(round, lane, task->phase + 1);
      if (task->phase > 0) atomic_store_explicit(&round->reached[lane], task->phase, memory_order_release);
      work->run(round->data, work->tables, task->from, task->to);
    }
    wait_for_earlier_lanes(round, lane, INT_MAX);
    atomic_store_explicit(&round->reached[lane], INT_MAX, memory_order_release);
  }
  return 0;
}

/* Threads last for one round, so none idles between calls or outlives the library. If none starts, the caller does all. */
static void run_on_threads(Round *round, int threads) {
  pthread_t helpers[threads];
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  int started = 0;
  while (started < threads - 1 && !pthread_create(helpers + started, &attributes, take_lanes, round)) started++;
  take_lanes(round);
  while (started > 0) pthread_join(helpers[--started], 0);
  pthread_attr_destroy(&attributes);
}

void run_lanes(double *data, const Work *works, const Task *tasks, const int *starts, int lanes, int threads, int times) {
  atomic_int reached[lanes + 1];
  for (; times > 0; times--) {
    for (int lane = 0; lane < lanes; lane++) atomic_init(&reached[lane], 0);
    Round round = {data, works, tasks, starts, lanes, 0, reached};
    if (threads > 1 && lanes > 1) run_on_threads(&round, threads < lanes ? threads : lanes);
    else take_lanes(&round);
  }
}
