#include "cw-explain.h"

#include "cw-limits.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

#define MAX_PREFIX 4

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
                        CwSymbols *symbols, CwGame **result)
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
                       has_formula ? NULL : cw_row_value(row, after, last, store, NULL), symbols,
                       result);
}

/* An Sᵢ ends just before the trunk edge of its part, and that trunk ends where its branch does. */
char *cw_explain_prefix(const CwRow *row, guint after, guint last)
{
    GString *prefix = g_string_new(NULL);

    for (guint levels = 0; last < row->length; levels++) {
        guint edge = last + 1;

        if (levels == MAX_PREFIX) {
            g_string_prepend(prefix, "\\ldots,");
            break;
        }
        last = row->last[edge];
        while (after > 0 && row->last[after] == last)
            after = row->parent[after];
        g_autofree char *index = g_strdup_printf("%u,", row->depth[edge] - row->depth[after]);
        g_string_prepend(prefix, index);
    }
    return g_string_free(prefix, FALSE);
}

char *cw_explain_outline(const char *prefix, guint parts)
{
    GString *text = g_string_new(parts ? "$" : "$0");
    guint shown = parts > 4 ? 4 : parts;

    for (guint i = 1; i <= shown; i++) {
        if (parts > 4 && i == 3)
            g_string_append(text, "\\ldots");
        else
            g_string_append_printf(text, "M_{%s%u}", prefix, i == shown ? parts : i);
        g_string_append(text, i < shown ? " : " : "");
        g_string_append(text, i + 1 < shown ? "(" : "");
    }
    for (guint i = 2; i < shown; i++)
        g_string_append_c(text, ')');
    return g_string_free(g_string_append_c(text, '$'), FALSE);
}

GPtrArray *cw_explain_letters(void)
{
    static const char *const SENTENCES[] = {
        N_("The trunk is the rightmost path from the ground. Count its edges upwards: $S_{i}$ is "
           "all that branches off at the foot of the $i$-th, and the part $M_{i}$ is $S_{i}$ with "
           "that edge. The parts of $S_{3}$ are $M_{3,1}$, $M_{3,2}$ and so on."),
        N_("$\\{a \\mid b\\}$ is a game in which Left can move to $a$, and Right to $b$. So "
           "$M_{i}$ has $S_{i}$ on the left if its edge is blue, on the right if it is red, and on "
           "both sides if it is green."),
        N_("In the ordinal sum $G : H$, a move in the base $G$ also takes away all of the "
           "subordinate $H$. Each step puts one part under the value of all that is above it."),
        N_("$G \\parallel 0$ means that whoever moves first wins $G$."),
        N_("An infinitesimal lies between all negative and all positive numbers, as $\\ast = \\{0 "
           "\\mid 0\\}$ and $\\uparrow = \\{0 \\mid \\ast\\}$ do. Those that are too long to write "
           "are named $\\varepsilon_{1}$, $\\varepsilon_{2}$ and so on; equal ones have the same "
           "name."),
        N_("Within one step, or one value that is written in full, $g_{1}$, $g_{2}$ and so on are "
           "short for games that recur in it."),
    };
    GPtrArray *letters = g_ptr_array_new();

    for (gsize i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
        g_ptr_array_add(letters, _(SENTENCES[i]));
    return letters;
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
                            CwExplainFlags flags, CwStore *store, CwSymbols *symbols,
                            GError **error)
{
    CwRow *row = position->rows[span.component];
    g_autoptr(GArray) trunk = cw_row_trunk(row, span.after, span.last);
    g_autoptr(GArray) cuts = cw_explain_cuts(row, trunk, (flags & CW_EXPLAIN_RUNS) != 0);
    g_autofree char *prefix = cw_explain_prefix(row, span.after, span.last);
    g_autofree char *outline = cw_explain_outline(prefix, trunk->len - 1);
    g_autoptr(GString) heading = g_string_new(NULL);

    if (position->count > 1)
        g_string_printf(heading, _("Component %u. "), span.component + 1);
    g_autofree char *named =
        g_strdup_printf("$S_{%.*s} = %s", (int)MAX(strlen(prefix), 1) - 1, prefix, outline + 1);
    if (span.last < row->length)
        g_string_append_printf(heading, _("The branches left of edge %u: %s"), span.last + 1,
                               named);
    else
        g_string_append_printf(heading, _("The whole tree: %s"), outline);
    append_heading(text, heading->str, flags);
    for (guint k = 0; k + 1 < cuts->len; k++) {
        g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
        CwGame *result = NULL;
        g_autoptr(CwStep) step =
            cw_explain_step(row, cw_trunk_edge(trunk, g_array_index(cuts, guint, k + 1)),
                            cw_trunk_edge(trunk, g_array_index(cuts, guint, k)), span.last, scratch,
                            symbols, &result);

        if (!cw_store_check(scratch, error))
            return FALSE;
        cw_explain_append_step(text, step, flags);
    }
    return TRUE;
}

char *cw_explain(const CwPosition *position, CwExplainFlags flags, CwStore *store, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autoptr(GPtrArray) letters = cw_explain_letters();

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
                             symbols, error))
                return NULL;
        if (!append_span(text, position, cw_position_whole(position, c), flags, store, symbols,
                         error))
            return NULL;
    }

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;
    g_autofree char *brief = cw_write_brief(value, CW_INLINE_LENGTH, symbols);
    g_autofree char *formula = g_strconcat("$", brief, "$", NULL);
    g_autofree char *total = g_strdup_printf(_("Value: %s"), formula);
    g_autoptr(GPtrArray) definitions = g_ptr_array_new_with_free_func(g_free);
    cw_symbols_explain(symbols, brief, definitions);
    g_ptr_array_extend(letters, definitions, NULL, NULL);
    append_heading(text, _("What the letters mean"), flags);
    for (guint i = 0; i < letters->len; i++)
        append_tex(text, "", letters->pdata[i], flags & CW_EXPLAIN_LATEX ? "\\par\n" : "\n", flags);
    append_heading(text, total, flags);
    return g_strchomp(g_string_free(g_steal_pointer(&text), FALSE));
}
