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

void cw_explain_append_working(GString *text, const CwWorking *working, CwExplainFlags flags)
{
    gboolean latex = (flags & CW_EXPLAIN_LATEX) != 0;

    append_tex(text, latex ? "\\noindent " : "", working->equation, latex ? " \\quad " : "    ",
               flags);
    append_tex(text, latex ? "\\emph{" : "(", working->rule, latex ? "}\n\\begin{quote}\n" : ")\n",
               flags);
    for (guint i = 0; i < working->lines->len; i++)
        append_tex(text, latex ? "" : "    ", working->lines->pdata[i], latex ? "\\par\n" : "\n",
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
static CwWorking *work_step(Writer *self, CwStep step, GError **error)
{
    for (gboolean is_fresh = cw_store_get_steps(self->store) == 0;; is_fresh = TRUE) {
        g_autoptr(CwWorking) working =
            cw_step_work(self->position, step, self->store, self->symbols);

        if (cw_store_check(self->store, is_fresh ? error : NULL))
            return g_steal_pointer(&working);
        if (is_fresh)
            return NULL;
        cw_store_unref(self->store);
        self->store = cw_store_new_scratch(self->parent);
    }
}

/* Appends the decompositions that a span leads to, and then its own. It recurses no deeper than
 * CW_MAX_EXPLAINED_EDGES. */
static gboolean append_span(Writer *self, CwSpan span, GError **error)
{
    const CwPosition *position = self->position;
    g_autoptr(CwDecomposition) level =
        cw_decomposition_new(position, span, (self->flags & CW_EXPLAIN_RUNS) != 0);
    g_autofree char *equation = g_strdup_printf("$%s = %s$", level->name, level->formula);
    g_autoptr(GString) heading = g_string_new(NULL);

    for (guint k = level->steps->len; k-- > 0;) {
        CwSpan inner = cw_decomposition_step(level, k).inner;

        if (inner.last > inner.after && !append_span(self, inner, error))
            return FALSE;
    }
    if (position->count > 1)
        g_string_printf(heading, _("Component %u. "), span.component + 1);
    if (*level->prefix)
        g_string_append_printf(
            heading, _("The branches left of edge %u: %s"),
            cw_position_number(position, (CwPlace){span.component, span.last + 1}), equation);
    else
        g_string_append_printf(heading, _("The whole: %s"), equation);
    append_heading(self->text, heading->str, self->flags);
    for (guint k = 0; k < level->steps->len; k++) {
        CwStep step = cw_decomposition_step(level, k);
        g_autoptr(CwWorking) working = work_step(self, step, error);

        if (!working)
            return FALSE;
        cw_working_define_symbols(working, self->symbols, self->defined);
        if (step.first == step.last && cw_span_equal(step.part, step.span)) {
            g_autofree char *name = cw_decomposition_name_step(level, step);
            g_autofree char *unnamed = working->equation;

            working->equation =
                g_strdup_printf("%.*s = %s", (int)strlen(name) - 1, name, unnamed + 1);
        }
        cw_explain_append_working(self->text, working, self->flags);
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
    g_auto(Writer) self = {position,
                           flags,
                           text,
                           symbols,
                           g_array_new(FALSE, FALSE, sizeof(guint)),
                           store,
                           cw_store_new_scratch(store)};

    if (!cw_position_check_values(position, error) || !cw_explain_check_size(position, error))
        return NULL;
    for (guint c = 0; c < position->count; c++)
        if (!append_span(&self, cw_position_whole(position, c), error))
            return NULL;
    g_clear_pointer(&self.store, cw_store_unref);

    CwGame *value = cw_position_value(position, store, NULL, error);
    if (!value)
        return NULL;
    g_autofree char *brief = cw_write_brief(value, CW_INLINE_LENGTH, symbols);
    g_autofree char *formula = g_strconcat("$", brief, "$", NULL);
    g_autofree char *total = g_strdup_printf(_("Value: %s"), formula);
    g_autoptr(CwDecomposition) first =
        cw_decomposition_new(position, cw_position_whole(position, 0), FALSE);
    g_autoptr(GPtrArray) letters = cw_decomposition_glossary(first);
    g_autoptr(GPtrArray) definitions = g_ptr_array_new_with_free_func(g_free);
    cw_symbols_explain(symbols, brief, self.defined, definitions);
    g_ptr_array_extend(letters, definitions, NULL, NULL);
    append_heading(text, _("What the letters mean"), flags);
    for (guint i = 0; i < letters->len; i++)
        append_tex(text, "", letters->pdata[i], flags & CW_EXPLAIN_LATEX ? "\\par\n" : "\n", flags);
    append_heading(text, total, flags);
    return g_strchomp(g_string_free(g_steal_pointer(&text), FALSE));
}
