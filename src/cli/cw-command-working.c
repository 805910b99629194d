/* The commands that can show their working: explain and calc. */
#include "cw-command.h"

#include "cw-calc.h"
#include "cw-explain.h"
#include "cw-limits.h"
#include "cw-write-value.h"
#include <glib/gi18n.h>

static gboolean latex, runs, show_steps;

static CwExplainFlags flags(void)
{
    return (latex ? CW_EXPLAIN_LATEX : 0) | (runs ? CW_EXPLAIN_RUNS : 0);
}

static gboolean answer_explain(CwReply *reply, CwPosition *position, GError **error)
{
    G_GNUC_UNUSED g_autoptr(CwEnglish) english = cw_english_begin();

    g_autoptr(CwSymbols) symbols = cw_symbols_new();

    return cw_reply_take(reply, "explanation",
                         cw_explain(position, flags(), symbols, reply->store, error));
}

const CwCommand cw_explain_command = {
    "explain",
    "POSITION",
    N_("Work out the value step by step"),
    (const GOptionEntry[]){
        {"latex", 0, 0, G_OPTION_ARG_NONE, &latex, N_("Write LaTeX"), NULL},
        {"runs", 0, 0, G_OPTION_ARG_NONE, &runs,
         N_("Read each run of trunk edges without branches as one string"), NULL},
        G_OPTION_ENTRY_NULL,
    },
    .answer_position = answer_explain,
    .no_misere = CW_ONLY_NORMAL,
};

static CwGame *evaluate_with_steps(CwReply *reply, CwExpression *expression, GError **error)
{
    G_GNUC_UNUSED g_autoptr(CwEnglish) english = cw_english_begin();
    g_autoptr(GPtrArray) steps = cw_workings_new();
    CwGame *value = cw_calc_evaluate(expression, steps, error);

    for (guint i = 0; i < steps->len; i++)
        cw_explain_append_working(reply->text, steps->pdata[i], flags());
    cw_reply_string(reply, "explanation", reply->text->str);
    return value;
}

static gboolean prepare_calc(GError **error)
{
    return !(latex && cw_wants_cgsuite) ||
           cw_fail_usage(error, _("Give either --latex or --cgsuite"));
}

static gboolean answer_comparison(CwReply *reply, const CwExpression *expression, GError **error)
{
    CwOutcome outcome = cw_calc_compare(expression, error);

    if (outcome == CW_OUTCOME_UNKNOWN)
        return FALSE;
    g_string_append(reply->text, cw_calc_holds(expression, outcome) ? "true\n" : "false\n");
    cw_reply_boolean(reply, "holds", cw_calc_holds(expression, outcome));
    cw_reply_string(reply, "relation", cw_write_relation(outcome));
    return TRUE;
}

static gboolean answer_calc(CwReply *reply, CwScanner *line, GError **error)
{
    g_autoptr(CwExpression) expression = cw_expression_parse(line, reply->store, error);

    if (!expression)
        return FALSE;
    CwGame *value = show_steps ? evaluate_with_steps(reply, expression, error)
                               : cw_calc_evaluate(expression, NULL, error);
    if (value && expression->holds_for)
        return answer_comparison(reply, expression, error);
    if (!value || !latex)
        return cw_reply_take(reply, "value", cw_reply_write_value(reply, value, error));
    g_autofree char *formula = cw_write_value(value, CW_SYNTAX_TEX, CW_MAX_COPIED_MEGABYTES, error);
    return formula && cw_reply_take(reply, "value", g_strconcat("$", formula, "$", NULL));
}

const CwCommand cw_calc_command = {
    "calc",
    "EXPRESSION",
    N_("Evaluate an expression such as '{0|2}:1', '^ + *' or '^ > *'"),
    (const GOptionEntry[]){
        {"steps", 0, 0, G_OPTION_ARG_NONE, &show_steps,
         N_("First print the working of each ordinal sum"), NULL},
        {"latex", 0, 0, G_OPTION_ARG_NONE, &latex, N_("Write LaTeX"), NULL},
        CW_CGSUITE_OPTION,
        G_OPTION_ENTRY_NULL,
    },
    .prepare = prepare_calc,
    .answer_line = answer_calc,
    .no_positions = TRUE,
    .no_rules = N_("It works with values, which are the same whichever game they come from"),
    .no_misere = CW_ONLY_NORMAL,
};
