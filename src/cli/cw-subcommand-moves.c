/* moves: each move, with the value after it and whether it wins. */
#include "cw-subcommand.h"

#include "cw-judge.h"
#include "cw-move-values.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

static gboolean with_values = TRUE;

/* The list of the moves of one position, while it is being written. */
typedef struct {
    CwReply *reply;
    const CwPosition *position;
    CwMoveValues *values; /* NULL if the list has none */
    gboolean is_full;     /* its values have reached the limit on their length */
    guint missing;        /* how many values are unknown */
    GError *reason;       /* why the first unknown value is unknown */
} List;

static void add_verdict(CwReply *reply, const char *key, CwVerdict verdict)
{
    if (verdict == CW_VERDICT_UNKNOWN)
        cw_reply_string(reply, key, NULL);
    else
        cw_reply_boolean(reply, key, verdict == CW_VERDICT_YES);
}

/* The value after a cut, as a new string. NULL if it is past the budget or too long. */
static char *write_value(List *self, CwPlace cut)
{
    GError **error = self->reason ? NULL : &self->reason;
    CwGame *value = self->is_full ? NULL : cw_move_values_get(self->values, cut, error);
    g_autofree char *text = cw_reply_write_value(self->reply, value, error);

    if (text && !cw_check_written_length(self->reply->text->len + strlen(text),
                                         cw_reply_megabytes(self->reply), error))
        g_clear_pointer(&text, g_free);
    self->is_full = self->is_full || (value && !text);
    self->missing += !text;
    return g_steal_pointer(&text);
}

static void add_move(List *self, CwPlayer player, const CwMove *move)
{
    static const char *const WINS[] = {
        [CW_VERDICT_UNKNOWN] = "unknown", [CW_VERDICT_NO] = "loses", [CW_VERDICT_YES] = "wins"};
    CwReply *reply = self->reply;
    const char *name = player == CW_LEFT ? "Left" : "Right";
    const char *blank = self->values ? "unknown" : "-";
    guint edge = cw_position_number(self->position, move->place);
    g_autofree char *value = self->values ? write_value(self, move->place) : NULL;

    g_string_append_printf(reply->text, "%s\t%u\t%u\t%s\t%s\n", name, move->place.component + 1,
                           edge, value ? value : blank, WINS[move->wins]);
    cw_reply_begin_object(reply, NULL);
    cw_reply_string(reply, "player", name);
    cw_reply_count(reply, "component", move->place.component + 1);
    cw_reply_count(reply, "edge", edge);
    cw_reply_string(reply, "value", value);
    add_verdict(reply, "wins", move->wins);
    add_verdict(reply, "best", move->best);
    cw_reply_end_object(reply);
}

static gboolean answer_moves(CwReply *reply, CwPosition *position, G_GNUC_UNUSED GError **error)
{
    g_autoptr(CwCache) cache = cw_cache_new();

    /* Deciding which moves win may be hard, so a quarter of the steps is kept for the values. */
    cw_store_reserve_steps(reply->store,
                           with_values ? cw_store_get_steps_left(reply->store) / 4 : 0);
    g_autoptr(CwMoves) moves =
        (reply->json ? cw_judge_moves : cw_judge_wins)(position, reply->store, cache);
    cw_store_reserve_steps(reply->store, 0);

    g_autoptr(CwMoveValues) values = with_values && cw_position_has_values(position)
                                         ? cw_move_values_new(position, reply->store, cache)
                                         : NULL;
    List self = {.reply = reply, .position = position, .values = values};

    cw_reply_begin_array(reply, "moves");
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++)
            add_move(&self, player, cw_moves_at(moves, player, i));
    cw_reply_end_array(reply);
    if (self.reason) {
        g_prefix_error(&self.reason,
                       ngettext("The value after %u move is unknown. ",
                                "The values after %u moves are unknown. ", self.missing),
                       self.missing);
        g_ptr_array_add(reply->notes, self.reason);
    }
    return TRUE;
}

const CwSubcommand cw_moves_subcommand = {
    .name = "moves",
    .operands = "POSITION",
    .summary = N_("List each move: player, component, edge, value after it, and whether it wins"),
    .options =
        (const GOptionEntry[]){
            {"no-values", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &with_values,
             N_("Leave out the value"), NULL},
            G_OPTION_ENTRY_NULL,
        },
    .answer_position = answer_moves,
};
