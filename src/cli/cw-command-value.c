/* The commands that say what a position is worth: value, outcome and compare. */
#include "cw-command.h"

#include "cw-clockwise.h"
#include "cw-limits.h"
#include "cw-read.h"
#include "cw-value.h"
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

/* Puts any bounds that have been proved for the value in front of the error. Returns FALSE. */
static gboolean add_bounds(const CwReply *reply, const CwPosition *position, CwCache *cache,
                           GError **error)
{
    g_autoptr(CwStore) store = cw_store_new_scratch(reply->store);
    CwGame *bounds[2];

    if (!cw_position_bounds(position, store, cache, bounds))
        return FALSE;

    g_autofree char *low = cw_write_value(bounds[CW_LEFT], CW_SYNTAX_ASCII, 1, NULL);
    g_autofree char *high = cw_write_value(bounds[CW_RIGHT], CW_SYNTAX_ASCII, 1, NULL);
    CwOutcome outcome = cw_bounds_outcome(bounds);

    if (low && high)
        g_prefix_error(error,
                       outcome == CW_OUTCOME_L   ? _("The value is from %s to %s, so Left wins. ")
                       : outcome == CW_OUTCOME_R ? _("The value is from %s to %s, so Right wins. ")
                                                 : _("The value is from %s to %s. "),
                       low, high);
    return FALSE;
}

static gboolean answer_value(CwReply *reply, CwPosition *position, GError **error)
{
    g_autoptr(CwCache) cache = new_cache(reply, position);
    g_autoptr(CwStore) store = cw_store_new_scratch(reply->store);
    CwGame *value = cw_position_value(position, store, cache, error);

    if (!value) {
        g_clear_pointer(&store, cw_store_unref);
        return add_bounds(reply, position, cache, error);
    }
    if (!cw_reply_take(reply, "value", cw_reply_write_value(reply, value, error)))
        return FALSE;
    if (reply->json) {
        CwApproximation approximation = cw_value_summarize(value).approximation;

        add_value(reply, "number", approximation.number);
        add_value(reply, "atomic_weight", approximation.weight);
        g_clear_pointer(&store, cw_store_unref);
        add_components(reply, position, cache);
    }
    return TRUE;
}

const CwCommand cw_value_command = {
    "value",
    "POSITION",
    N_("Print the exact value"),
    (const GOptionEntry[]){
        CW_CGSUITE_OPTION,
        G_OPTION_ENTRY_NULL,
    },
    .answer_position = answer_value,
    .no_misere = CW_ONLY_NORMAL,
};

static gboolean answer_outcome(CwReply *reply, CwPosition *position, GError **error)
{
    g_autoptr(CwCache) cache = new_cache(reply, position);
    CwOutcome outcome = cw_position_outcome(position, reply->store, cache, error);

    return outcome == CW_OUTCOME_UNKNOWN
               ? add_bounds(reply, position, cache, error)
               : cw_reply_take(reply, "outcome", g_strdup(cw_write_outcome(outcome)));
}

const CwCommand cw_outcome_command = {
    "outcome", "POSITION", N_("Print who wins: L, R, N (the next player) or P (the previous one)"),
    .answer_position = answer_outcome};

/* Reads two positions. If only one names its rules, the other gets those rules too. */
static gboolean read_pair(const CwReply *reply, char **operands, CwPosition **a, CwPosition **b,
                          GError **error)
{
    CwReadOptions options = reply->options;

    for (guint i = 0; i < 2; i++) {
        g_autoptr(CwPosition) alone =
            cw_read_position_full(operands[i], reply->options, NULL, NULL);

        if (alone && !cw_rules_equal(alone->rules, CW_USUAL_RULES))
            options.usual = alone->rules;
    }
    for (guint i = 0; i < 2; i++) {
        CwPosition **position = i ? b : a;

        *position = cw_read_position_full(operands[i], options, reply->notes, error);
        if (!*position || !cw_position_check_values(*position, error)) {
            g_prefix_error(error, "%s: ", i ? "B" : "A");
            return FALSE;
        }
    }
    return (*a)->rules.set == (*b)->rules.set ||
           cw_fail(error, CW_ERROR_INPUT, _("A is a position of %s, but B of %s"),
                   _((*a)->rules.set->title), _((*b)->rules.set->title));
}

static gboolean answer_compare(CwReply *reply, char **operands, GError **error)
{
    if (g_strv_length(operands) != 2)
        return cw_fail_usage(error, _("Give two positions, each in quotes if it has spaces"));
    g_autoptr(CwPosition) a = NULL;
    g_autoptr(CwPosition) b = NULL;

    if (!read_pair(reply, operands, &a, &b, error))
        return FALSE;

    g_autoptr(CwPosition) difference = cw_position_difference(a, b);
    CwOutcome outcome = cw_position_outcome(difference, reply->store, NULL, error);
    return outcome != CW_OUTCOME_UNKNOWN &&
           cw_reply_take(reply, "relation", g_strdup(cw_write_relation(outcome)));
}

const CwCommand cw_compare_command = {
    "compare", "A B", N_("Compare two positions: =, >, < or || (confused)"),
    .answer_operands = answer_compare, .no_misere = CW_ONLY_NORMAL};
