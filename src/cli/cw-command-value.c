/* The commands that say what a position is worth: value, outcome, compare and moves. */
#include "cw-command.h"

#include "cw-limits.h"
#include "cw-moves.h"
#include "cw-read.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

static char *rules;
static gboolean any_edge;
static gboolean with_values = TRUE;

static gboolean prepare_value(GError **error)
{
    int choice = rules ? cw_choose("--rules", rules,
                                   (const char *[]){"clockwise", "hackenbush", NULL}, error)
                       : 0;

    any_edge = choice == 1;
    return choice >= 0;
}

static gboolean answer_value(CwReply *reply, CwPosition *position, GError **error)
{
    CwGame *value = any_edge ? cw_position_hackenbush_value(position, reply->store, error)
                             : cw_position_value(position, reply->store, NULL, error);

    return cw_reply_take(reply, "value", cw_reply_write_value(reply, value, error));
}

const CwCommand cw_value_command = {
    "value",
    "POSITION",
    N_("Print the exact value"),
    (const GOptionEntry[]){
        {"rules", 0, 0, G_OPTION_ARG_STRING, &rules, N_("With “hackenbush”, any edge may be cut"),
         "clockwise|hackenbush"},
        {"cgsuite", 0, 0, G_OPTION_ARG_NONE, &cw_wants_cgsuite, N_("Write input for CGSuite"),
         NULL},
        G_OPTION_ENTRY_NULL,
    },
    .prepare = prepare_value,
    .answer_position = answer_value,
};

static gboolean answer_outcome(CwReply *reply, CwPosition *position, GError **error)
{
    CwOutcome outcome = cw_position_outcome(position, reply->store, NULL, error);

    return outcome != CW_OUTCOME_UNKNOWN &&
           cw_reply_take(reply, "outcome", g_strdup(cw_write_outcome(outcome)));
}

const CwCommand cw_outcome_command = {
    "outcome", "POSITION", N_("Print who wins: L, R, N (the next player) or P (the previous one)"),
    .answer_position = answer_outcome};

static gboolean answer_compare(CwReply *reply, char **operands, GError **error)
{
    if (g_strv_length(operands) != 2) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                            _("Give two positions, each in quotes if it has spaces"));
        return FALSE;
    }
    g_autoptr(CwPosition) a = cw_read_position_with_notes(operands[0], reply->notes, error);
    g_autoptr(CwPosition) b =
        a ? cw_read_position_with_notes(operands[1], reply->notes, error) : NULL;
    if (!b) {
        g_prefix_error(error, "%s: ", a ? "B" : "A");
        return FALSE;
    }
    g_autoptr(CwPosition) difference = cw_position_difference(a, b);
    CwOutcome outcome = cw_position_outcome(difference, reply->store, NULL, error);
    return outcome != CW_OUTCOME_UNKNOWN &&
           cw_reply_take(reply, "relation", g_strdup(cw_write_relation(outcome)));
}

const CwCommand cw_compare_command = {"compare", "A B",
                                      N_("Compare two positions: =, >, < or || (confused)"),
                                      .answer_operands = answer_compare};

static void add_verdict(CwReply *reply, const char *key, CwVerdict verdict)
{
    if (verdict == CW_VERDICT_UNKNOWN)
        cw_reply_string(reply, key, NULL);
    else
        cw_reply_boolean(reply, key, verdict == CW_VERDICT_YES);
}

static char *write_value_after(const CwReply *reply, const CwPosition *position, CwPlace place,
                               CwTableCache *cache, GError **error)
{
    g_autoptr(CwPosition) after = cw_position_cut(position, place);
    g_autoptr(CwStore) store = cw_store_new_scratch(reply->store);

    return cw_reply_write_value(reply, cw_position_value(after, store, cache, error), error);
}

/* The value of a mixed component has about as many options, for each edge, as its trunk is long. */
static guint64 estimate_length(const CwPosition *position)
{
    guint64 length = 0;

    for (guint c = 0; c < position->count; c++) {
        const CwRow *row = position->rows[c];

        length += (guint64)row->length *
                  (row->palette == CW_PALETTE_MIXED ? row->depth[row->length] / 2 + 1 : 1);
    }
    return length;
}

static gboolean add_move(CwReply *reply, CwPosition *position, CwPlayer player, const CwMove *move,
                         CwTableCache *cache, GError **error)
{
    static const char *const WINS[] = {
        [CW_VERDICT_UNKNOWN] = "unknown", [CW_VERDICT_NO] = "loses", [CW_VERDICT_YES] = "wins"};
    const char *name = player == CW_LEFT ? "Left" : "Right";
    g_autofree char *value =
        with_values ? write_value_after(reply, position, move->place, cache, error) : NULL;

    if (with_values && !value)
        return FALSE;
    g_string_append_printf(reply->text, "%s\t%u\t%u\t%s\t%s\n", name, move->place.component + 1,
                           move->place.edge, value ? value : "-", WINS[move->wins]);
    cw_reply_begin_object(reply);
    cw_reply_string(reply, "player", name);
    cw_reply_count(reply, "component", move->place.component + 1);
    cw_reply_count(reply, "edge", move->place.edge);
    cw_reply_string(reply, "value", value);
    add_verdict(reply, "wins", move->wins);
    add_verdict(reply, "best", move->best);
    cw_reply_end_object(reply);
    if (reply->text->len > cw_reply_megabytes(reply) * CW_MEGABYTE)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The value is too long to write out: the limit here is %u MB"),
                    cw_reply_megabytes(reply));
    return *error == NULL;
}

static gboolean answer_moves(CwReply *reply, CwPosition *position, GError **error)
{
    g_autoptr(CwMoves) moves = cw_moves_new(position);
    g_autoptr(CwTableCache) cache = cw_table_cache_new();
    guint64 count = (guint64)moves->of[CW_LEFT]->len + moves->of[CW_RIGHT]->len;

    if (with_values && count * estimate_length(position) > CW_MAX_LISTED_MEGABYTES * CW_MEGABYTE) {
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT,
                    _("The values of all these moves may pass the limit of %u MB; --no-values "
                      "lists the moves without them"),
                    CW_MAX_LISTED_MEGABYTES);
        return FALSE;
    }
    cw_moves_judge(moves, position, reply->store, cache);
    cw_reply_begin_array(reply, "moves");
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++)
            if (!add_move(reply, position, player, &g_array_index(moves->of[player], CwMove, i),
                          cache, error))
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
