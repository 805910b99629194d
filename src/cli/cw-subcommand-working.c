/* The subcommands that can show their working: explain and calc. */
#include "cw-subcommand.h"

#include "cw-calc.h"
#include "cw-explain.h"
#include "cw-limits.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

static gboolean runs, show_steps;

static CwExplainFlags flags(void)
{
    return (cw_wants_latex ? CW_EXPLAIN_LATEX : 0) | (runs ? CW_EXPLAIN_RUNS : 0);
}

static gboolean answer_explain(CwReply *reply, CwPosition *position, GError **error)
{
    G_GNUC_UNUSED g_autoptr(CwEnglish) english = cw_english_begin();

    g_autoptr(CwSymbols) symbols = cw_symbols_new();

    return cw_reply_take(reply, "explanation",
                         cw_explain(position, flags(), symbols, reply->store, error));
}

const CwSubcommand cw_explain_subcommand = {
    .name = "explain",
    .operands = "POSITION",
    .summary = N_("Work out the value step by step"),
    .options =
        (const GOptionEntry[]){
            CW_LATEX_OPTION,
            {"runs", 0, 0, G_OPTION_ARG_NONE, &runs,
             N_("Read each run of trunk edges without branches as one string"), NULL},
            G_OPTION_ENTRY_NULL,
        },
    .answer_position = answer_explain,
    .no_misere = CW_ONLY_NORMAL,
};

static gboolean run_with_steps(CwReply *reply, CwExpression *expression, CwResult *result,
                               GError **error)
{
    G_GNUC_UNUSED g_autoptr(CwEnglish) english = cw_english_begin();
    g_autoptr(GPtrArray) steps = cw_workings_new();
    gboolean is_answered = cw_calc_run(expression, steps, result, error);

    for (guint i = 0; i < steps->len; i++)
        cw_explain_append_working(reply->text, steps->pdata[i], flags());
    cw_reply_string(reply, "explanation", reply->text->str);
    return is_answered;
}

static gboolean answer_calc(CwReply *reply, CwExpression *expression, GError **error)
{
    CwResult result;

    return (show_steps ? run_with_steps(reply, expression, &result, error)
                       : cw_calc_run(expression, NULL, &result, error)) &&
           cw_reply_result(reply, expression, &result, error);
}

const CwSubcommand cw_calc_subcommand = {
    .name = "calc",
    .operands = "EXPRESSION",
    .summary = N_("Evaluate an expression such as '{0|2}:1' or 'BR + BR = B', or try a claim"),
    .options =
        (const GOptionEntry[]){
            {"steps", 0, 0, G_OPTION_ARG_NONE, &show_steps,
             N_("First print the working of each ordinal sum"), NULL},
            CW_LATEX_OPTION,
            CW_CGSUITE_OPTION,
            G_OPTION_ENTRY_NULL,
        },
    .prepare = cw_check_one_syntax,
    .answer_expression = answer_calc,
    .takes_claims = TRUE,
    .no_misere = CW_ONLY_NORMAL,
};
