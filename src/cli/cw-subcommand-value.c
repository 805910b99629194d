/* The subcommands that say what a position is worth: value, outcome and compare. */
#include "cw-subcommand.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-read.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

/* Adds a value to the JSON, as null if it was not found or is too long. Returns the length of its
 * text, or G_MAXUINT if it is too long. */
static gsize add_value(CwReply *reply, const char *key, CwGame *value)
{
    g_autofree char *text = cw_reply_write_value(reply, value, NULL);

    cw_reply_string(reply, key, text);
    return text ? strlen(text) : value ? G_MAXUINT : 0;
}

/* Adds the value of each component to the JSON. Components can cancel, so their values may pass
 * the limit on length although their sum does not; the rest are then null. */
static void add_components(CwReply *reply, const CwPosition *position, CwCache *cache)
{
    guint64 length = 0;

    cw_reply_begin_array(reply, "components");
    for (guint c = 0; c < position->count; c++) {
        g_autoptr(CwStore) store = cw_store_new_scratch(reply->store);
        g_autoptr(CwPosition) alone = cw_position_slice(position, cw_position_whole(position, c));

        length += add_value(reply, NULL,
                            length < cw_reply_megabytes(reply) * CW_MEGABYTE
                                ? cw_position_value(alone, store, cache, NULL)
                                : NULL);
    }
    cw_reply_end_array(reply);
}

/* A cache keeps tables in memory, so it is made only for work that would be repeated. */
static CwCache *new_cache(const CwReply *reply, const CwPosition *position)
{
    return reply->json || cw_position_has_graphs(position) ? cw_cache_new() : NULL;
}

/* Puts what has been proved of the value in front of the error. Returns FALSE. */
static gboolean add_bounds(const CwPosition *position, CwCache *cache, GError **error)
{
    static const char *const SENTENCES[] = {
        [CW_OUTCOME_P] = N_("What is proved: %s, so the second player wins. "),
        [CW_OUTCOME_L] = N_("What is proved: %s, so Left wins. "),
        [CW_OUTCOME_R] = N_("What is proved: %s, so Right wins. "),
        [CW_OUTCOME_N] = N_("What is proved: %s, so the first player wins. "),
        [CW_OUTCOME_UNKNOWN] = N_("What is proved: %s. ")};
    g_autoptr(CwStore) store = cw_store_new();
    CwBound bounds[2];

    if (!cw_position_bounds(position, store, cache, bounds))
        return FALSE;

    g_autofree char *tex = cw_words_bounds(bounds);
    g_autofree char *known = cw_tex_to_plain(tex);

    g_prefix_error(error, _(SENTENCES[cw_bounds_outcome(bounds)]), known);
    return FALSE;
}

/* This uses up the steps of the value's store. */
static void add_measures(CwReply *reply, CwGame *value)
{
    CwApproximation approximation = cw_value_summarize(value).approximation;

    add_value(reply, "number", approximation.number);
    add_value(reply, "atomic_weight", approximation.weight);
}

/* The components of an expression that is no position are the terms of its sum. */
static void add_terms(CwReply *reply, CwExpression *expression)
{
    g_autoptr(GPtrArray) terms = g_ptr_array_new();
    const CwNode *node = cw_expression_node(expression, expression->root);

    for (; node->kind == CW_NODE_SUM || node->kind == CW_NODE_DIFFERENCE;
         node = cw_expression_node(expression, node->first)) {
        CwGame *term = cw_expression_node(expression, node->second)->value;

        g_ptr_array_add(terms, node->kind == CW_NODE_SUM ? term : cw_game_negate(term));
    }
    g_ptr_array_add(terms, node->value);

    gboolean are_right = cw_store_check(expression->store, NULL);
    guint64 length = 0;

    cw_reply_begin_array(reply, "components");
    for (guint i = terms->len; i-- > 0;)
        length += add_value(
            reply, NULL,
            are_right && length < cw_reply_megabytes(reply) * CW_MEGABYTE ? terms->pdata[i] : NULL);
    cw_reply_end_array(reply);
}

gboolean cw_reply_result(CwReply *self, CwExpression *expression, const CwResult *result,
                         GError **error)
{
    if (result->sort == CW_SORT_OUTCOME)
        return cw_reply_take(self, "outcome", g_strdup(cw_write_outcome(result->outcome)));
    if (result->sort == CW_SORT_TRUTH) {
        g_string_append(self->text, result->holds ? "true\n" : "false\n");
        cw_reply_boolean(self, "holds", result->holds);
        if (result->outcome != CW_OUTCOME_UNKNOWN)
            cw_reply_string(self, "relation", cw_write_relation(result->outcome));
        return TRUE;
    }
    if (!cw_reply_take(self, "value", cw_reply_write_value(self, result->value, error)))
        return FALSE;

    g_autoptr(CwPosition) position =
        self->json && cw_expression_node(expression, expression->root)->has_position
            ? cw_expression_position(expression, expression->root, NULL)
            : NULL;

    if (position && (cw_position_has_usual_strings(position) ||
                     cw_expression_node(expression, expression->root)->position))
        add_components(self, position, NULL);
    else if (self->json)
        add_terms(self, expression);
    if (self->json)
        add_measures(self, result->value);
    return TRUE;
}

static gboolean answer_expression(CwReply *reply, CwExpression *expression, GError **error)
{
    CwResult result;

    return cw_calc_run(expression, NULL, &result, error) &&
           cw_reply_result(reply, expression, &result, error);
}

static gboolean answer_value(CwReply *reply, CwPosition *position, GError **error)
{
    g_autoptr(CwCache) cache = new_cache(reply, position);
    g_autoptr(CwStore) store = cw_store_new_scratch(reply->store);
    CwGame *value = cw_position_value(position, store, cache, error);

    if (!value) {
        g_clear_pointer(&store, cw_store_unref);
        return add_bounds(position, cache, error);
    }
    if (!cw_reply_take(reply, "value", cw_reply_write_value(reply, value, error)))
        return FALSE;
    if (reply->json) {
        add_measures(reply, value);
        g_clear_pointer(&store, cw_store_unref);
        add_components(reply, position, cache);
    }
    return TRUE;
}

const CwSubcommand cw_value_subcommand = {
    .name = "value",
    .operands = "POSITION",
    .summary = N_("Print the exact value"),
    .options =
        (const GOptionEntry[]){
            CW_CGSUITE_OPTION,
            CW_LATEX_OPTION,
            G_OPTION_ENTRY_NULL,
        },
    .prepare = cw_check_one_syntax,
    .answer_position = answer_value,
    .answer_expression = answer_expression,
    .takes_claims = TRUE,
    .no_misere = CW_ONLY_NORMAL,
};

static gboolean answer_outcome(CwReply *reply, CwPosition *position, GError **error)
{
    g_autoptr(CwCache) cache = new_cache(reply, position);
    CwOutcome outcome = cw_position_outcome(position, reply->store, cache, error);

    return outcome == CW_OUTCOME_UNKNOWN
               ? add_bounds(position, cache, error)
               : cw_reply_take(reply, "outcome", g_strdup(cw_write_outcome(outcome)));
}

static gboolean answer_outcome_of_expression(CwReply *reply, CwExpression *expression,
                                             GError **error)
{
    CwOutcome outcome = cw_calc_outcome(expression, error);

    return outcome != CW_OUTCOME_UNKNOWN &&
           cw_reply_take(reply, "outcome", g_strdup(cw_write_outcome(outcome)));
}

const CwSubcommand cw_outcome_subcommand = {
    .name = "outcome",
    .operands = "POSITION",
    .summary = N_("Print who wins: L, R, N (the next player) or P (the previous one)"),
    .answer_position = answer_outcome,
    .answer_expression = answer_outcome_of_expression,
};

/* If only one of two positions starts by naming its rules, the other gets those rules too. */
static CwReadOptions share_rules(CwReadOptions options, char **operands)
{
    CwReadOptions shared = options;

    for (guint i = 0; i < 2; i++) {
        g_autoptr(CwPosition) alone = cw_read_position_full(operands[i], options, NULL, NULL);
        CwScanner start =
            cw_scanner_new(alone && g_utf8_validate(operands[i], -1, NULL) ? operands[i] : "");
        gboolean is_call = cw_read_call(&start) && cw_scanner_peek(&start) != '"';

        if (alone && !is_call && !cw_rules_equal(alone->rules, CW_USUAL_RULES))
            shared.usual = alone->rules;
    }
    shared.keeps_expressions = TRUE;
    return shared;
}

static CwGame *find_value(CwReply *reply, const CwRecord *record, GError **error)
{
    g_autoptr(CwExpression) expression =
        record->kind == CW_RECORD_EQUATION ? cw_reply_parse(reply, record->text, error) : NULL;

    if (record->kind != CW_RECORD_EQUATION)
        return cw_position_value(record->position, reply->store, NULL, error);
    return expression ? cw_calc_evaluate(expression, NULL, error) : NULL;
}

static gboolean blame(guint side, GError **error)
{
    g_prefix_error(error, "%s: ", side ? "B" : "A");
    return FALSE;
}

/* Two positions under the same rules are compared by who wins their difference, and all else by
 * value. */
static CwOutcome compare(CwReply *reply, const CwRecord *a, const CwRecord *b, GError **error)
{
    CwGame *values[2];

    if (a->kind != CW_RECORD_EQUATION && b->kind != CW_RECORD_EQUATION &&
        cw_rules_equal(a->position->rules, b->position->rules)) {
        g_autoptr(CwPosition) difference = cw_position_difference(a->position, b->position);

        return cw_position_outcome(difference, reply->store, NULL, error);
    }
    for (guint i = 0; i < 2; i++) {
        values[i] = find_value(reply, i ? b : a, error);
        if (!values[i] && !blame(i, error))
            return CW_OUTCOME_UNKNOWN;
    }

    CwOutcome outcome = cw_game_compare(values[0], values[1]);

    return cw_store_check(reply->store, error) ? outcome : CW_OUTCOME_UNKNOWN;
}

static gboolean answer_compare(CwReply *reply, char **operands, GError **error)
{
    if (g_strv_length(operands) != 2)
        return cw_fail_usage(error, _("Give two positions, each in quotes if it has spaces"));

    g_autoptr(GPtrArray) records = cw_records_new();

    reply->options = share_rules(reply->options, operands);
    for (guint i = 0; i < 2; i++) {
        CwRecord *record = cw_read_record(operands[i], reply->options, reply->notes, error);

        if (record)
            g_ptr_array_add(records, record);
        if (!record || !cw_position_check_values(record->position, error))
            return blame(i, error);
    }

    CwOutcome outcome = compare(reply, records->pdata[0], records->pdata[1], error);

    return outcome != CW_OUTCOME_UNKNOWN &&
           cw_reply_take(reply, "relation", g_strdup(cw_write_relation(outcome)));
}

const CwSubcommand cw_compare_subcommand = {
    .name = "compare",
    .operands = "A B",
    .summary = N_("Compare two positions or values: =, >, < or || (confused)"),
    .answer_operands = answer_compare,
    .operand_count = 2,
    .no_misere = CW_ONLY_NORMAL,
};
