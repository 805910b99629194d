/* Hackenbush on graphs with cycles, by the clock, beside a baseline unless there is an argument. */
#include "answers.h"
#include "cw-bisect.h"
#include "cw-explain.h"
#include "cw-judge.h"
#include "cw-rulesets.h"
#include "cw-value.h"
#include "measure.h"
#include "support.h"

#include <sys/resource.h>

#define SEEDS 10
#define UNIT ((gint64)1 << 40)

/* The baseline: every follower of a blue-red graph once, split at the ground. */
typedef struct {
    const CwGraph *graph;
    guint64 at[64]; /* by vertex: its edges */
    GHashTable *values;
} Baseline;

static guint64 reach(const Baseline *self, guint64 start, guint64 within)
{
    guint64 reached = start & within;

    for (guint64 fresh = reached; fresh;) {
        const guint32 *ends = self->graph->edges[1 + __builtin_ctzll(fresh)].ends;
        guint64 more = ((ends[0] ? self->at[ends[0]] : 0) | (ends[1] ? self->at[ends[1]] : 0)) &
                       within & ~reached;

        fresh = (fresh & (fresh - 1)) | more;
        reached |= more;
    }
    return reached;
}

static gint64 simplest_between(gint64 low, gint64 high)
{
    gint64 x = 0;
    gint64 step = UNIT;

    for (gboolean turned = FALSE; x <= low || x >= high;) {
        turned = turned || (x <= low ? x < 0 : x > 0);
        step /= turned ? 2 : 1;
        x += x <= low ? step : -step;
    }
    return x;
}

static gint64 baseline_sum(const Baseline *self, guint64 edges);

static gint64 baseline_piece(const Baseline *self, guint64 piece)
{
    gpointer key = GSIZE_TO_POINTER(piece * 0x9E3779B97F4A7C15U); /* one to one */
    gpointer known = NULL;
    gint64 low = -100 * UNIT;
    gint64 high = 100 * UNIT;

    if (g_hash_table_lookup_extended(self->values, key, NULL, &known))
        return (gint64)GPOINTER_TO_SIZE(known);
    for (guint64 rest = piece; rest; rest &= rest - 1) {
        gint64 option = baseline_sum(self, piece ^ (rest & -rest));

        if (self->graph->edges[1 + __builtin_ctzll(rest)].colour == CW_BLUE)
            low = MAX(low, option);
        else
            high = MIN(high, option);
    }
    gint64 value = simplest_between(low, high);
    g_hash_table_insert(self->values, key, GSIZE_TO_POINTER((gsize)value));
    return value;
}

static gint64 baseline_sum(const Baseline *self, guint64 edges)
{
    gint64 sum = 0;

    for (guint64 feet = edges & self->at[0]; feet;) {
        guint64 piece = reach(self, feet & -feet, edges);

        sum += baseline_piece(self, piece);
        feet &= ~piece;
    }
    return sum;
}

/* It must find the value that we do. */
static double time_baseline(const CwPosition *position)
{
    g_autoptr(GHashTable) values = g_hash_table_new(NULL, NULL);
    g_autoptr(CwStore) store = cw_store_new();
    Baseline self = {cw_graph_try_cast(position->components[0]), {0}, values};
    CW_LOCAL_NUMBER(x);

    g_assert_nonnull(self.graph);
    for (guint i = 0; i < 2 * position->edges; i++)
        self.at[self.graph->edges[1 + i / 2].ends[i % 2]] |= (guint64)1 << i / 2;

    double start = wall_milliseconds();
    mpq_set_si(x, baseline_sum(&self, ((guint64)1 << position->edges) - 1), 1);

    double time = wall_milliseconds() - start;
    mpq_div_2exp(x, x, 40);
    g_assert_true(mpq_equal(x, value_of(position, store)->value));
    return time;
}

/* Takes `edges`. */
static CwPosition *read_edges(char *edges)
{
    g_autofree char *taken = edges;
    g_autofree char *text = g_strconcat("hackenbush: ", taken, NULL);

    return position_of(text);
}

/* `refused` counts the refusals. */
static double time_value(const CwPosition *position, double budget, guint *refused)
{
    g_autoptr(CwStore) store = cw_store_new();
    double start = wall_milliseconds();

    cw_store_set_budget(store, budget);
    *refused += cw_position_value(position, store, NULL, NULL) == NULL;
    return wall_milliseconds() - start;
}

static void report_times(const char *name, double *times, guint refused)
{
    g_print("%-40s median %8.2f ms, worst %8.2f ms; %u of %d refused", name,
            quantile(times, SEEDS, 0.5), quantile(times, SEEDS, 1), refused, SEEDS);
}

static void report_grids(guint width, double budget, gboolean compares)
{
    g_autofree char *name = g_strdup_printf("blue-red grids, %u by 5, budget %.0f", width, budget);
    double times[SEEDS];
    double baseline[SEEDS];
    guint refused = 0;
    struct rusage usage;

    for (guint32 i = 0; i < SEEDS; i++) {
        g_autoptr(CwPosition) grid = read_edges(grid_edges(width, 5, "BR", i + 1));

        times[i] = time_value(grid, budget, &refused);
        baseline[i] = compares ? time_baseline(grid) : 0;
    }
    getrusage(RUSAGE_SELF, &usage);
    report_times(name, times, refused);
    if (compares)
        g_print("; baseline %.0f ms, %.0f times as long\n", quantile(baseline, SEEDS, 0.5),
                quantile(baseline, SEEDS, 0.5) / quantile(times, SEEDS, 0.5));
    else
        g_print("; peak %ld MB\n", usage.ru_maxrss / 1024);
}

static void report_bed(gboolean compares)
{
    g_autoptr(GPtrArray) cases = read_cases("hard-graphs.tsv");
    g_autoptr(CwPosition) bed = read_edges(g_strdup(((char **)cases->pdata[0])[2]));
    guint refused = 0;
    double time = time_value(bed, 1, &refused);
    double baseline = compares ? time_baseline(bed) : 0;

    g_print("the redwood bed: %.0f ms, %u refused; baseline %.0f ms, %.0f times as long\n", time,
            refused, baseline, baseline / time);
}

/* With the time to read it. */
static void report_green(guint edges)
{
    double times[SEEDS];
    guint refused = 0;
    g_autofree char *name = g_strdup_printf("green, %u edges", edges);

    for (guint32 i = 0; i < SEEDS; i++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(i);
        char *text = random_edges(random, "G", edges, edges / 2);
        double start = wall_milliseconds();
        g_autoptr(CwPosition) position = read_edges(text);

        time_value(position, 1, &refused);
        times[i] = wall_milliseconds() - start;
    }
    report_times(name, times, refused);
    g_print("\n");
}

/* A stack of grids, each on one vertex of the one below. */
static char *stack_grids(guint count, guint width, guint height, const char *colours, guint32 seed)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < count; i++) {
        g_autoptr(CwPosition) grid =
            read_edges(grid_edges(width, height, colours, seed * count + i));
        const CwGraph *graph = cw_graph_try_cast(grid->components[0]);
        guint base = i * width * height;

        for (guint k = 1; k <= graph->length; k++)
            g_string_append_printf(text, "(%u,%u,%c)", base + graph->edges[k].ends[0],
                                   base + graph->edges[k].ends[1], " BRG"[graph->edges[k].colour]);
    }
    return g_string_free(text, FALSE);
}

static void report_stacks(const char *name, guint count, guint width, guint height,
                          const char *colours)
{
    double times[SEEDS];
    guint refused = 0;

    for (guint32 i = 0; i < SEEDS; i++) {
        g_autoptr(CwPosition) position = read_edges(stack_grids(count, width, height, colours, i));

        times[i] = time_value(position, 1, &refused);
    }
    report_times(name, times, refused);
    g_print("\n");
}

/* The baseline for three colours is the search that a ruleset without an evaluator gets. */
static double time_plain_search(const CwPosition *position)
{
    CwRuleset plain = *position->rules.set;
    guint refused = 0;

    plain.value_methods = NULL;

    g_autoptr(CwPosition) same = cw_position_with_rules(position, (CwRules){&plain});
    double time = time_value(same, 16, &refused);

    g_assert_cmpuint(refused, ==, 0);
    return time;
}

/* Until the number of a graph, how the graph compares with it, and the winner are all known. */
static double time_number(const CwPosition *position, guint *refused)
{
    const CwGraph *graph = cw_graph_try_cast(position->components[0]);
    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, position->edges);
    g_autoptr(CwStore) store = cw_store_new();
    double start = wall_milliseconds();
    g_autoptr(CwBisect) search = cw_bisect_new(strokes, store);
    CwFixedBounds known = CW_NO_BOUNDS;

    while (!cw_bisect_is_stuck(search) && !cw_fixed_is_settled(known, cw_bisect_get_marks(search)))
        cw_bisect_narrow(search, cw_bisect_get_graph(search)->all, &known);
    *refused += cw_bisect_outcome(search, 0) == CW_OUTCOME_UNKNOWN;
    return wall_milliseconds() - start;
}

static void report_mixed_grids(guint width, guint height, gboolean compares)
{
    g_autofree char *name = g_strdup_printf("mixed grids of %u edges", (2 * width - 1) * height);
    double times[3][SEEDS];
    guint refused[2] = {0, 0};

    for (guint32 i = 0; i < SEEDS; i++) {
        g_autoptr(CwPosition) grid = read_edges(grid_edges(width, height, "BRG", i + 1));

        times[0][i] = time_value(grid, 1, &refused[0]);
        times[1][i] = time_number(grid, &refused[1]);
        times[2][i] = compares ? time_plain_search(grid) : 0;
    }
    report_times(name, times[0], refused[0]);
    g_print(compares ? "; baseline %.0f ms\n" : "\n", quantile(times[2], SEEDS, 0.5));
    report_times("    their number and winner", times[1], refused[1]);
    g_print("\n");
}

/* The last row is what looking costs in a picture that has no mirror. */
static void report_mirrors(void)
{
    static const char *const NAMES[] = {"a mirror of 200 edges", "a grid of 99 edges less itself",
                                        "looking in a grid of 99 edges"};
    double times[3][SEEDS];
    guint refused[3] = {0, 0, 0};

    for (guint32 i = 0; i < SEEDS; i++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(i);
        g_autoptr(CwPosition) mirror = read_edges(mirrored_edges(random, "BRG", 100, 50));
        g_autoptr(CwPosition) grid = read_edges(grid_edges(5, 11, "BRG", i));
        g_autoptr(CwPosition) difference = cw_position_difference(grid, grid);

        times[0][i] = time_value(mirror, 1, &refused[0]);
        times[1][i] = time_value(difference, 1, &refused[1]);
        times[2][i] = -wall_milliseconds();
        g_assert_null(cw_position_cancel(grid, CW_CANCEL_LEAST, NULL));
        times[2][i] += wall_milliseconds();
    }
    for (gsize k = 0; k < G_N_ELEMENTS(NAMES); k++) {
        report_times(NAMES[k], times[k], refused[k]);
        g_print("\n");
    }
}

/* Takes `position`. */
static void report_verdicts(const char *name, CwPosition *position)
{
    g_autoptr(CwPosition) taken = position;
    double times[2][SEEDS];
    guint unknown = 0;

    for (guint i = 0; i < SEEDS; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        double start = wall_milliseconds();
        g_autoptr(CwMoves) moves = cw_judge_wins(taken, store, NULL);

        times[0][i] = wall_milliseconds() - start;
        times[1][i] = time_value(taken, 1, &(guint){0});
        unknown = cw_moves_count(moves, CW_LEFT, CW_VERDICT_UNKNOWN) +
                  cw_moves_count(moves, CW_RIGHT, CW_VERDICT_UNKNOWN);
    }
    g_print("all verdicts, %-26s median %8.2f ms, %u unknown; the value %.2f ms\n", name,
            quantile(times[0], SEEDS, 0.5), unknown, quantile(times[1], SEEDS, 0.5));
}

/* Legs of one colour would decide every move at once. Takes `position`. */
static CwPosition *with_both_legs(CwPosition *position)
{
    g_autoptr(CwPosition) taken = position;
    g_autoptr(CwPosition) legs = position_of("hackenbush: B + R");

    return cw_position_difference(taken, legs);
}

static CwPosition *new_tree(const char *colours, guint edges)
{
    return cw_position_new_take((CwRules){cw_ruleset_find("hackenbush")},
                                cw_tree_as_component(workload("tree", colours, edges, 1)));
}

static CwPosition *read_reported(const char *name)
{
    g_autofree char *path = g_build_filename(SOURCE_ROOT, "tests", "cases", "reported", name, NULL);
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return position_of(g_strchomp(text));
}

static void report_triangles(void)
{
    g_autoptr(CwPosition) position = read_reported("triangles.txt");
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    double start = wall_milliseconds();
    g_autofree char *working = cw_explain(position, 0, symbols, store, NULL);

    g_assert_nonnull(working);
    g_print("the working of triangles.txt: %.0f ms\n", wall_milliseconds() - start);
    report_verdicts("triangles.txt", with_both_legs(g_steal_pointer(&position)));
}

static void report_misere(const char *name)
{
    g_autoptr(CwPosition) position = read_reported(name);
    double times[2][SEEDS];

    for (guint i = 0; i < 2 * SEEDS; i++) {
        g_autoptr(CwPosition) played =
            cw_position_with_rules(position, (CwRules){position->rules.set, i % 2 == 1});
        double start = wall_milliseconds();

        outcome_of(played);
        times[i % 2][i / 2] = wall_milliseconds() - start;
    }
    g_print("the outcome of %-25s median %8.2f ms; in normal play %.2f ms\n", name,
            quantile(times[1], SEEDS, 0.5), quantile(times[0], SEEDS, 0.5));
}

int main(int argc, G_GNUC_UNUSED char **argv)
{
    report_green(10000);
    report_green(100000);
    report_stacks("blue-red, 34 blocks of 6 edges, stacked", 34, 2, 2, "BR");
    report_stacks("mixed, 5 blocks of 6 edges, stacked", 5, 2, 2, "BRG");
    report_mixed_grids(2, 6, argc == 1);
    report_mixed_grids(3, 4, FALSE);
    report_mixed_grids(3, 5, FALSE);
    report_mirrors();
    report_verdicts("blue-red tree of 10,000", with_both_legs(new_tree("BR", 10000)));
    report_verdicts("green tree of 100,000", new_tree("G", 100000));
    report_verdicts("green-cycles.txt", read_reported("green-cycles.txt"));
    report_triangles();
    report_misere("misere-sprigs.txt");
    report_misere("misere-shrubs.txt");
    if (argc > 1)
        report_grids(3, 1, FALSE);
    report_grids(4, 8, FALSE);
    report_bed(argc == 1);
    if (argc == 1)
        report_grids(3, 1, TRUE);
    return 0;
}
