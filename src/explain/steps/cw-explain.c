#include "cw-explain.h"

#include "cw-limits.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include <glib/gi18n.h>

static void append_tex(GString *text, const char *before, const char *tex, const char *after,
                       CwExplainFlags flags)
{
    g_autofree char *converted =
        flags & CW_EXPLAIN_LATEX ? cw_tex_to_latex(tex) : cw_tex_to_plain(tex);

    g_string_append_printf(text, "%s%s%s", before, converted, after);
}

void cw_explain_append_working(GString *text, const CwWorking *step, CwExplainFlags flags)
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

/* The working of one position, as it is being written. */
typedef struct {
    const CwPosition *position;
    CwExplainFlags flags;
    GString *text;
    CwSymbols *symbols;
    GArray *defined; /* the symbols so far */
    CwStore *parent;
    CwStore *store; /* a scratch store of `parent`, in which the steps share their work */
} Writer;

static void writer_clear(Writer *self)
{
    g_array_unref(self->defined);
    g_clear_pointer(&self->store, cw_store_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, writer_clear)

/* What the steps before it have left in the store must not count against a step. So one that fails
 * is tried once more, in a new store. */
static CwWorking *work_stage(Writer *self, CwStep stage, GError **error)
{
    for (gboolean is_fresh = cw_store_get_steps(self->store) == 0;; is_fresh = TRUE) {
        g_autoptr(CwWorking) step =
            cw_method_for(self->position)->work(self->position, stage, self->store, self->symbols);

        if (cw_store_check(self->store, is_fresh ? error : NULL))
            return g_steal_pointer(&step);
        if (is_fresh)
            return NULL;
        cw_store_unref(self->store);
        self->store = cw_store_new_scratch(self->parent);
    }
}

static gboolean append_span(Writer *self, CwSpan span, GError **error)
{
    const CwPosition *position = self->position;
    CwExplainFlags flags = self->flags;
    GString *text = self->text;
    const CwMethod *method = cw_method_for(position);
    g_autoptr(GArray) stages = method->stages(position, span, (flags & CW_EXPLAIN_RUNS) != 0);
    g_autofree char *prefix = method->prefix(position, span);
    g_autofree char *outline = method->outline(position, span);
    g_autoptr(GString) heading = g_string_new(NULL);

    if (position->count > 1)
        g_string_printf(heading, _("Component %u. "), span.component + 1);
    g_autofree char *named =
        g_strdup_printf("$S_{%.*s} = %s", (int)MAX(strlen(prefix), 1) - 1, prefix, outline + 1);
    if (span.last < cw_position_length(position, span.component))
        g_string_append_printf(
            heading, _("The branches left of edge %u: %s"),
            cw_position_number(position, (CwPlace){span.component, span.last + 1}), named);
    else
        g_string_append_printf(heading,
                               cw_position_is_tree(position, span.component)
                                   ? _("The whole tree: %s")
                                   : _("The whole picture: %s"),
                               outline);
    append_heading(text, heading->str, flags);
    for (guint k = 0; k < stages->len; k++) {
        CwStep stage = g_array_index(stages, CwStep, k);
        g_autoptr(CwWorking) step = work_stage(self, stage, error);

        if (!step)
            return FALSE;
        cw_working_define_symbols(step, self->symbols, self->defined);
        if (!method->nests) { /* then other steps refer to it by name */
            g_autofree char *name = cw_method_name_stage(method, prefix, stage);
            g_autofree char *equation = step->equation;

            step->equation =
                g_strdup_printf("%.*s = %s", (int)strlen(name) - 1, name, equation + 1);
        }
        cw_explain_append_working(text, step, flags);
    }
    return TRUE;
}

gboolean cw_explain_check_size(const CwPosition *position, GError **error)
{
    g_return_val_if_fail(position != NULL, FALSE);

    if (position->edges > CW_MAX_EXPLAINED_EDGES)
        g_set_error(error, CW_ERROR, CW_ERROR_LIMIT, _("The full working has a limit of %u edges"),
                    CW_MAX_EXPLAINED_EDGES);
    return position->edges <= CW_MAX_EXPLAINED_EDGES;
}

char *cw_explain(const CwPosition *position, CwExplainFlags flags, CwSymbols *symbols,
                 CwStore *store, GError **error)
{
    g_return_val_if_fail(position && symbols && store, NULL);

    g_autoptr(GString) text = g_string_new(NULL);
    const CwMethod *method = cw_method_for(position);
    g_autoptr(GPtrArray) letters = cw_method_letters(method);
    g_auto(Writer) self = {position,
                           flags,
                           text,
                           symbols,
                           g_array_new(FALSE, FALSE, sizeof(guint)),
                           store,
                           cw_store_new_scratch(store)};

    if (!cw_position_check_values(position, error) || !cw_explain_check_size(position, error))
        return NULL;
    for (guint c = 0; c < position->count; c++) {
        const CwTree *row = method->nests ? cw_position_row(position, c) : NULL;

        /* Each Sᵢ, at any depth, ends just before an edge with a sibling to its left. */
        for (guint k = 2; row && k <= row->length; k++)
            if (row->parent[k] != k - 1 &&
                !append_span(&self, (CwSpan){c, row->parent[k], k - 1}, error))
                return NULL;
        if (!append_span(&self, cw_position_whole(position, c), error))
            return NULL;
    }
    g_clear_pointer(&self.store, cw_store_unref);

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;
    g_autofree char *brief = cw_write_brief(value, CW_INLINE_LENGTH, symbols);
    g_autofree char *formula = g_strconcat("$", brief, "$", NULL);
    g_autofree char *total = g_strdup_printf(_("Value: %s"), formula);
    g_autoptr(GPtrArray) definitions = g_ptr_array_new_with_free_func(g_free);
    cw_symbols_explain(symbols, brief, self.defined, definitions);
    g_ptr_array_extend(letters, definitions, NULL, NULL);
    append_heading(text, _("What the letters mean"), flags);
    for (guint i = 0; i < letters->len; i++)
        append_tex(text, "", letters->pdata[i], flags & CW_EXPLAIN_LATEX ? "\\par\n" : "\n", flags);
    append_heading(text, total, flags);
    return g_strchomp(g_string_free(g_steal_pointer(&text), FALSE));
}
