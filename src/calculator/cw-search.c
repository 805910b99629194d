#include "cw-search.h"

#include "cw-case-notes.h"
#include "cw-clockwise.h"
#include "cw-worker.h"
#include "cw-write.h"

#include <glib/gi18n.h>

#define KNOWN_BITS 18

/* The condition of a search. Its one variable is the drawing. */
typedef struct {
    CwClause clause;
    CwStore *store;
    gboolean needs_position;
    gboolean is_misere; /* the condition says so, whatever the census does */
    CwCaseNotes *notes; /* NULL if there is no ordinal sum, which alone gives notes on a case */
} Condition;

/* A value that was tested lately. */
typedef struct {
    CwFingerprint print;
    CwTestResult result; /* 0 while the slot is empty */
} Known;

/* What one thread of the census tests the condition with. */
typedef struct {
    const Condition *condition;
    CwWorker worker;
    CwClause clause;
    CwStore *walk_store; /* that holds the values of the walk */
    Known *known;        /* a new value takes the place of any other with its slot */
} Tester;

static gpointer new_tester(gconstpointer data)
{
    const Condition *condition = data;
    Tester *self = g_new(Tester, 1);

    *self = (Tester){.condition = condition,
                     .clause = condition->clause,
                     .known = g_new0(Known, 1 << KNOWN_BITS)};
    cw_worker_init(&self->worker, condition->store, condition->notes != NULL);
    self->worker.bindings.count = self->worker.bindings.bound = 1;
    return self;
}

static void free_tester(gpointer data)
{
    Tester *self = data;

    cw_clause_clear(&self->clause);
    cw_worker_clear(&self->worker);
    g_clear_pointer(&self->walk_store, cw_store_unref);
    g_free(self->known);
    g_free(self);
}

/* The value that a walk has reached, from the values of its prefixes; NULL if the store fails. */
static CwGame *find_value(Tester *self, CwWalk *walk)
{
    CwStore *store = cw_worker_get_store(&self->worker);
    CwGame *value = cw_walk_value(walk, store, store != self->walk_store);

    cw_store_ref(store);
    g_clear_pointer(&self->walk_store, cw_store_unref);
    self->walk_store = store;
    return cw_store_check(store, NULL) ? value : NULL;
}

static CwTestResult test_binding(Tester *self, CwBinding binding, GError **error)
{
    CwResult result;

    cw_worker_bind(&self->worker, 0, binding);

    CwCaseResult outcome = cw_worker_answer(&self->worker, &self->clause, &result, error);

    cw_case_notes_offer(self->condition->notes, &(CwCaseKey){0}, &self->worker.bindings,
                        self->worker.notes);
    if (outcome == CW_CASE_ANSWERED)
        return result.holds ? CW_TEST_HOLDS : CW_TEST_FAILS;
    return (*error)->code == CW_ERROR_INPUT ? CW_TEST_UNDEFINED : CW_TEST_UNDECIDED;
}

static CwTestResult test_walk(Tester *self, CwWalk *walk, GError **error)
{
    CwBinding binding = {.value = find_value(self, walk)};

    if (!binding.value)
        binding.position =
            cw_position_new_take(CW_USUAL_RULES, cw_tree_as_component(cw_walk_tree(walk)));
    return test_binding(self, binding, error);
}

/* Where only the value matters, one that was tested lately is not tested again. */
static CwTestResult test(gpointer tester, const CwSpecimen *specimen, GError **error)
{
    Tester *self = tester;

    if (specimen->position) {
        CwRules rules = specimen->position->rules;

        rules.misere = rules.misere || self->condition->is_misere;
        return test_binding(
            self, (CwBinding){.position = cw_position_with_rules(specimen->position, rules)},
            error);
    }

    CwFingerprint print = specimen->print;
    Known *known = &self->known[print.low >> (64 - KNOWN_BITS)];

    if (known->result && cw_fingerprint_compare(&known->print, &print) == 0)
        return known->result;
    known->print = print;
    known->result =
        specimen->walk
            ? test_walk(self, specimen->walk, error)
            : test_binding(self,
                           (CwBinding){.value = cw_game_nimber(
                                           cw_game_zero(cw_worker_get_store(&self->worker)),
                                           specimen->nimber)},
                           error);
    return known->result;
}

/* Reads the condition once for a sample, which gives its notes and any mistake. */
static gboolean look_over(CwExpression *expression, gpointer data, G_GNUC_UNUSED GError **error)
{
    Condition *self = data;

    self->is_misere = expression->rules.misere;
    self->needs_position = expression->needs_position || self->is_misere;
    self->notes = self->notes || !expression->has_colon ? self->notes : cw_case_notes_new();
    return TRUE;
}

static gboolean prepare(Condition *self, CwPosition *sample, GPtrArray *notes, GError **error)
{
    CwClause clause = self->clause;
    CwWorker worker;

    cw_worker_init(&worker, self->store, TRUE);
    worker.bindings.count = worker.bindings.bound = 1;
    cw_worker_bind(&worker, 0, (CwBinding){.position = cw_position_ref(sample)});

    CwCaseResult result = cw_worker_run(&worker, &clause, look_over, self, error);

    if (notes)
        g_ptr_array_extend_and_steal(notes, g_steal_pointer(&worker.notes));
    cw_clause_clear(&clause);
    cw_worker_clear(&worker);
    return result == CW_CASE_ANSWERED;
}

CwCensus *cw_search(CwCensusPlan plan, CwScanner condition, const CwScope *scope, GError **error)
{
    g_autoptr(CwStore) store = plan.store ? cw_store_ref(plan.store) : cw_store_new();
    g_autoptr(CwPosition) sample =
        cw_position_new_take(plan.rules, cw_tree_as_component(cw_tree_new_string("+", 0)));
    Condition own = {.clause = {.text = condition,
                                .scope = {.options = {.usual = plan.rules},
                                          .definitions = scope->definitions,
                                          .drawing = sample},
                                .is_condition = TRUE},
                     .store = store};
    gboolean is_read = prepare(&own, sample, condition.notes, error);
    CwCensus *census = NULL;

    plan.condition = &(CwCondition){.new_tester = new_tester,
                                    .test = test,
                                    .free_tester = free_tester,
                                    .data = &own,
                                    .needs_position = own.needs_position};
    if (is_read && own.needs_position && plan.family == CW_CENSUS_HETYEI)
        cw_scanner_fail(&condition, condition.at, error,
                        _("Of a position of Hetyei’s game, a condition can use only the value"));
    else if (is_read)
        census = cw_census_run(&plan, error);
    if (own.notes)
        cw_case_notes_end(own.notes, condition.notes);
    return census;
}

gboolean cw_search_accept_plan(CwScanner *scanner, CwCensusPlan *plan)
{
    g_autoptr(GRegex) pattern = g_regex_new(
        "^\\s*(first\\s+)?(?:([BRG]+)\\s+)?(trees|strings|stirling)\\s+(\\d{1,9})\\s+where\\b", 0,
        0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    if (!g_regex_match(pattern, scanner->at, 0, &match))
        return FALSE;

    g_auto(GStrv) words = g_match_info_fetch_all(match);

    plan->stops_at_first = *words[1] != '\0';
    plan->colours = cw_census_read_colours(*words[2] ? words[2] : "BRG");
    for (plan->family = 0; !g_str_equal(words[3], cw_census_families[plan->family]);)
        plan->family++;
    plan->size = (guint)g_ascii_strtoull(words[4], NULL, 10);
    plan->rules = cw_census_has_rules(plan->family, plan->rules) ? plan->rules : CW_USUAL_RULES;
    scanner->at += strlen(words[0]);
    return TRUE;
}

char *cw_search_write(const CwTree *tree, CwCensusFamily family)
{
    return cw_write_row(tree,
                        cw_census_has_trees(family) ? CW_NOTATION_TREE : CW_NOTATION_DOMINOES);
}

char *cw_search_note(const CwCensus *census, CwCensusFamily family, gboolean undecided)
{
    const CwCensusGap *gap = undecided ? &census->undecided : &census->undefined;

    if (gap->count == 0)
        return NULL;

    g_autofree char *example = cw_search_write(gap->trees->pdata[0], family);
    const char *cause = cw_text_error_place(gap->reason) ? cw_text_error_place(gap->reason)->cause
                                                         : gap->reason->message;

    return g_strdup_printf(
        undecided
            ? ngettext("%u position is undecided: %s. %s",
                       "%u positions are undecided, such as %s. %s", gap->count)
            : ngettext("The condition has no meaning for %u position: %s. %s",
                       "The condition has no meaning for %u positions, such as %s. %s", gap->count),
        gap->count, example, cause);
}
