/* table: the answers to a family, as a grid. */
#include "cw-subcommand.h"

#include "cw-decode.h"
#include "cw-progress.h"
#include "cw-tabulation.h"
#include <glib/gi18n.h>

static gboolean csv, spreadsheet;

static CwTabulationFormat chosen_format(void)
{
    if (spreadsheet)
        return CW_TABULATION_SPREADSHEET;
    return csv ? CW_TABULATION_CSV : cw_wants_latex ? CW_TABULATION_LATEX : CW_TABULATION_ALIGNED;
}

static void add_cells(CwReply *reply, const CwFamily *family, const GArray *cells)
{
    cw_reply_begin_array(reply, "variables");
    for (guint k = 0; k < family->dimensions; k++)
        cw_reply_string(reply, NULL, family->variables[k].name);
    cw_reply_end_array(reply);
    cw_reply_begin_array(reply, "cells");
    for (guint i = 0; i < cells->len; i++) {
        const CwTabulationCell *cell = &g_array_index(cells, CwTabulationCell, i);
        g_autofree char *input = cw_family_fill(family, family->line, i);

        cw_reply_begin_object(reply);
        cw_reply_begin_array(reply, "at");
        for (guint k = 0; k < family->dimensions; k++)
            json_builder_add_int_value(reply->json, cw_family_number(family, k, i));
        cw_reply_end_array(reply);
        cw_reply_string(reply, "input", input);
        if (cell->error)
            cw_reply_string(reply, "error", cell->error->message);
        else if (cell->sort == CW_SORT_TRUTH)
            cw_reply_boolean(reply, cw_sort_key(cell->sort), g_str_equal(cell->text, "true"));
        else
            cw_reply_string(reply, cw_sort_key(cell->sort), cell->text);
        if (cell->text && !g_str_equal(cell->text, cell->shown))
            cw_reply_string(reply, "ordinal_sum", cell->shown);
        cw_reply_end_object(reply);
    }
    cw_reply_end_array(reply);
}

static gboolean answer_table(CwReply *reply, char **operands, GError **error)
{
    g_autofree char *joined = g_strjoinv(" ", operands);
    g_autofree char *text = cw_decode(joined, strlen(joined), error);

    if (text && !cw_is_family(text))
        return cw_fail_usage(error, _("Give a family, as in “table 'G^n B^m for n=1..8, m=0..4'”"));
    if (text && csv + spreadsheet + cw_wants_latex + (reply->json != NULL) > 1)
        return cw_fail_usage(error, _("Give only one of --csv, --spreadsheet, --json and --latex"));

    g_autoptr(CwFamily) family = text ? cw_family_new(text, error) : NULL;
    CwTabulationPlan plan = {.scope = &(CwScope){.options = reply->options},
                             .store = reply->store,
                             .brief = cw_wants_latex ? CW_WHOLE_TEX : 0,
                             .progress = cw_progress_count,
                             .notes = reply->notes};
    g_autoptr(GArray) cells = family ? cw_tabulate(family, &plan, error) : NULL;

    if (!cells)
        return FALSE;

    GError *gap = cw_tabulation_find_error(family, cells);
    g_autofree char *table =
        reply->json ? NULL : cw_tabulation_write(family, cells, chosen_format());

    if (table)
        g_string_append(reply->text, table);
    else
        add_cells(reply, family, cells);
    if (gap)
        g_ptr_array_add(reply->notes, gap);
    reply->has_gaps = gap != NULL;
    return TRUE;
}

const CwSubcommand cw_table_subcommand = {
    .name = "table",
    .operands = "FAMILY",
    .summary = N_("Print the values of a family such as 'G^n B^m for n=1..8, m=0..4'"),
    .options =
        (const GOptionEntry[]){
            {"csv", 0, 0, G_OPTION_ARG_NONE, &csv, N_("Write comma-separated values"), NULL},
            {"spreadsheet", 0, 0, G_OPTION_ARG_NONE, &spreadsheet,
             N_("Write comma-separated values that a spreadsheet keeps as text"), NULL},
            CW_LATEX_OPTION,
            G_OPTION_ENTRY_NULL,
        },
    .answer_operands = answer_table,
};
