#include "cw-search.h"

#include "cw-calc.h"
#include "cw-clockwise.h"
#include "cw-write-value.h"
#include "cw-write.h"

#include <glib/gi18n.h>

/* The notes that evaluating the condition gives, for one position. Threads meet positions in any
 * order, so the one with the shortest and then the first name is kept. */
typedef struct {
    GMutex mutex;
    char *name; /* NULL while there are none */
    GPtrArray *notes;
} Example;

typedef struct {
    CwScanner text;
    CwScope scope;
    Example *example; /* NULL if nobody listens, or there is no ordinal sum to give a note */
} Condition;

static CwExpression *read_condition(const Condition *self, const CwPosition *position,
                                    CwStore *store, GError **error)
{
    CwScanner text = self->text;
    CwScope scope = self->scope;

    scope.drawing = position ? position : scope.drawing;
    return cw_expression_parse(&text, &scope, store, error);
}

/* Takes `name`, which may be NULL. */
static void offer_example(Example *self, char *name, GPtrArray *notes)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    g_autofree char *taken = name;

    if (!name ||
        (self->name && (strlen(name) == strlen(self->name) ? strcmp(name, self->name) >= 0
                                                           : strlen(name) > strlen(self->name))))
        return;
    g_free(self->name);
    self->name = g_steal_pointer(&taken);
    g_ptr_array_unref(self->notes);
    self->notes = g_ptr_array_ref(notes);
}

/* Where only its value matters, the condition is read once for each store, and is the `state`. */
static gboolean holds(gconstpointer condition, gpointer *state, CwStore *store,
                      const CwPosition *position, CwGame *value, GError **error)
{
    const Condition *self = condition;
    g_autoptr(CwExpression) own = position ? read_condition(self, position, store, error) : NULL;

    if (!position && !*state)
        *state = read_condition(self, NULL, store, error);

    CwExpression *expression = position ? own : *state;
    g_autoptr(GPtrArray) notes = self->example ? cw_notes_new() : NULL;
    CwResult result;

    if (!expression)
        return FALSE;
    expression->source.notes = notes;

    gboolean is_answered = position ? cw_calc_run(expression, NULL, &result, error)
                                    : cw_calc_run_for_value(expression, value, &result, error);

    if (notes && notes->len > 0)
        offer_example(self->example,
                      position ? cw_write_position(position, CW_NOTATION_TREE)
                               : cw_write_value(value, CW_SYNTAX_ASCII, 1, NULL),
                      notes);
    return is_answered && result.holds;
}

/* Runs the census, and adds the notes of one position to those of the text. */
static CwCensus *run(CwCensusPlan plan, Condition condition, const CwExpression *sample,
                     GError **error)
{
    Example example = {.notes = cw_notes_new()};
    GPtrArray *notes = g_steal_pointer(&condition.text.notes);

    g_mutex_init(&example.mutex);
    condition.example = notes && sample->has_colon ? &example : NULL;
    plan.condition = &(CwCondition){.holds = holds,
                                    .data = &condition,
                                    .free_state = (GDestroyNotify)cw_expression_free,
                                    .needs_position = sample->needs_drawing};

    CwCensus *census = cw_census_run(&plan, error);

    for (guint i = 0; notes && i < example.notes->len; i++) {
        GError *note = g_error_copy(example.notes->pdata[i]);
        g_autofree char *title = g_strconcat("G = ", example.name, NULL);

        cw_error_name_subject(note, title);
        g_ptr_array_add(notes, note);
    }
    g_mutex_clear(&example.mutex);
    g_ptr_array_unref(example.notes);
    g_free(example.name);
    return census;
}

CwCensus *cw_search(CwCensusPlan plan, CwScanner condition, const CwScope *scope, GError **error)
{
    g_autoptr(CwPosition) sample =
        cw_position_new_take(plan.rules, cw_tree_as_component(cw_tree_new_string("+", 0)));
    Condition own = {.text = condition,
                     .scope = {.options = {.usual = plan.rules},
                               .definitions = scope->definitions,
                               .drawing = sample}};
    g_autoptr(CwExpression) expression = read_condition(&own, NULL, NULL, error);

    if (!expression)
        return NULL;
    if (cw_expression_sort(expression, expression->root) != CW_SORT_TRUTH) {
        cw_scanner_fail(&condition, condition.at, error,
                        _("A condition must be true or false, as “aw(G) = 2” is"));
        return NULL;
    }
    if (expression->needs_drawing && plan.family == CW_CENSUS_HETYEI) {
        cw_scanner_fail(&condition, condition.at, error,
                        _("Of a position of Hetyei’s game, a condition can use only the value"));
        return NULL;
    }
    return run(plan, own, expression, error);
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
