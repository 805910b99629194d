/* The time and memory of evaluation, on one core. Each measurement runs in a process of its own,
 * so that its peak memory is its own. */
#include "baseline.h"
#include "cw-prefix-table-cache.h"
#include "cw-prefixes.h"
#include "cw-read.h"
#include "cw-value.h"
#include "cw-write.h"
#include "measure.h"
#include "support.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define SEEDS 5

typedef struct {
    double milliseconds, megabytes;
} Cost;

/* Prepares, and returns the time of the part that counts. */
typedef double (*Work)(CwTree *row);

/* The canonical form of the row and of every prefix, and so of every option. */
static double evaluate(CwTree *row)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autofree guint *cuts = g_new(guint, row->length + 1);
    g_autofree CwGame **values = (CwGame **)g_new(gpointer, row->length + 1);
    double start = thread_milliseconds();
    g_autoptr(CwEvaluator) prefixes = cw_prefixes_new(cw_tree_as_component(row), store, NULL);

    for (guint k = 0; k <= row->length; k++)
        cuts[k] = k;
    prefixes->klass->values(prefixes, cuts, row->length + 1, values);
    g_assert_true(cw_store_check(store, NULL));
    return thread_milliseconds() - start;
}

static double evaluate_by_baseline(CwTree *row)
{
    double start = thread_milliseconds();
    guint options = baseline_evaluate(row);
    double time = thread_milliseconds() - start;
    g_autoptr(CwStore) store = cw_store_new();
    CwGame *value = cw_row_value(row, 0, row->length, store, NULL);

    CW_FOR_EACH_PLAYER (player)
        CW_FOR_EACH_OPTION (cell, value, player)
            options--;
    g_assert_cmpuint(options, ==, 0);
    return time;
}

static double append_an_edge(CwTree *row)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwCache) cache = cw_cache_new();
    g_autoptr(CwTree) before = cw_tree_slice(row, 0, row->length - 1);

    cw_prefix_table_unref(cw_prefix_table_cache_get(cache, before, store));
    double start = thread_milliseconds();
    cw_row_value(row, 0, row->length, store, cache);
    return thread_milliseconds() - start;
}

static double read_evaluate_print(CwTree *row)
{
    g_autofree char *text = cw_write_row(row, CW_NOTATION_DOMINOES);
    g_autoptr(CwStore) store = cw_store_new();
    double start = thread_milliseconds();
    g_autoptr(CwPosition) position = position_of(text);

    g_free(printed(value_of(position, store)));
    return thread_milliseconds() - start;
}

static double evaluate_as_hackenbush(CwTree *tree)
{
    g_autofree char *sum = cw_write_row(tree, CW_NOTATION_TREE);
    g_autofree char *text = g_strconcat("hackenbush: ", sum, NULL);
    g_autoptr(CwStore) store = cw_store_new();
    double start = thread_milliseconds();
    g_autoptr(CwPosition) position = position_of(text);

    g_free(printed(value_of(position, store)));
    return thread_milliseconds() - start;
}

static Cost measure_once(Work work, const char *shape, const char *colours, guint size,
                         guint32 seed)
{
    Cost cost = {0, 0};
    struct rusage usage;
    int ends[2];
    int status = 0;

    g_assert_cmpint(pipe(ends), ==, 0);
    if (fork() == 0) {
        cost.milliseconds = work(workload(shape, colours, size, seed));
        _exit(write(ends[1], &cost, sizeof cost) != sizeof cost);
    }
    close(ends[1]);
    g_assert_cmpint(read(ends[0], &cost, sizeof cost), ==, sizeof cost);
    close(ends[0]);
    wait3(&status, 0, &usage);
    cost.megabytes = (double)usage.ru_maxrss / 1024;
    return cost;
}

/* The median time and the greatest memory. */
static Cost measure(Work work, const char *shape, const char *colours, guint size)
{
    double times[SEEDS];
    double megabytes = 0;

    for (guint32 seed = 0; seed < SEEDS; seed++) {
        Cost cost = measure_once(work, shape, colours, size, seed + 1);

        times[seed] = cost.milliseconds;
        megabytes = MAX(megabytes, cost.megabytes);
    }
    return (Cost){quantile(times, SEEDS, 0.5), megabytes};
}

static void report_mixed(const char *shape)
{
    Cost small = measure(evaluate, shape, "BRG", 1000);
    Cost large = measure(evaluate, shape, "BRG", 10000);

    g_print("mixed    %-6s    1,000 edges %8.1f ms %6.1f MB\n", shape, small.milliseconds,
            small.megabytes);
    g_print("mixed    %-6s   10,000 edges %8.1f ms %6.1f MB   growth %.0f; after appending an edge "
            "%.1f ms\n",
            shape, large.milliseconds, large.megabytes, large.milliseconds / small.milliseconds,
            measure(append_an_edge, shape, "BRG", 10000).milliseconds);
}

/* One seed is all that there is time for. */
static void report_baseline(const char *shape)
{
    double ours = measure_once(evaluate, shape, "BRG", 1000, 1).milliseconds;
    double baseline = measure_once(evaluate_by_baseline, shape, "BRG", 1000, 1).milliseconds;

    g_print("baseline %-6s    1,000 edges %8.0f ms, %.0f times as long\n", shape, baseline,
            baseline / ours);
}

static void report_plain(const char *shape, const char *colours)
{
    Cost small = measure(read_evaluate_print, shape, colours, 10000);
    Cost large = measure(read_evaluate_print, shape, colours, 100000);

    g_print("%-8s %-6s  100,000 edges %8.1f ms %6.1f MB   growth %.1f\n",
            colours[1] ? "blue-red" : "green", shape, large.milliseconds, large.megabytes,
            large.milliseconds / small.milliseconds);
}

static void report_hackenbush(const char *shape, const char *colours)
{
    Cost cost = measure(evaluate_as_hackenbush, shape, colours, 100000);

    g_print("%-8s %-6s  100,000 edges %8.1f ms %6.1f MB   under Hackenbush rules\n",
            colours[1] ? "blue-red" : "green", shape, cost.milliseconds, cost.megabytes);
}

int main(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(SHAPES); i++)
        report_mixed(SHAPES[i]);
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(SHAPES); i++)
        report_plain(SHAPES[i % 3], i < 3 ? "BR" : "G");
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(SHAPES); i++)
        report_hackenbush(SHAPES[i % 3], i < 3 ? "BR" : "G");

    for (gsize i = G_N_ELEMENTS(SHAPES); i-- > 0;)
        report_baseline(SHAPES[i]);
    return 0;
}
