#include "cw-claim.h"

#include "cw-write-case.h"
#include "cw-write-value.h"

typedef struct {
    const CwFamilyPlan *plan;
    GMutex mutex; /* for the rest */
    CwClaim *claim;
    CwCaseKey key;    /* of its example */
    GPtrArray *notes; /* of that case */
} Shared;

/* A new copy of a line, changed so that it is true: a false relation becomes the true one, and any
 * other false statement is denied. */
static char *write_truth(const CwExpression *expression, const CwResult *result)
{
    CwScanner rest = expression->source;
    const char *start = rest.at;
    const char *at = result->outcome == CW_OUTCOME_UNKNOWN
                         ? expression->statement
                         : cw_expression_node(expression, expression->root)->where;

    if (result->holds)
        return g_strndup(start, (gsize)(rest.end - start));
    rest.at = at;
    if (result->outcome == CW_OUTCOME_UNKNOWN) {
        cw_scanner_peek(&rest);
        cw_scanner_drop_punctuation(&rest);
    } else {
        cw_scanner_read_relation(&rest);
    }
    return g_strdup_printf("%.*s%s%.*s%s", (int)(at - start), start,
                           result->outcome == CW_OUTCOME_UNKNOWN ? " not ("
                           : result->outcome == CW_OUTCOME_P     ? "=="
                                                             : cw_write_relation(result->outcome),
                           (int)(rest.end - rest.at), rest.at,
                           result->outcome == CW_OUTCOME_UNKNOWN ? ")" : "");
}

static void clear_example(CwClaim *self)
{
    g_free(self->title);
    g_strfreev(self->example);
    g_free(self->true_line);
}

static void offer_example(Shared *self, const CwCase *now, const CwResult *result)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->mutex);
    const CwBindings *bindings = &now->worker.bindings;
    CwClaim *claim = self->claim;

    if (claim->example && cw_case_compare(&self->key, &now->key) < 0)
        return;

    g_autofree char *truth = write_truth(now->line.expression, result);

    clear_example(claim);
    self->key = now->key;
    claim->title = cw_write_case(bindings);
    g_ptr_array_set_size(self->notes, 0);
    for (guint i = 0; now->worker.notes && i < now->worker.notes->len; i++)
        g_ptr_array_add(self->notes, g_error_copy(now->worker.notes->pdata[i]));
    claim->example = cw_write_bindings(bindings);
    claim->true_line =
        cw_write_member(cw_scanner_new(truth),
                        (CwNamesInUse){.rules = cw_read_options_rules(self->plan->scope.options),
                                       .bindings = bindings,
                                       .defined = now->line.expression->names});
}

static CwCaseResult try_case(CwCase *now, gpointer data, GError **error)
{
    Shared *self = data;
    CwResult result;
    CwCaseResult outcome = cw_worker_answer(&now->worker, &now->line, &result, error);

    now->is_enough = outcome == CW_CASE_ANSWERED &&
                     !result.holds == (self->plan->family->quantifier == CW_FOR_ALL);
    if (now->is_enough)
        offer_example(self, now, &result);
    return outcome;
}

/* A doubt about the example says more than the same doubt about another case. */
static void prefer_notes_of_example(const Shared *self, GPtrArray *notes)
{
    for (guint i = notes->len; i-- > 0;) {
        const CwTextPlace *place = cw_text_error_place(notes->pdata[i]);

        if (place && cw_notes_count(self->notes, place->kind) > 0)
            g_ptr_array_remove_index(notes, i);
    }
    for (guint i = 0; i < self->notes->len; i++) {
        GError *note = g_error_copy(self->notes->pdata[i]);

        cw_error_name_subject(note, self->claim->title);
        g_ptr_array_add(notes, note);
    }
}

CwClaim *cw_claim_try(const CwFamilyPlan *plan, GError **error)
{
    g_return_val_if_fail(plan->family->quantifier != CW_FOR_EACH, NULL);

    g_autoptr(CwClaim) self = g_new0(CwClaim, 1);
    g_autoptr(GPtrArray) notes = cw_notes_new();
    Shared shared = {.plan = plan, .claim = self, .notes = notes};
    GError **gaps = self->tally.gaps;

    g_mutex_init(&shared.mutex);

    gboolean is_tried =
        cw_cases_visit(plan, CW_CASES_ON_ALL_CORES, try_case, &shared, &self->tally, error);

    g_mutex_clear(&shared.mutex);
    if (!is_tried)
        return NULL;
    if (plan->notes)
        prefer_notes_of_example(&shared, plan->notes);
    if (cw_claim_count(self) == 0 && gaps[CW_CASE_UNDEFINED] && !gaps[CW_CASE_UNDECIDED]) {
        g_propagate_error(error, g_steal_pointer(&gaps[CW_CASE_UNDEFINED]));
        return NULL;
    }
    self->holds = !self->example && gaps[CW_CASE_UNDECIDED]
                      ? CW_VERDICT_UNKNOWN
                      : cw_verdict(!self->example == (plan->family->quantifier == CW_FOR_ALL));
    return g_steal_pointer(&self);
}

void cw_claim_free(CwClaim *self)
{
    clear_example(self);
    cw_case_tally_clear(&self->tally);
    g_free(self);
}
