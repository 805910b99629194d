/* What the benchmarks share. They print tables, and judge nothing: see docs/performance.md. */
#pragma once

#include <glib.h>
#include <stdlib.h>
#include <time.h>

/* CPU time of the calling thread, which leaves out waiting and the work of other threads. */
static inline double thread_milliseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static inline double wall_milliseconds(void)
{
    return (double)g_get_monotonic_time() / 1e3;
}

static inline int compare_doubles(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the samples. A fraction of 0.5 is the median, and 1 the worst. */
static inline double quantile(double *samples, gsize count, double fraction)
{
    qsort(samples, count, sizeof(double), compare_doubles);
    return samples[(gsize)((double)(count - 1) * fraction + 0.5)];
}

static const char *const SHAPES[] = {"string", "tree", "comb"};
