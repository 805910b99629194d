/* Inquiries about sums, on one core, beside the textbook baseline. */
#include "baseline.h"
#include "cw-export.h"
#include "cw-judge.h"
#include "cw-move-values.h"
#include "cw-value.h"
#include "cw-write.h"
#include "measure.h"
#include "support.h"

#define RUNS 5
#define SAMPLES 100
#define BASELINE_SECONDS 20

#define TEN_STRINGS                                                                                \
    "BGBRBRRRGR + BBRBRRGBGR + RGBGBRBBBG + GBRGBRGBGB + RRGBRBGBRR + BRGGBBGGRB + GRGGGRGGBR + "  \
    "RGRGRGBRBG + RRGBRGGGGR + BRGGBBGRRR"
#define TEN_FLOWERS "GR+GB+GGGGBBBB+GBBBB+GGGGBBB+GGBBBB+GGGBBBB+GBBB+GRRRR+GGRRR"

/* Each reads its input, and returns whether it got an answer. */
typedef gboolean (*Inquiry)(const char *text, CwStore *store);

static gboolean ask_value(const char *text, CwStore *store)
{
    g_autoptr(CwPosition) position = position_of(text);

    return cw_position_value(position, store, NULL, NULL) != NULL;
}

static gboolean ask_outcome(const char *text, CwStore *store)
{
    g_autoptr(CwPosition) position = position_of(text);

    return cw_position_outcome(position, store, NULL, NULL) != CW_OUTCOME_UNKNOWN;
}

static gboolean ask_choice(const char *text, CwStore *store)
{
    g_autoptr(CwPosition) position = position_of(text);
    CwMove choice;

    return cw_judge_choice(position, CW_LEFT, store, NULL, &choice);
}

/* As the command does: the verdicts, and the value after each move. */
static gboolean ask_moves(const char *text, CwStore *store)
{
    g_autoptr(CwPosition) position = position_of(text);
    g_autoptr(CwMoves) moves = cw_judge_moves(position, store, NULL);
    g_autoptr(CwMoveValues) values = cw_move_values_new(position, store, NULL);

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++) {
            const CwMove *move = cw_moves_at(moves, player, i);

            if (move->best == CW_VERDICT_UNKNOWN || !cw_move_values_get(values, move->place, NULL))
                return FALSE;
        }
    return TRUE;
}

static gboolean ask_options_figure(const char *text, CwStore *store)
{
    g_autoptr(CwPosition) position = position_of(text);
    CwExport export = {{CW_FIGURE_OPTIONS, .numbers = TRUE, .value = TRUE}, CW_FORMAT_PDF, 1};
    g_autoptr(GBytes) bytes = cw_export(&export, position, NULL, store, NULL);

    return bytes != NULL;
}

static gboolean ask_calculator(const char *text, CwStore *store)
{
    CwScanner scanner = cw_scanner_new(text);
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, NULL);

    return expression && cw_calc_evaluate(expression, NULL, NULL);
}

static double time_once(Inquiry inquiry, const char *text, gboolean *answered)
{
    g_autoptr(CwStore) store = cw_store_new();
    double start = thread_milliseconds();

    *answered = inquiry(text, store);
    return thread_milliseconds() - start;
}

/* It must find a form with as many options as ours has. */
static void report_baseline(const char *text, gboolean moves, double ours)
{
    g_autoptr(CwPosition) position = position_of(text);
    g_autoptr(CwStore) store = cw_store_new();
    double start = thread_milliseconds();
    guint options = baseline_add(position, moves, BASELINE_SECONDS);
    double time = thread_milliseconds() - start;
    CwGame *value = options == G_MAXUINT ? NULL : cw_position_value(position, store, NULL, NULL);

    for (CwPlayer player = CW_LEFT; value && player <= CW_RIGHT; player++)
        CW_FOR_EACH_OPTION (cell, value, player)
            options--;
    g_assert_true(!value || options == 0);
    if (options == G_MAXUINT)
        g_print("   baseline over %d s", BASELINE_SECONDS);
    else
        g_print("   baseline %.1f ms, %.0f times as long", time, time / ours);
}

static void report(const char *name, Inquiry inquiry, const char *text)
{
    double times[RUNS];
    gboolean answered = FALSE;

    for (guint i = 0; i < RUNS; i++)
        times[i] = time_once(inquiry, text, &answered);
    g_print("%-44s %8.1f ms %-8s", name, quantile(times, RUNS, 0.5), answered ? "" : "refused");
    if ((inquiry == ask_value || inquiry == ask_moves) && !strchr(text, ':'))
        report_baseline(text, inquiry == ask_moves, quantile(times, RUNS, 0.5));
    g_print("\n");
}

/* The baseline gets only the first. */
static void report_samples(const char *name, Inquiry inquiry, GPtrArray *texts)
{
    g_autofree double *times = g_new(double, texts->len);
    guint refused = 0;

    for (guint i = 0; i < texts->len; i++) {
        gboolean answered = FALSE;

        times[i] = time_once(inquiry, texts->pdata[i], &answered);
        refused += !answered;
    }
    double first = times[0];
    g_print("%-44s of %u: median %.1f ms, 4 in 5 within %.1f ms, worst %.1f ms; %u refused", name,
            texts->len, quantile(times, texts->len, 0.5), quantile(times, texts->len, 0.8),
            quantile(times, texts->len, 1), refused);
    if (inquiry != ask_choice)
        report_baseline(texts->pdata[0], FALSE, first);
    g_print("\n");
    g_ptr_array_unref(texts);
}

static GPtrArray *mixed_sums(guint samples, guint terms, const char *shape, guint edges)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);

    for (guint32 i = 0; i < samples; i++) {
        g_autoptr(GPtrArray) rows = cw_components_new();

        for (guint32 c = 0; c < terms; c++)
            g_ptr_array_add(rows, workload(shape, "BRG", edges, terms * i + c));
        g_autoptr(CwPosition) position = cw_position_new_from_array(CW_USUAL_RULES, rows);
        g_ptr_array_add(texts, cw_write_position(position, CW_NOTATION_TREE));
    }
    return texts;
}

/* Each has one to four green edges, under one to four blue or red ones. */
static GPtrArray *gardens(guint flowers)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < SAMPLES; i++) {
        GString *text = g_string_new(NULL);

        for (guint c = 0; c < flowers; c++) {
            int stem = g_rand_int_range(random, 1, 5);
            int petals = g_rand_int_range(random, 1, 5);

            g_string_append_printf(text, "%s%.*s%.*s", c ? "+" : "", stem, "GGGG", petals,
                                   g_rand_boolean(random) ? "BBBB" : "RRRR");
        }
        g_ptr_array_add(texts, g_string_free(text, FALSE));
    }
    return texts;
}

int main(void)
{
    g_autofree char *colons = repeat("*10000", ":*10000", 41, "");
    g_autoptr(GPtrArray) combs = mixed_sums(1, 1, "comb", 1000);
    g_autofree char *comb = g_strconcat("hackenbush: ", combs->pdata[0], NULL);
    g_autofree char *longest = repeat("", "GBRG", 31000, "");
    g_autofree char *difference = g_strconcat(longest, "B - ", longest, "G", NULL);

    report("ten strings: value", ask_value, TEN_STRINGS);
    report("ten strings: moves", ask_moves, TEN_STRINGS);
    report("ten strings: options figure", ask_options_figure, TEN_STRINGS);
    report("ten flowers: value", ask_value, TEN_FLOWERS);
    report("ten flowers: outcome", ask_outcome, TEN_FLOWERS);
    report_samples("40 flowers: outcome", ask_outcome, gardens(40));
    report_samples("40 flowers: the computer's move", ask_choice, gardens(40));
    for (gsize i = 0; i < G_N_ELEMENTS(SHAPES); i++) {
        g_autofree char *name = g_strdup_printf("three %ss of 20 edges: value", SHAPES[i]);

        report_samples(name, ask_value, mixed_sums(SAMPLES, 3, SHAPES[i], 20));
    }
    report_samples("three strings of 40 edges: value", ask_value, mixed_sums(20, 3, "string", 40));
    report_samples("two strings of 60 edges: value", ask_value, mixed_sums(20, 2, "string", 60));
    report_samples("three strings of 100 edges: value", ask_value, mixed_sums(5, 3, "string", 100));
    report("*200 + GBR: value", ask_value, "*200 + GBR");
    report("two strings of 124,001 edges: comparison", ask_outcome, difference);
    report("+-1 + ^2000", ask_calculator, "+-1 + ^2000");
    report("+-1 + ^5000", ask_calculator, "+-1 + ^5000");
    report("*10000, joined 41 times by colons", ask_calculator, colons);
    report("a comb of 1,000 under Hackenbush: value", ask_value, comb);
    return 0;
}
