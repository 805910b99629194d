#include "cw-explain.h"

#include "cw-limits.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static gboolean is_bare_blue_or_red(const CwRow *row, const GArray *trunk, guint i)
{
    return cw_trunk_is_bare(trunk, i) && cw_row_colour(row, cw_trunk_edge(trunk, i)) != CW_GREEN;
}

GArray *cw_explain_cuts(const CwRow *row, const GArray *trunk, gboolean runs)
{
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = trunk->len; i-- > 0;)
        if (!runs || i == 0 || i == trunk->len - 1 || !is_bare_blue_or_red(row, trunk, i) ||
            !is_bare_blue_or_red(row, trunk, i + 1))
            g_array_append_val(cuts, i);
    return cuts;
}

CwStep *cw_explain_step(CwRow *row, guint after, guint top, guint last, CwStore *store,
                        CwGame **result)
{
    CwGame *subordinate = top < last ? cw_row_value(row, top, last, store, NULL) : NULL;
    CwColour colour = cw_row_colour(row, top);
    g_autoptr(CwForm) form = cw_form_new(store);
    CwBase base = {form, NULL};

    if (row->parent[top] != after || (top == after + 1 && colour != CW_GREEN && subordinate)) {
        /* A string, whose literal form is its canonical one. */
        base = (CwBase){NULL, cw_row_value(row, after, top, store, NULL)};
    } else {
        CwGame *branches = cw_row_value(row, after, top - 1, store, NULL);

        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(colour, player))
                g_ptr_array_add(form->options[player], branches);
    }
    gboolean has_formula = cw_step_choose_rule(base, subordinate) != CW_RULE_OPTIONS;
    return cw_step_new(base, subordinate,
                       has_formula ? NULL : cw_row_value(row, after, last, store, NULL), result);
}

char *cw_explain_outline(guint parts)
{
    static const char *const SHORT[] = {"$0$", "$M_{1}$", "$M_{1} : M_{2}$",
                                        "$M_{1} : (M_{2} : M_{3})$",
                                        "$M_{1} : (M_{2} : (M_{3} : M_{4}))$"};

    if (parts < G_N_ELEMENTS(SHORT))
        return g_strdup(SHORT[parts]);
    return g_strdup_printf("$M_{1} : (M_{2} : (\\ldots : M_{%u}))$", parts);
}

static void append_tex(GString *text, const char *before, const char *tex, const char *after,
                       CwExplainFlags flags)
{
    g_autofree char *converted =
        flags & CW_EXPLAIN_LATEX ? cw_tex_to_latex(tex) : cw_tex_to_plain(tex);

    g_string_append_printf(text, "%s%s%s", before, converted, after);
}

void cw_explain_append_step(GString *text, const CwStep *step, CwExplainFlags flags)
{
    gboolean latex = (flags & CW_EXPLAIN_LATEX) != 0;

    append_tex(text, latex ? "\\noindent " : "", step->equation, latex ? " \\quad " : "    ",
               flags);
    append_tex(text, latex ? "\\emph{" : "(", step->rule, latex ? "}\n\\begin{quote}\n" : ")\n",
               flags);
    for (guint i = 0; i < step->lines->len; i++)
        append_tex(text, latex ? "" : "    ", step->lines->pdata[i], latex ? "\\par\n" : "\n",
                   flags);
    g_string_append(text, latex ? "\\end{quote}\n" : "");
}

static void append_heading(GString *text, const char *heading, CwExplainFlags flags)
{
    gboolean latex = (flags & CW_EXPLAIN_LATEX) != 0;

    g_string_append(text, text->len ? "\n" : "");
    append_tex(text, latex ? "\\medskip\\noindent\\textbf{" : "", heading,
               latex ? "}\\par\\medskip\n" : "\n\n", flags);
}

static gboolean append_span(GString *text, const CwPosition *position, CwSpan span,
                            CwExplainFlags flags, CwStore *store, GError **error)
{
    CwRow *row = position->rows[span.component];
    g_autoptr(GArray) trunk = cw_row_trunk(row, span.after, span.last);
    g_autoptr(GArray) cuts = cw_explain_cuts(row, trunk, (flags & CW_EXPLAIN_RUNS) != 0);
    g_autofree char *outline = cw_explain_outline(trunk->len - 1);
    g_autoptr(GString) heading = g_string_new(NULL);

    if (position->count > 1)
        g_string_printf(heading, _("Component %u. "), span.component + 1);
    if (span.last < row->length)
        g_string_append_printf(heading, _("The branches left of edge %u: %s"), span.last + 1,
                               outline);
    else
        g_string_append_printf(heading, _("The whole tree: %s"), outline);
    append_heading(text, heading->str, flags);
    for (guint k = 0; k + 1 < cuts->len; k++) {
        g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
        CwGame *result = NULL;
        g_autoptr(CwStep) step = cw_explain_step(
            row, cw_trunk_edge(trunk, g_array_index(cuts, guint, k + 1)),
            cw_trunk_edge(trunk, g_array_index(cuts, guint, k)), span.last, scratch, &result);

        if (!cw_store_check(scratch, error))
            return FALSE;
        cw_explain_append_step(text, step, flags);
    }
    return TRUE;
}

char *cw_explain(const CwPosition *position, CwExplainFlags flags, CwStore *store, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (position->edges > CW_MAX_EXPLAINED_EDGES) {
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT, _("The full working has a limit of %u edges"),
                    CW_MAX_EXPLAINED_EDGES);
        return NULL;
    }
    for (guint c = 0; c < position->count; c++) {
        const CwRow *row = position->rows[c];

        /* Each Sᵢ, at any depth, ends just before an edge with a sibling to its left. */
        for (guint k = 2; k <= row->length; k++)
            if (row->parent[k] != k - 1 &&
                !append_span(text, position, (CwSpan){c, row->parent[k], k - 1}, flags, store,
                             error))
                return NULL;
        if (!append_span(text, position, cw_position_whole(position, c), flags, store, error))
            return NULL;
    }

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;
    g_autofree char *brief = cw_write_brief(value, CW_INLINE_LENGTH);
    g_autofree char *formula = g_strconcat("$", brief, "$", NULL);
    g_autofree char *total = g_strdup_printf(_("Value: %s"), formula);
    append_heading(text, total, flags);
    return g_strchomp(g_string_free(g_steal_pointer(&text), FALSE));
}
