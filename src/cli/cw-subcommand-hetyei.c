/* hetyei: one row under both rules of Hetyei's game. */
#include "cw-subcommand.h"

#include "cw-hetyei.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static guint add_rule(CwReply *reply, const CwTree *row, CwHetyeiRule rule)
{
    static const char *const NAMES[][3] = {
        [CW_HETYEI_BERNOULLI] = {"Bernoulli rule", "bernoulli", "bernoulli_move"},
        [CW_HETYEI_REDUCED] = {"Paper's reduction", "reduced", "reduced_move"}};
    guint move = 0;
    guint nimber = cw_hetyei_value(row, rule, &move);
    g_autofree char *value =
        cw_reply_write_value(reply, cw_game_nimber(cw_game_zero(reply->store), nimber), NULL);

    g_string_append_printf(reply->text, "%s: %s, ", NAMES[rule][0], value);
    cw_reply_string(reply, NAMES[rule][1], value);
    if (move) {
        g_string_append_printf(reply->text, "won by taking domino %u\n", move);
        cw_reply_count(reply, NAMES[rule][2], move);
    } else {
        g_string_append(reply->text, "no winning move\n");
        cw_reply_string(reply, NAMES[rule][2], NULL);
    }
    return nimber;
}

static gboolean answer_hetyei(CwReply *reply, CwPosition *position, GError **error)
{
    if (!cw_hetyei_check(position, error))
        return FALSE;

    const CwTree *row = cw_position_row(position, 0);
    guint bernoulli = add_rule(reply, row, CW_HETYEI_BERNOULLI);
    gboolean differ = add_rule(reply, row, CW_HETYEI_REDUCED) != bernoulli;
    g_autofree gboolean *unplayable = g_new(gboolean, row->length + 1);
    g_autoptr(CwTree) reduced = cw_hetyei_reduce(row, unplayable);

    g_string_append(reply->text, "Unplayable dominoes:");
    cw_reply_begin_array(reply, "unplayable");
    for (guint k = 1; k <= row->length; k++)
        if (unplayable[k]) {
            g_string_append_printf(reply->text, " %u", k);
            cw_reply_count(reply, NULL, k);
        }
    cw_reply_end_array(reply);
    g_string_append(reply->text, "\nStirling Shave row: ");
    cw_reply_take(reply, "reduced_row", cw_write_row(reduced, CW_NOTATION_DOMINOES));
    g_string_append(reply->text, differ ? "The two values differ.\n" : "The two values agree.\n");
    cw_reply_boolean(reply, "differ", differ);
    return TRUE;
}

const CwSubcommand cw_hetyei_subcommand = {
    .name = "hetyei",
    .operands = "ROW",
    .summary = N_("Solve Hetyei’s game, by the Bernoulli rule and by the paper’s reduction"),
    .answer_position = answer_hetyei,
    .no_rules = N_("Hetyei’s game has rules of its own"),
    .no_misere = CW_ONLY_NORMAL,
};
