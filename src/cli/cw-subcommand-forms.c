/* The subcommands that write a position another way: tree, normalize and decompose. */
#include "cw-subcommand.h"

#include "cw-explain.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static gboolean show_steps;

static gboolean answer_tree(CwReply *reply, CwPosition *position, G_GNUC_UNUSED GError **error)
{
    return cw_reply_take(reply, "tree", cw_write_position(position, CW_NOTATION_TREE));
}

/* Whether an expression is written with the braces or the colons of a decomposition. */
static gboolean is_decomposition(const CwExpression *expression)
{
    gboolean has_braces = FALSE;

    for (guint i = 0; i < expression->nodes->len; i++)
        has_braces = has_braces || cw_expression_node(expression, i)->kind == CW_NODE_BRACES;
    return (has_braces || expression->has_colon) &&
           cw_expression_sort(expression, expression->root) == CW_SORT_GAME &&
           cw_rules_equal(expression->rules, CW_USUAL_RULES);
}

static gboolean answer_decomposition(CwReply *reply, CwExpression *expression, GError **error)
{
    g_autoptr(CwPosition) position = NULL;

    if (!is_decomposition(expression))
        position = cw_expression_position(expression, expression->root, error);
    else if (cw_calc_evaluate(expression, NULL, error) && !(position = cw_calc_draw(expression)))
        cw_scanner_fail(&expression->source, expression->source.at, error,
                        _("No tree was found with this decomposition, in which each base must be "
                          "{S|}, {|S} or {S|S}"));
    return position && answer_tree(reply, position, error);
}

const CwSubcommand cw_tree_subcommand = {
    .name = "tree",
    .operands = "POSITION",
    .summary = N_("Print the position as a tree, or a tree that has this decomposition"),
    .answer_position = answer_tree,
    .answer_expression = answer_decomposition,
    .prefers_positions = TRUE,
    .no_misere = CW_ONLY_WRITES,
};

static void add_steps(CwReply *reply, const CwTree *row, guint component)
{
    g_autofree guint32 *strings = cw_tree_strings(row);

    g_string_append(
        reply->text,
        cw_wants_latex
            ? "\\begin{tabular}{c|l|l|l}\n$(s,p)$ & old line & $E_s$ & new line \\\\ \\hline\n"
            : "(s,p)\told line\tE_s\tnew line\n");
    for (guint s = 1; s <= strings[0] + 1; s++) {
        g_auto(CwNormalStep) step;

        cw_normal_step(&step, row, strings, s);
        if (cw_wants_latex)
            g_string_append_printf(reply->text, "$(%u,%u)$ & $%s$ & $%s$ & $%s$ \\\\\n", s,
                                   2 * s - 1, *step.before ? step.before : "\\emptyset",
                                   *step.playable ? step.playable : "\\emptyset",
                                   *step.after ? step.after : "\\emptyset");
        else
            g_string_append_printf(reply->text, "(%u,%u)\t%s\t%s\t%s\n", s, 2 * s - 1, step.before,
                                   *step.playable ? step.playable : "-", step.after);
        cw_reply_begin_object(reply, NULL);
        cw_reply_count(reply, "component", component + 1);
        cw_reply_count(reply, "s", s);
        cw_reply_count(reply, "p", 2 * s - 1);
        cw_reply_string(reply, "old", step.before);
        cw_reply_string(reply, "playable", step.playable);
        cw_reply_string(reply, "new", step.after);
        cw_reply_end_object(reply);
    }
    g_string_append(reply->text, cw_wants_latex ? "\\end{tabular}\n\n" : "\n");
}

static gboolean answer_normalize(CwReply *reply, CwPosition *position, GError **error)
{
    if (!cw_position_check_dominoes(position, error))
        return FALSE;

    g_autoptr(CwPosition) normal = cw_position_normalize(position);
    if (show_steps) {
        if (!cw_explain_check_size(position, error))
            return FALSE;
        cw_reply_begin_array(reply, "steps");
        for (guint c = 0; c < position->count; c++)
            add_steps(reply, cw_position_row(position, c), c);
        cw_reply_end_array(reply);
    }

    g_autofree char *row = cw_write_position(normal, CW_NOTATION_DOMINOES);

    return cw_reply_take(reply, "normal", g_strdup_printf(cw_wants_latex ? "$%s$" : "%s", row));
}

const CwSubcommand cw_normalize_subcommand = {
    .name = "normalize",
    .operands = "POSITION",
    .summary = N_("Print the normal row of dominoes"),
    .options =
        (const GOptionEntry[]){
            {"steps", 0, 0, G_OPTION_ARG_NONE, &show_steps,
             N_("First print the table of the algorithm"), NULL},
            CW_LATEX_OPTION,
            G_OPTION_ENTRY_NULL,
        },
    .answer_position = answer_normalize,
    .no_rules = CW_ONLY_CLOCKWISE,
    .no_misere = CW_ONLY_WRITES,
};

static gboolean answer_decompose(CwReply *reply, CwPosition *position, GError **error)
{
    return cw_reply_take(reply, "decomposition",
                         cw_write_decomposition(position, cw_reply_syntax(), reply->store,
                                                cw_reply_megabytes(reply), error));
}

const CwSubcommand cw_decompose_subcommand = {
    .name = "decompose",
    .operands = "POSITION",
    .summary = N_("Print the decomposition into ordinal sums"),
    .options =
        (const GOptionEntry[]){
            CW_CGSUITE_OPTION,
            G_OPTION_ENTRY_NULL,
        },
    .answer_position = answer_decompose,
    .no_rules = CW_ONLY_CLOCKWISE,
    .no_misere = CW_ONLY_NORMAL,
};
