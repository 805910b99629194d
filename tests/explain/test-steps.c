/* What a reader is told on the way through the steps of an explanation, and in the panel's rows. */
#include "cw-breakdown.h"
#include "cw-rulesets.h"
#include "cw-tex.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include "support.h"

typedef struct {
    CwPosition *whole;
    CwStore *store;
    CwSymbols *symbols;
    GPtrArray *steps; /* of evaluated CwBreakdown, in the order of the walk */
    guint checks;
} Walk;

static void add_steps(Walk *self, const CwBreakdown *breakdown)
{
    CwBreakdownWork work = {.store = self->store,
                            .symbols = self->symbols,
                            .brief = CW_WORKING_BRIEF,
                            .with_sentences = TRUE};

    g_ptr_array_add(self->steps, cw_breakdown_evaluate(breakdown, work));
    for (guint k = 0; k < cw_breakdown_count_steps(breakdown); k++) {
        g_autoptr(CwBreakdown) step = cw_breakdown_open(breakdown, cw_breakdown_step(breakdown, k));

        add_steps(self, step);
    }
}

/* Walks random trees, sums and graphs under every ruleset. Returns the sum of their `checks`. */
static guint walk_all(void (*check)(Walk *self))
{
    g_autoptr(GRand) random = g_rand_new_with_seed(26);
    guint checks = 0;

    CW_FOR_EACH_RULESET (ruleset)
        for (guint turn = 0; turn < 60; turn++) {
            g_autoptr(CwPosition) rows =
                turn == 0 ? position_of("G[BR]B[G]RG")
                          : random_sum(random, turn % 3 ? 1 : 2, turn % 3 ? 8 : 4);
            g_autofree char *edges = random_edges(random, turn % 3 ? "BRG" : "G", 6, 5);
            g_autofree char *graph = g_strconcat((*ruleset)->name, ": ", edges, NULL);
            g_autoptr(CwPosition) whole =
                (*ruleset)->has_cycles && turn % 2
                    ? position_of(graph)
                    : cw_position_with_rules(rows, (CwRules){.set = *ruleset});
            g_autoptr(CwStore) store = cw_store_new();
            g_autoptr(CwSymbols) symbols = cw_symbols_new();
            g_autoptr(GPtrArray) steps = cw_breakdown_array_new();
            g_autoptr(CwBreakdown) first = cw_breakdown_new(whole, FALSE, TRUE);
            Walk walk = {.whole = whole, .store = store, .symbols = symbols, .steps = steps};

            add_steps(&walk, first);
            check(&walk);
            checks += walk.checks;
            slow_forget();
        }
    return checks;
}

/* The first sentence that has both texts; NULL if there is none. */
static const char *find_sentence(const GPtrArray *sentences, const char *one, const char *other)
{
    for (guint i = 0; i < sentences->len; i++)
        for (const char *at = sentences->pdata[i]; (at = strstr(at, other)); at++)
            if (strstr(sentences->pdata[i], one) && !g_ascii_isdigit(at[strlen(other)]))
                return sentences->pdata[i];
    return NULL;
}

/* Each side of an equation between dollars has the value. Names cannot be read back. */
static void assert_sides(const Walk *self, const char *text, Slow *value)
{
    g_autofree char *formula =
        g_strndup(strchr(text, '$'), (gsize)(strrchr(text, '$') - strchr(text, '$')) + 1);
    g_autofree char *plain = cw_tex_to_plain(formula);
    g_auto(GStrv) sides = g_strsplit(plain, " = ", -1);

    for (char **side = sides; *side; side++)
        if (!strstr(*side, "ε"))
            assert_value(calculate(*side, self->store), value);
}

/* The step before `index` that found the value of a position. */
static const CwBreakdown *find_earlier(const Walk *self, guint index, const CwPosition *position)
{
    while (index-- > 0) {
        const CwBreakdown *step = self->steps->pdata[index];

        if (step->subject.position->edges == position->edges &&
            cw_position_number(step->subject.position, (CwPlace){.edge = 1}) ==
                cw_position_number(position, (CwPlace){.edge = 1}))
            return step;
    }
    g_error("No earlier step has that value");
}

static void assert_found_before(const Walk *self, guint index, CwSpan span)
{
    const CwBreakdown *step = self->steps->pdata[index];
    g_autoptr(CwPosition) part = cw_position_slice(step->subject.position, span);
    g_autofree char *words = g_strdup_printf("worth $%s$", find_earlier(self, index, part)->value);

    g_assert_nonnull(find_sentence(step->reason->sentences, "", words));
}

static void check_uses(Walk *self)
{
    for (guint i = 0; i < self->steps->len; i++) {
        const CwBreakdown *step = self->steps->pdata[i];
        g_autoptr(CwBreakdown) parts =
            step->kind == CW_BREAKDOWN_MOVES
                ? cw_breakdown_open(step, (CwLink){.kind = CW_LINK_SUBJECT})
                : NULL;

        if (!parts || parts->kind == CW_BREAKDOWN_FUSION || parts->kind == CW_BREAKDOWN_MIRROR)
            continue;

        guint edges = step->subject.position->edges;
        guint base = parts->kind == CW_BREAKDOWN_SUM ? 0 : cw_parts_span(&parts->parts, 1).last;
        g_autofree char *lowest =
            base ? cw_subject_write_cut(&step->subject, (CwPlace){.edge = base}) : NULL;

        if (base > 2)
            assert_found_before(self, i, (CwSpan){.last = base - 1});
        if (base > 0 && base < edges)
            assert_found_before(self, i, (CwSpan){.after = base, .last = edges});
        if (base == 0)
            assert_sides(self, step->reason->sentences->pdata[0],
                         slow_position(step->subject.position));
        for (guint k = 0; k < step->terms->len; k++) {
            const CwTerm *term = cw_breakdown_term(step, k);

            if (!term->position || term->is_dropped || g_strcmp0(term->name, lowest) == 0)
                continue;

            const char *line = find_sentence(step->reason->sentences, "•", term->name);
            g_autofree char *result = g_strdup_printf(" = %s$ (", term->value);

            assert_contains(line, result);

            g_autofree char *equation = g_strndup(line, (gsize)(strstr(line, "$ (") - line) + 1);
            assert_sides(self, equation, slow_position(term->position));
            self->checks++;
        }
    }
}

static void test_each_step_uses_those_before(void)
{
    g_assert_cmpuint(walk_all(check_uses), >, 300);
}

/* Returns whether the sentences call the option reversible. */
static gboolean assert_words_for(const GPtrArray *sentences, const CwTerm *term)
{
    static const char *const COUNTS[2][4] = {
        {"Left’s best", "She can", "Left can leave", "Either player"},
        {"Right’s best", "He can", "Right can leave", "Either player"},
    };
    gboolean left = term->player == CW_LEFT;
    g_autofree char *reversible =
        g_strdup_printf("%s’s %s is reversible", left ? "Left" : "Right", term->name);
    gboolean is_reversible = find_sentence(sentences, "", reversible) != NULL;
    gboolean is_needless =
        find_sentence(sentences, left ? "so she never" : "so he never", term->name) != NULL;
    const char *counted = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(*COUNTS) && !counted; i++)
        counted = find_sentence(sentences, COUNTS[term->player][i], term->name);
    g_assert_cmpint(counted == NULL, ==, term->is_dropped);
    g_assert_cmpint(is_reversible + is_needless, ==, term->is_dropped);
    g_assert_cmpint(is_reversible, ==, g_strcmp0(term->mark, "reversible") == 0);
    if (counted)
        assert_contains(counted, term->value);
    return is_reversible;
}

static void check_words(Walk *self)
{
    for (guint i = 0; i < self->steps->len; i++) {
        const CwBreakdown *step = self->steps->pdata[i];

        for (guint k = 0; step->kind == CW_BREAKDOWN_MOVES && k < step->terms->len; k++)
            if (cw_breakdown_term(step, k)->position &&
                assert_words_for(step->reason->sentences, cw_breakdown_term(step, k)))
                self->checks++;
    }
}

static void test_the_words_agree_with_the_picture(void)
{
    g_assert_cmpuint(walk_all(check_words), >, 10);
}

static void check_verdict(Walk *self)
{
    static const char *const WORDS[][3] = {
        ['L'] = {"she wins", "he loses", "Left wins"},
        ['R'] = {"she loses", "he wins", "Right wins"},
        ['N'] = {"she wins", "he wins", "first player"},
        ['P'] = {"she loses", "he loses", "second player"},
    };
    const CwBreakdown *last = self->steps->pdata[self->steps->len - 1];

    for (guint i = 0; i + 1 < self->steps->len; i++) {
        const CwReason *reason = ((CwBreakdown *)self->steps->pdata[i])->reason;

        g_assert_true(!reason || reason->verdict->len == 0);
    }
    if (last->kind == CW_BREAKDOWN_MIRROR)
        return;
    g_assert_cmpuint(last->reason->verdict->len, ==, 3);
    for (guint i = 0; i < 3; i++)
        assert_contains(last->reason->verdict->pdata[i],
                        WORDS[(guchar)slow_winner(self->whole)][i]);
    self->checks++;
}

static void test_the_last_step_says_who_wins(void)
{
    g_assert_cmpuint(walk_all(check_verdict), >, 150);
}

static void check_spans(Walk *self)
{
    for (guint i = 0; i < self->steps->len; i++) {
        const CwBreakdown *step = self->steps->pdata[i];
        const CwPosition *subject = step->subject.position;

        if (!step->is_slice || subject->count > 1)
            continue;
        g_assert_cmpuint(step->span.last - step->span.after, ==, subject->edges);
        for (guint k = 1; k <= subject->edges; k++, self->checks++)
            g_assert_cmpuint(
                cw_position_number(subject, (CwPlace){.edge = k}), ==,
                cw_position_number(self->whole, (CwPlace){.component = step->span.component,
                                                          .edge = step->span.after + k}));
    }
}

static void test_a_step_knows_its_edges(void)
{
    g_assert_cmpuint(walk_all(check_spans), >, 1000);
}

typedef struct {
    const CwSubject *subject;
    CwStore *store;
    GStringChunk *texts;
} Values;

static const char *write_span(gpointer data, CwSpan span)
{
    Values *self = data;
    g_autoptr(CwPosition) slice = cw_position_slice(self->subject->position, span);
    g_autofree char *value = cw_write_brief(value_of(slice, self->store), 100000, NULL);

    return g_string_chunk_insert(self->texts, value);
}

static void check_rows(Walk *self)
{
    g_auto(CwSubject) whole = cw_subject_of(self->whole);
    g_auto(CwSubject) subject = cw_subject_component(&whole, 0);
    g_autoptr(GStringChunk) texts = g_string_chunk_new(256);
    Values values = {.subject = &subject, .store = self->store, .texts = texts};

    for (gboolean runs = FALSE; runs <= TRUE; runs++) {
        g_autoptr(CwDecomposition) level = cw_decomposition_new(&subject, runs);

        for (guint k = 0; k < level->steps->len; k++) {
            CwStep step = cw_decomposition_step(level, k);
            g_autoptr(CwPosition) slice = cw_position_slice(subject.position, step.span);
            g_autofree char *sum = cw_decomposition_write_sum(level, step, write_span, &values);
            g_autofree char *formula = g_strconcat("$", sum, "$", NULL);

            if (!sum)
                continue;
            g_assert_null(strstr(sum, " : -"));
            assert_sides(self, formula, slow_position(slice));
            self->checks++;
        }
    }
}

static void test_the_rows_of_the_panel_are_true(void)
{
    g_assert_cmpuint(walk_all(check_rows), >, 300);
}

static void test_arrows_are_explained_where_they_need_it(void)
{
    g_autofree char *sum = cw_words_arrows("\\frac{1}{2}{\\uparrow}^{[2]}{\\ast}");
    g_autofree char *multiple = cw_words_arrows("{\\downarrow}3");

    assert_contains(sum, "side by side are added");
    assert_contains(sum, "^{[n]}");
    assert_contains(multiple, "counts it");
    g_assert_null(strstr(multiple, "side by side"));
    g_assert_null(cw_words_arrows("\\{{\\uparrow}, {\\ast} \\mid 1{\\ast}\\}"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/steps/earlier", test_each_step_uses_those_before);
    g_test_add_func("/steps/words", test_the_words_agree_with_the_picture);
    g_test_add_func("/steps/verdict", test_the_last_step_says_who_wins);
    g_test_add_func("/steps/edges", test_a_step_knows_its_edges);
    g_test_add_func("/steps/rows", test_the_rows_of_the_panel_are_true);
    g_test_add_func("/steps/arrows", test_arrows_are_explained_where_they_need_it);
    return g_test_run();
}
