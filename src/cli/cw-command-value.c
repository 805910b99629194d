/* The commands that say what a position is worth: value, outcome, compare and moves. */
#include "cw-command.h"

#include "cw-clockwise.h"
#include "cw-judge.h"
#include "cw-limits.h"
#include "cw-read.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

static gboolean with_values = TRUE;

/* A member that is null if the value was not found, or is too long. Returns its length. */
static gsize add_value(CwReply *reply, const char *key, CwGame *value)
{
    g_autofree char *text = cw_reply_write_value(reply, value, NULL);

    cw_reply_string(reply, key, text);
    return text ? strlen(text) : value ? G_MAXUINT : 0;
}

/* Components can cancel, so they may pass a limit that their sum does not. From there on they are
 * null. */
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

/* Adds to a refusal what has been proved all the same. Returns FALSE. */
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
    CwGame *value = cw_position_value(position, reply->store, cache, error);

    if (!value)
        return add_bounds(reply, position, cache, error);
    if (!cw_reply_take(reply, "value", cw_reply_write_value(reply, value, error)))
        return FALSE;
    if (reply->json) {
        CwBalance balance = cw_value_gist(value).balance;

        add_value(reply, "number", balance.number);
        add_value(reply, "atomic_weight", balance.weight);
        add_components(reply, position, cache);
    }
    return TRUE;
}

const CwCommand cw_value_command = {
    "value",
    "POSITION",
    N_("Print the exact value"),
    (const GOptionEntry[]){
        {"cgsuite", 0, 0, G_OPTION_ARG_NONE, &cw_wants_cgsuite, N_("Write input for CGSuite"),
         NULL},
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

/* One that names no rules is under those of the other. */
static gboolean read_pair(const CwReply *reply, char **operands, CwPosition **pair, GError **error)
{
    CwReading reading = reply->reading;

    for (guint i = 0; i < 2; i++) {
        g_autoptr(CwPosition) alone =
            cw_read_position_full(operands[i], reply->reading, NULL, NULL);

        if (alone && !cw_rules_equal(alone->rules, CW_USUAL_RULES))
            reading.usual = alone->rules;
    }
    for (guint i = 0; i < 2; i++) {
        pair[i] = cw_read_position_full(operands[i], reading, reply->notes, error);
        if (!pair[i] || !cw_position_check_normal(pair[i], error)) {
            g_prefix_error(error, "%s: ", i ? "B" : "A");
            return FALSE;
        }
    }
    if (pair[0]->rules.set != pair[1]->rules.set)
        g_set_error(error, CW_ERROR, CW_ERROR_INPUT, _("A is a position of %s, but B of %s"),
                    _(pair[0]->rules.set->title), _(pair[1]->rules.set->title));
    return pair[0]->rules.set == pair[1]->rules.set;
}

static gboolean answer_compare(CwReply *reply, char **operands, GError **error)
{
    if (g_strv_length(operands) != 2) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                            _("Give two positions, each in quotes if it has spaces"));
        return FALSE;
    }
    CwPosition *pair[2] = {NULL, NULL};
    gboolean is_read = read_pair(reply, operands, pair, error);
    g_autoptr(CwPosition) a = pair[0];
    g_autoptr(CwPosition) b = pair[1];

    if (!is_read)
        return FALSE;

    g_autoptr(CwPosition) difference = cw_position_difference(a, b);
    CwOutcome outcome = cw_position_outcome(difference, reply->store, NULL, error);
    return outcome != CW_OUTCOME_UNKNOWN &&
           cw_reply_take(reply, "relation", g_strdup(cw_write_relation(outcome)));
}

const CwCommand cw_compare_command = {
    "compare", "A B", N_("Compare two positions: =, >, < or || (confused)"),
    .answer_operands = answer_compare, .no_misere = CW_ONLY_NORMAL};

static void add_verdict(CwReply *reply, const char *key, CwVerdict verdict)
{
    if (verdict == CW_VERDICT_UNKNOWN)
        cw_reply_string(reply, key, NULL);
    else
        cw_reply_boolean(reply, key, verdict == CW_VERDICT_YES);
}

/* The value of a mixed component has about as many options, for each edge, as its trunk is long. */
static guint64 estimate_length(const CwPosition *position)
{
    guint64 length = 0;

    for (guint c = 0; c < position->count; c++) {
        const CwTree *row = cw_position_is_tree(position, c) ? cw_position_tree(position, c) : NULL;

        length += (guint64)cw_position_length(position, c) *
                  (row && row->palette == CW_PALETTE_MIXED ? row->depth[row->length] / 2 + 1 : 1);
    }
    return length;
}

static gboolean add_move(CwReply *reply, CwPosition *position, CwPlayer player, const CwMove *move,
                         CwMoveValues *values, GError **error)
{
    static const char *const WINS[] = {
        [CW_VERDICT_UNKNOWN] = "unknown", [CW_VERDICT_NO] = "loses", [CW_VERDICT_YES] = "wins"};
    const char *name = player == CW_LEFT ? "Left" : "Right";
    gboolean has_value = with_values && !position->rules.misere;
    g_autofree char *value =
        has_value
            ? cw_reply_write_value(reply, cw_move_values_get(values, move->place, error), error)
            : NULL;

    if (has_value && !value)
        return FALSE;
    g_string_append_printf(reply->text, "%s\t%u\t%u\t%s\t%s\n", name, move->place.component + 1,
                           cw_position_number(position, move->place), value ? value : "-",
                           WINS[move->wins]);
    cw_reply_begin_object(reply);
    cw_reply_string(reply, "player", name);
    cw_reply_count(reply, "component", move->place.component + 1);
    cw_reply_count(reply, "edge", cw_position_number(position, move->place));
    cw_reply_string(reply, "value", value);
    add_verdict(reply, "wins", move->wins);
    add_verdict(reply, "best", move->best);
    cw_reply_end_object(reply);
    return cw_check_written_length(reply->text->len, cw_reply_megabytes(reply), error);
}

static gboolean answer_moves(CwReply *reply, CwPosition *position, GError **error)
{
    g_autoptr(CwMoves) unjudged = cw_moves_new(position);
    g_autoptr(CwCache) cache = cw_cache_new();
    guint64 count = (guint64)unjudged->of[CW_LEFT]->len + unjudged->of[CW_RIGHT]->len;

    if (with_values && !position->rules.misere &&
        count * estimate_length(position) > CW_MAX_LISTED_MEGABYTES * CW_MEGABYTE) {
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The values of all these moves may pass the limit of %u MB; --no-values "
                      "lists the moves without them"),
                    CW_MAX_LISTED_MEGABYTES);
        return FALSE;
    }
    g_autoptr(CwMoves) moves = cw_judge_moves(position, reply->store, cache);
    g_autoptr(CwMoveValues) values = cw_move_values_new(position, reply->store, cache);

    cw_reply_begin_array(reply, "moves");
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++)
            if (!add_move(reply, position, player, cw_moves_at(moves, player, i), values, error))
                return FALSE;
    cw_reply_end_array(reply);
    return TRUE;
}

const CwCommand cw_moves_command = {
    "moves",
    "POSITION",
    N_("List each move: player, component, edge, value after it, and whether it wins"),
    (const GOptionEntry[]){
        {"no-values", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &with_values,
         N_("Leave out the value"), NULL},
        G_OPTION_ENTRY_NULL,
    },
    .answer_position = answer_moves,
};
