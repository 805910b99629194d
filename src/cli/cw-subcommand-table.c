/* table: the answers to a family, as a grid. */
#include "cw-subcommand.h"

#include "cw-decode.h"
#include "cw-tabulation.h"
#include <glib/gi18n.h>

static gboolean csv, spreadsheet;

static CwTabulationFormat chosen_format(void)
{
    if (spreadsheet)
        return CW_TABULATION_SPREADSHEET;
    return csv ? CW_TABULATION_CSV : cw_wants_latex ? CW_TABULATION_LATEX : CW_TABULATION_ALIGNED;
}

static void add_cells(CwReply *reply, const CwTabulation *table)
{
    cw_reply_begin_array(reply, "variables");
    for (guint k = 0; k < table->dimensions; k++)
        cw_reply_string(reply, NULL, table->names[k]);
    cw_reply_end_array(reply);
    cw_reply_begin_array(reply, "cells");
    for (guint i = 0; i < table->cells->len; i++) {
        const CwTabulationCell *cell = &g_array_index(table->cells, CwTabulationCell, i);

        cw_reply_begin_object(reply, NULL);
        cw_reply_begin_array(reply, "at");
        for (guint k = 0; k < table->dimensions; k++)
            if (table->is_whole[k])
                json_builder_add_int_value(reply->json, g_ascii_strtoll(cell->at[k], NULL, 10));
            else
                cw_reply_string(reply, NULL, cell->at[k]);
        cw_reply_end_array(reply);
        cw_reply_string(reply, "input", cell->input);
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
    if (text && cw_is_claim(text))
        return cw_reply_claim(reply, text, error);

    g_autoptr(CwFamily) family = text ? cw_family_new(text, error) : NULL;
    CwFamilyPlan plan = cw_reply_plan(reply, family);
    CwCellDetails details = {.brief = cw_wants_latex ? CW_WHOLE_TEX : 0,
                             .texts = reply->json != NULL};
    g_autoptr(CwTabulation) table = family ? cw_tabulate(&plan, details, error) : NULL;

    if (!table)
        return FALSE;

    GError *gap = cw_tabulation_find_error(table);
    g_autofree char *written = reply->json ? NULL : cw_tabulation_write(table, chosen_format());

    if (written)
        g_string_append(reply->text, written);
    else
        add_cells(reply, table);
    if (gap)
        g_ptr_array_add(reply->notes, gap);
    reply->has_gaps = gap != NULL;
    cw_reply_gaps(reply, &table->tally);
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
